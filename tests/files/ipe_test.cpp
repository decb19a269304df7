#include "tests/support/testing.h"

namespace stablab {

class IpeTest : public QObject {
    Q_OBJECT

    static DrawingFile readPage(const QByteArray& page) {
        return readDrawing("<?xml version=\"1.0\"?>\n<!DOCTYPE ipe SYSTEM \"ipe.dtd\">\n<ipe version=\"70218\">\n"
                           "<ipestyle><symbol name=\"s\"><path>0 0 m 64 0 l</path></symbol></ipestyle>\n<page>\n" +
                               page + "</page><page><use name=\"mark/disk(sx)\"/></page></ipe>",
                           "a.ipe");
    }

private slots:
    void segmentsBoxesAndMarksComeThroughGroupsAndMatrices() {
        const DrawingFile file = readPage(R"ipe(<layer name="alpha"/><view layers="alpha" active="alpha"/>
            <path layer="alpha">0 0 m 128 0 l</path>
            <group matrix="2 0 0 1 64 0"><group matrix="6.12323e-17 1 -1 6.12323e-17 0 0"><path>0 0 m 64 0 l 64 16 l 0 16 l h</path></group></group>
            <use name="mark/disk(sx)" matrix="1 0 0 1 0 64" pos="32 32"/>
            <path>0 0 m 64 64 l</path><path>16 0 0 16 0 0 e</path><path>0 0 m 64 0 l 64 64 l</path><text pos="0 0">a</text>)ipe");
        QVERIFY((file.drawing.instance().shapes ==
                 PerShape<Shape>{boxOf(0, 0, 2, 0), boxOf({1, 2}, 0, 1, 1), boxOf({1, 2}, {3, 2}, {1, 2}, {3, 2})}));
        CHECK_CONTAINS(file.notices.join(';'), "skipped 4 objects");
    }

    void onlyTheLayerShapesCountsIfThereIsOne() {
        const DrawingFile file = readPage(R"(<layer name="notes"/><layer name="shapes"/>
            <path>0 0 m 64 0 l</path><path layer="shapes">0 64 m 64 64 l</path><path>0 128 m 64 128 l</path><path layer="notes">0 0 m 0 64 l</path>)");
        QVERIFY((file.drawing.instance().shapes == PerShape<Shape>{boxOf(0, 1, 1, 1), boxOf(0, 2, 1, 2)}));
        CHECK_CONTAINS(file.notices.join(';'), "2 objects outside");
    }

    void anExactBoxMovesWithItsObject() {
        const QByteArray path = R"(custom="stablab 1/3 0 1 0 a%20b">21.3333 0 m 64 0 l</path>)";
        const Drawing drawing = readPage("<path " + path + R"(<path matrix="1 0 0 1 0 64" )" + path).drawing;
        QVERIFY(drawing.shapes.front().box == boxOf({1, 3}, 0, 1, 0));
        QVERIFY(drawing.shapes.back().box == boxOf({1, 3}, 1, 1, 1));
        QCOMPARE(drawing.shapes.back().label, "a b");
    }

    void aUnitSquareStaysOne() {
        const QByteArray corners = "45.5872 45.5872 m 109.587 45.5872 l 109.587 109.587 l 45.5872 109.587 l h</path>";
        for (const QByteArray path :
             {"<path>", R"(<path custom="stablab 5 5 6 6">)", R"(<path matrix="0 1 -1 0 7.12345 3">)"}) {
            const Shape box = readPage(path + corners).drawing.shapes.front().box;
            QVERIFY2(box.x.length() == 1, path);
            QVERIFY2(box.y.length() == 1, path);
        }
    }

    void whatIsLeftOutIsSaid() {
        const QString notices = readPage(R"(<layer name="a"/><layer name="b"/><view layers="a"/><view layers="b"/>
<path layer="b">0 0 m 64 0 l</path><group layer="a" clip="0 0 m 64 0 64 64 0 64 c h"><path>0 0 m 64 0 l</path></group>)")
                                    .notices.join(' ');
        for (const char* part :
             {"2 pages", "2 views", "1 object in layers that the first view hides", "read 1 object whole"})
            CHECK_CONTAINS(notices, part);
    }

    void aPdfWithoutADrawingOrCutOffIsNamed() {
        const QByteArray pdf = contentsOf(sourcePath("tests/inputs/saved-by-ipe.pdf"));
        CHECK_CONTAINS(errorOf([&] { readDrawing(QByteArray(pdf).replace("/Ipe", "/Abc"), "a"); }), "no Ipe drawing");
        CHECK_CONTAINS(errorOf([&] { readDrawing(pdf.left(560), "a"); }), "cut off");
        CHECK_CONTAINS(errorOf([&] { readDrawing(pdf.left(100), "a"); }), "cut off");
    }

    void aFaultIsNamedWithItsLine() {
        CHECK_CONTAINS(errorOf([] { readPage("<path>0 nan m</path>"); }), "line 6: \"nan\" is not a finite number");
        CHECK_CONTAINS(errorOf([] { readPage("<path matrix=\"1 0\">0 0 m</path>"); }), "a matrix needs 6 numbers");
        CHECK_CONTAINS(errorOf([] { readPage(QByteArray("<group>").repeated(100)); }), "limit of 64 levels");
        CHECK_CONTAINS(errorOf([] { readDrawing("<ipe><page><path>0 0 m", "a"); }), "cut off");
        CHECK_CONTAINS(errorOf([] { readDrawing("<?xml version=\"1.0\"?><svg/>", "a"); }), "not an Ipe file");
    }
};

STABLAB_TEST(IpeTest);

} // namespace stablab

#include "ipe_test.moc"
