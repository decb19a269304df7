#include "app/figures/export/exporter.h"
#include "app/figures/export/slide_checks.h"
#include "app/figures/scene/typeset.h"
#include "app/figures/web/web_page.h"
#include "tests/window/driver.h"

#include <QFontDatabase>
#include <QLabel>

namespace stablab {

/// A lecturer's words reach the screen and every export, whole and as they were typed.
class WordsTest : public QObject {
    Q_OBJECT

    static QString sample(const QString& name) { return sourcePath("tests/inputs/words/" + name + ".lecture"); }
    static Figure slidesOf(const QString& path) {
        return lectureFigure({}, workOut(readLecture(contentsOf(path), path)));
    }
    static std::vector<Text> linesOf(const Scene& scene) {
        std::vector<Text> lines;
        for (const SceneItem& item : scene.items)
            if (const auto* label = std::get_if<Text>(&item);
                label != nullptr && label->style.form == TextForm::Verbatim)
                lines.push_back(*label);
        return lines;
    }

private slots:
    void indentationStaysAlsoWhereALineWraps() {
        const QString indent(4, QChar::Nbsp);
        QVERIFY(textsOf(slidesOf(sample("indent-list")).pages.front()).contains(indent + "- variables"));
        const TextStyle style{.size = 20, .form = TextForm::Verbatim};
        QCOMPARE(wrapped("\tone two", style, textWidth("    one tw", style)),
                 QStringList({indent + "one", indent + "two"}));
    }

    void aParagraphHasOneDirectionAndIsAlignedByIt() {
        for (const Text& line : linesOf(slidesOf(sample("rtl-arabic")).pages.front()))
            QVERIFY(line.style.align == Align::Right);
        const TextStyle style{.size = 20, .form = TextForm::Verbatim};
        const QStringList lines = wrapped("שלום LP", style, textWidth("שלום L", style));
        QVERIFY(lines.size() == 2 && lines[1].isRightToLeft());
    }

    void aWarningCountsAFramesOverlaysAsOneSlide() {
        Lecture lecture = readLecture(contentsOf(sample("overflow-lines")), "overflow");
        for (const int page : {2, 1})
            lecture.slides.insert(lecture.slides.begin(), Slide())->content =
                SlidePicture{.png = Png(imageBytes({8, 6}, Qt::white)), .page = page, .frame = {.firstPage = 1}};
        QVERIFY(troublesOf(lecture, 2, nullptr).value(0).startsWith("Slide 2 "));
    }

    void aSlideThatOverflowsIsNamedAndKeepsAllItsWords() {
        for (const QString name : {"overflow-lines", "overflow-caption"}) {
            const Lecture lecture = readLecture(contentsOf(sample(name)), name);
            const Figure figure = slidesOf(sample(name));
            CHECK_CONTAINS(exportFigure(scratchPath("full.pdf"), *exportFormatOf("a.pdf"), figure), "overflows");
            CHECK_CONTAINS(webPageOf(lecture, WebPurpose::Lesson).notice, "Slide 1");
            Driver d;
            d.open(sample(name));
            CHECK_CONTAINS(d.find<QLabel>("Slide trouble")->text(), "overflows");
            d.keys("F5 V");
            d.settle();
            const Slide& slide = lecture.slides.front();
            const Scene shown = static_cast<SceneView*>(d.find(slide.drawing() ? "Canvas" : "Text slide"))->scene();
            for (const Scene& scene : {figure.pages.front(), shown}) {
                QStringList wanted = (slide.text + slide.script().captions.value("result")).split('\n');
                for (const Text& line : linesOf(scene))
                    if (line.style.size >= 12 && scene.frame.contains(textRect(line)))
                        wanted.removeOne(line.text);
                QCOMPARE(wanted.join(", "), "");
            }
        }
    }

    void noBundledSlideOverflows() {
        for (const QFileInfo& file : QDir(sourcePath("resources/lectures")).entryInfoList(QDir::Files))
            QCOMPARE(slidesOf(file.filePath()).notice, "");
    }

    void aLongTitleIsShownWhole() {
        Driver d;
        d.open(sample("title-dropped-view"));
        d.keys("F5 V");
        d.settle();
        for (const Scene& scene : {d.front().canvas.scene(), slidesOf(sample("title-dropped-view")).pages.front()})
            CHECK_CONTAINS(textsOf(scene).join(' '), d.deck.slide().title);
    }

    void aPdfHasTheEmojiOfAColourFont() {
        if (!QFontDatabase::hasFamily("Noto Color Emoji") || !isInstalled("pdftoppm"))
            QSKIP("there is no colour font, or no pdftoppm");
        exportFigure(scratchPath("emoji.pdf"), *exportFormatOf("a.pdf"), slidesOf(sample("emoji-words")));
        QCOMPARE(runProgram("pdftoppm", {"-png", "-singlefile", "-r", "36", "emoji.pdf", "emoji"}).status, 0);
        const QImage page(scratchPath("emoji.png"));
        int red = 0;
        for (int x = 0; x < page.width(); ++x)
            for (int y = 0; y < page.height(); ++y)
                red += page.pixelColor(x, y).red() > page.pixelColor(x, y).blue() + 100 ? 1 : 0;
        QVERIFY2(red > 50, qPrintable(QString::number(red)));
    }
};

STABLAB_TEST(WordsTest);

} // namespace stablab

#include "words_test.moc"
