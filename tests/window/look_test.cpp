#include "app/figures/drawing/slide_layout.h"
#include "app/figures/export/lecture_slides.h"
#include "app/figures/export/printed_figure.h"
#include "app/figures/scene/label_placing.h"
#include "app/figures/scene/typeset.h"
#include "app/files/disk.h"
#include "app/files/drawing_file.h"
#include "geometry/generators.h"
#include "tests/support/scene_text.h"
#include "tests/window/driver.h"

#include <QFontDatabase>

namespace stablab {

/// How scenes and their captions look, apart from any window.
class LookTest : public QObject {
    Q_OBJECT

    static WorkedSlide example(const QString& name) {
        const DrawingFile file = loadDrawing(sourcePath("resources/examples/" + name + ".stab"));
        return WorkedSlide(slideOf(file.drawing, file.view));
    }
    /// As the canvas draws it in a window of 1366 × 768.
    static Scene sceneOf(const WorkedSlide& worked, const LessonPlace& place, const Theme& theme = Theme::light()) {
        const Progress progress{place};
        Picture picture = pictureOf(*worked.slide.drawing(), worked.answer.get(), {}, &progress);
        picture.coordinates = false;
        Scene scene{{0, 0, 1046, 720}, theme.paper};
        Framing(*picture.drawing).addPicture(scene, picture, {scene.frame, theme, false}, theme);
        return scene;
    }
    /// Names a label that overlaps another, is crossed by a curve, or leaves the picture.
    static QString faultOf(const Scene& scene) {
        std::vector<const Text*> labels;
        for (const SceneItem& item : scene.items)
            if (const auto* label = std::get_if<Text>(&item); label != nullptr && !label->text.isEmpty())
                labels.push_back(label);
        const auto inkOf = [](const Text* label) { // The line's height includes room above and below the letters.
            return textRect(*label).adjusted(0.5, 0.2 * label->style.size, -0.5, -0.2 * label->style.size);
        };
        for (const Text* label : labels) {
            if (!scene.frame.contains(inkOf(label)))
                return label->text + " leaves the picture";
            if (curveCrosses(scene, inkOf(label)))
                return "a curve crosses " + label->text;
            for (const Text* other : labels)
                if (other != label && inkOf(other).intersects(inkOf(label)))
                    return label->text + " overlaps " + other->text;
        }
        return {};
    }

private slots:
    void scenesMatchTheirReferences_data() {
        QTest::addColumn<QString>("name");
        QTest::addColumn<QString>("step");
        QTest::addColumn<QString>("form");
        const auto add = [](const QString& name, const QStringList& steps, const QString& form = "canvas") {
            for (const QString& step : steps)
                QTest::newRow(qPrintable(name.mid(3) + '.' + step + '.' + form)) << name << step << form;
        };
        add("02-teaching-segments", {"shapes", "candidates", "lp", "prices", "take", "net-x", "result", "random"});
        add("04-teaching-squares", {"thresholds", "sort", "net-y", "result"});
        for (const char* name :
             {"03-harmonic-rows", "05-missed-square", "07-beyond-three-halves", "08-weights", "09-mixed", "10-grid"})
            add(name, {"result"});
        add("02-teaching-segments", {"result"}, "dark");
        add("02-teaching-segments", {"result"}, "slide");
        add("04-teaching-squares", {"result"}, "7cm");
    }
    /// tests/scenes/renew writes the references anew.
    void scenesMatchTheirReferences() {
        if (!QFontDatabase::hasFamily("Inter") || !QFontDatabase::hasFamily("STIXGeneral"))
            QSKIP("the references are set in Inter and STIX");
        QFETCH(QString, name);
        QFETCH(QString, step);
        QFETCH(QString, form);
        const WorkedSlide worked = example(name);
        const Scene scene = form == "slide" ? scenesOf(worked)[worked.lesson.result]
                            : form == "7cm" ? printedFigure(worked.picture(), widthNamed("7cm")).pages.front()
                                            : sceneOf(worked, {phaseNamed(step).value()},
                                                      form == "dark" ? Theme::dark() : Theme::light());
        const QString path = sourcePath(QString("tests/scenes/%1.txt").arg(QTest::currentDataTag()));
        if (qEnvironmentVariableIsSet("STABLAB_RENEW_SCENES"))
            writeAtomically(path, sceneAsText(scene).toUtf8());
        QCOMPARE(sceneAsText(scene).split('\n'), QString::fromUtf8(readBytes(path)).split('\n'));
    }

