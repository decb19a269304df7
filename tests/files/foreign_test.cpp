#include "tests/support/testing.h"

namespace stablab {

/// What is not read is named, and nothing with content opens as an empty drawing.
class ForeignTest : public QObject {
    Q_OBJECT
private slots:
    void aFormatThatIsNotReadIsNamed_data() {
        QTest::addColumn<QByteArray>("bytes");
        QTest::addColumn<QString>("format");
        int number = 0;
        const auto row = [&](const char* format, const QByteArray& bytes) {
            QTest::addRow("%d", ++number) << bytes << format;
        };
        const auto sample = [](const char* name) { return contentsOf(sourcePath("tests/inputs/foreign/") + name); };
        row("SVG", sample("one-line.svg"));
        row("SVG", sample("shapes-declared.svg"));
        row("SVG",
            "\xEF\xBB\xBF<?xml version='1.0'?>\n<!-- x y -->\n<!DOCTYPE svg [<!ENTITY a 'b'>]>\n<svg>\n1 2\n</svg>");
        row("WKT", sample("shapes.wkt"));
        row("WKT", "SRID=4326;MultiPoint Z ((1 2 3))");
        row("WKT", "WKT,id\n\"POLYGON ((0 0,1 0,1 1,0 0))\",1\n");
        row("GeoGebra", sample("shapes.ggb"));
        row("TeX", "% A figure\n\\begin{tikzpicture}\n\\draw (0,0) rectangle (1,1);\n\\end{tikzpicture}\n");
        row("TeX", "\\draw (0, 0) -- (1, 0);");
        row("GeoJSON", R"({"features": [], "type": "FeatureCollection"})");
        row("GeoJSON", R"([{"type":"Point","coordinates":[1,2]}])");
        row("KML", "<?xml version='1.0'?><kml xmlns='a'></kml>");
        row("DXF", "  0\nSECTION\n  2\nENTITIES\n");
        row("an image", "\x89PNG\r\n\x1A\n");
    }
    void aFormatThatIsNotReadIsNamed() {
        QFETCH(QByteArray, bytes);
        QFETCH(QString, format);
        for (const char* name : {"a.txt", "a.json", "a.ipe"}) {
            if (bytes.startsWith("WKT,") && name != QString("a.txt"))
                continue;
            const QString error = errorOf([&] { readDrawing(bytes, name); });
            CHECK_CONTAINS(error, ": is " + format);
            CHECK_CONTAINS(error, "CSV");
        }
    }

    void aTableOrADrawingMayQuoteSuchAFormat() {
        for (const char* text :
             {"x,y,label\n1,2,POINT (1 2)\n", "x,y,label\n1,2,\\draw <svg>\n", "Point (id),x,y\n1,1,2\n",
              R"({"format": "stablab", "version": 1, "shapes": [{"x": [0, 1], "y": [0, 1], "type": "Point"}]})"})
            QCOMPARE(readDrawing(text, "a").drawing.shapes.count(), 1);
    }

    void contentNeverGivesAnEmptyDrawing() {
        for (const char* text :
             {"Plot x, y, and so on", "x,y\n# nothing yet\n", "We have\nx,y\n",
              "<ipe><page><path>0 0 m 1 1 l</path></page></ipe>", "<ipe><page><text>a</text></page></ipe>"})
            QVERIFY2(errorOf([&] { readDrawing(text, "a"); }) != "no error", text);
        QCOMPARE(readDrawing("x1,y1,x2,y2\n", "a").notices.size(), 1);
    }

    void movingThePenInIpeDrawsNothing() {
        const Drawing drawing =
            readDrawing("<ipe><page><path>9 9 m 0 0 m 64 0 l 128 128 m</path></page></ipe>", "a").drawing;
        QVERIFY(drawing.instance().shapes == PerShape<Shape>{boxOf(0, 0, 1, 0)});
    }
};

STABLAB_TEST(ForeignTest);

} // namespace stablab

#include "foreign_test.moc"
