#include "tests/support/testing.h"

#include <QImage>
#include <QPainter>

namespace stablab {

/// What is read from an Ipe page covers the same pixels as what Ipe's own renderer draws of it.
class IpeRenderingTest : public QObject {
    Q_OBJECT

    static constexpr int paper = 512;

    /// BOX stands for a filled box from (64, 64) to (128, 96).
    static QByteArray document(QByteArray page) {
        return R"(<ipe version="70218"><ipestyle><layout paper="512 512" origin="0 0" frame="512 512" crop="no"/></ipestyle><page>)" +
               page.replace("BOX>", "fill=\"black\">64 64 m 128 64 l 128 96 l 64 96 l h</path>") + "</page></ipe>";
    }

private slots:
    void theShapesAreWhatIpeShows_data() {
        QTest::addColumn<QByteArray>("page");
        const auto row = [](const char* name, const QByteArray& page) { QTest::newRow(name) << page; };
        const QByteArray two = R"(<path layer="a" BOX><path layer="b" matrix="1 0 0 1 128 0" BOX>)";
        const QByteArray layers = R"(<layer name="a"/><layer name="b"/>)";
        row("no view", layers + two);
        row("hidden layer", layers + R"(<view layers="b" active="b"/><view layers="a b" active="a"/>)" + two);
        row("inherited layer",
            layers + R"(<view layers="a" active="a"/>)" + two + R"(<path matrix="1 0 0 1 0 128" BOX>)");
        row("view transform",
            layers + R"(<view layers="a b" active="a"><transform layer="b" matrix="2 0 0 1 -64 128"/></view>)" + two);
        row("view transform, translations only",
            layers +
                R"(<view layers="a" active="a"><transform layer="a" matrix="2 0 0 2 32 0"/></view><path layer="a" transformations="translations" matrix="1 0 0 1 16 16" BOX>)");
        row("translations", R"(<path matrix="2 0 0 3 32 64" transformations="translations" BOX>)");
        row("rigid", R"(<path matrix="0 2 -3 0 256 64" transformations="rigid" BOX>)");
        row("rigid under a mirror", R"(<path matrix="-1 0 0 1 256 256" transformations="rigid" BOX>)");
        row("group of translations",
            R"(<group matrix="2 0 0 2 32 0" transformations="translations"><path matrix="1 0 0 2 0 0" BOX></group>)");
        row("translations in a group",
            R"(<group matrix="2 0 0 2 0 0"><path matrix="1 0 0 1 32 32" transformations="translations" BOX></group>)");
        row("clipped by a box",
            R"(<group matrix="2 0 0 2 0 0" clip="96 0 m 160 0 l 160 80 l 96 80 l h"><path BOX><path matrix="1 0 0 1 0 64" BOX></group>)");
        row("clipped twice",
            R"(<group clip="96 0 m 160 0 l 160 200 l 96 200 l h"><group clip="0 80 m 200 80 l 200 200 l 0 200 l h"><path BOX></group></group><path matrix="1 0 0 1 0 256" BOX>)");
        row("clipped by a circle",
            R"(<group clip="80 0 0 80 96 80 e"><path BOX><path matrix="1 0 0 1 256 0" BOX></group>)");
        row("clipped by a triangle",
            R"(<group clip="0 0 m 400 0 l 0 400 l h"><path BOX><path matrix="1 0 0 1 200 200" BOX></group>)");
        row("turned there and back",
            R"(<group matrix="0.866025 0.5 -0.5 0.866025 0 0"><path matrix="0.866025 -0.5 0.5 0.866025 0 0" BOX></group>)");
        row("drawn oblique, turned upright",
            R"(<path matrix="0.707107 0.707107 -0.707107 0.707107 128 128" fill="black">0 0 m 45.2548 -45.2548 l 90.5097 0 l 45.2548 45.2548 l h</path>)");
        row("residue", R"(<path matrix="1 0.0000002 -0.0000002 0.999999 0 0" BOX>)");
        row("filled but not closed", R"(<path fill="black">64 64 m 128 64 l 128 96 l 64 96 l</path>)");
        row("a corner on a side", R"(<path fill="black">64 64 m 96 64 l 128 64 l 128 96 l 64 96 l h</path>)");
        row("repeated attribute", R"(<path matrix="1 0 0 1 0 0" matrix="1 0 0 1 64 64" BOX>)");
        row("bare ampersand",
            R"(<layer name="Q&A"/><layer name="a<b"/><view layers="Q&A" active="Q&A"/><path layer="Q&amp;A" BOX><path layer="a<b" matrix="2 0 0 2 0 0" BOX>)");
    }
    void theShapesAreWhatIpeShows() {
        if (!isInstalled("iperender"))
            QSKIP("Ipe is not installed");
        QFETCH(QByteArray, page);
        const Drawing drawing = loadDrawing(writeScratch("page.ipe", document(page))).drawing;
        QVERIFY(!drawing.shapes.empty());
        QImage ours(paper, paper, QImage::Format_RGB32);
        ours.fill(Qt::white);
        for (const DrawnShape& shape : drawing.shapes) {
            const auto points = [](const Rational& units) { return qRound(64 * units.toDouble()); };
            QPainter(&ours).fillRect(points(shape.box.x.low), paper - points(shape.box.y.high),
                                     points(shape.box.x.length()), points(shape.box.y.length()), Qt::black);
        }
        QCOMPARE(
            runProgram("iperender", {"-png", "-nocrop", "page.ipe", "page.png"}, {}, {"IPELATEXDIR=" + scratchPath({})})
                .status,
            0);
        const QImage ipes(scratchPath("page.png"));
        int different = 0;
        for (int y = 0; y < paper; ++y)
            for (int x = 0; x < paper; ++x)
                different += (qGray(ipes.pixel(x, y)) < 128) != (qGray(ours.pixel(x, y)) < 128) ? 1 : 0;
        QCOMPARE(different, 0);
    }
};

STABLAB_TEST(IpeRenderingTest);

} // namespace stablab

#include "ipe_rendering_test.moc"