    void noLabelIsHiddenCrossedOrCutOff() {
        Scene faulty{{0, 0, 100, 100}};
        faulty.text({10, 50}, "2.22", {});
        faulty.polyline({{20, 0}, {22, 100}}, {Qt::black});
        QCOMPARE(faultOf(faulty), "a curve crosses 2.22");

        QStringList faults;
        Random random(29);
        for (int round = 0; round < 24; ++round) {
            const Kind kind = std::array{Kind::Segments, Kind::UnitSquares, Kind::HorizontalSegments}[round % 3];
            ViewState view;
            view.link = Link::ByMethod;
            view.tau = {random.between(5, 95) / 100.0, random.between(5, 95) / 100.0};
            const WorkedSlide worked(slideOf(Drawing::of(randomInstance(kind, random.between(6, 70), round)), view));
            const std::vector<Scene> slides = scenesOf(worked);
            for (std::size_t index = 0; index < slides.size(); ++index) {
                const LessonPlace place = worked.lesson.steps[index].place;
                for (const QString& fault : {faultOf(sceneOf(worked, place)), faultOf(slides[index])})
                    if (!fault.isEmpty())
                        faults << QString("drawing %1, %2: %3").arg(round).arg(captionKey(place), fault);
            }
        }
        QVERIFY2(faults.isEmpty(),
                 qPrintable(QString::number(faults.size()) + " faults\n" + faults.mid(0, 25).join('\n')));
    }

    void captionsNameColoursOnlyWhereShapesHaveThem() {
        for (const auto& [name, shapes] : {std::pair("02-teaching-segments", "Of the horizontal segments"),
                                           {"04-teaching-squares", "Of the blue shapes"}}) {
            const WorkedSlide slide = example(name);
            const Lesson& lesson = slide.answer->lesson;
            CHECK_CONTAINS(lesson.steps[lesson.indexOf({Phase::NetX})].caption, shapes);
        }
    }

    void theRingedSegmentsTotalIsSpeltOut() {
        const WorkedSlide slide = example("02-teaching-segments");
        const Lesson& lesson = slide.answer->lesson;
        QCOMPARE(lesson.steps[lesson.indexOf({Phase::Left})].formula.back(), "Here {x(r)} = 2/7 + 2/7 ≈ 0.57");
    }

    void theDrawingGetsTwoFifthsOfASlide() {
        const QRectF plot = SlideLayout(slideFrame, Theme::print()).picture.plot;
        QVERIFY(plot.width() * plot.height() >= 0.4 * slideFrame.width() * slideFrame.height());
        for (const Scene& slide : scenesOf(example("02-teaching-segments")))
            QVERIFY(slideFrame.adjusted(62, 34, -62, -34).contains(slide.inkBounds()));
    }

    void ticksDifferFarFromTheOrigin() {
        const Rational far = 1'000'000'000;
        const Drawing drawing = Drawing::of({{unitSquareAt(far, far), unitSquareAt(far + 4, far + 3)}});
        const QStringList texts =
            textsOf(pictureFigure({.drawing = &drawing, .reveal = Reveal::nothing()}).pages.front());
        CHECK_CONTAINS(texts.join('|'), "x from 1e+09|+0|+1|+2");
    }
};

STABLAB_TEST(LookTest);

} // namespace stablab

#include "look_test.moc"
