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
#include <QHelpEvent>
#include <QLayout>
#include <QLineEdit>
#include <QMenuBar>
#include <QScrollArea>
#include <QScrollBar>
#include <QSlider>
#include <QTextDocumentFragment>
#include <QToolTip>

namespace stablab {

/// How the picture and the main screen look.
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

    void aLineJustBeyondASegmentMissesItsCapsule() {
        Driver d;
        d.show(Drawing::of({{boxOf(0, 0, 100, 0), boxOf(Rational(401, 4), 10, Rational(401, 4), 60)}}));
        d.settle();
        const double line = d.canvas.viewport().toPixel(Axis::X, 100.25);
        const QPointF middle = d.pixelOf({50, 0});
        QVERIFY(std::ranges::any_of(d.canvas.scene().items, [&](const SceneItem& item) {
            const auto* box = std::get_if<Box>(&item);
            return box != nullptr && box->radius > 0 && box->rect.contains(middle) && box->rect.right() < line - 1;
        }));
    }

    void noCommandMovesTheDrawing() {
        Driver d("teaching-segments");
        const auto place = [&] {
            QApplication::processEvents();
            return std::tuple(d.canvas.mapTo(&d.window, d.pixelOf({0, 0})), d.pixelOf({9, 5}),
                              d.find("Threshold x")->mapTo(&d.window, QPoint()));
        };
        const auto before = place();
        for (const QString& key : QString("Home PgDown Shift+M Shift+M Ctrl+T Ctrl+T Ctrl+8 Ctrl+8 End Shift+C Shift+C "
                                          "T A C T Q PgDown PgDown Q S V M M")
                                      .split(' ')) {
            d.keys(key);
            QVERIFY2(place() == before, qPrintable(key));
            QVERIFY2(d.find("Threshold y")->isVisible(), qPrintable(key));
            if (d.session.stepIndex() == d.session.lesson().result && d.session.attempt() == nullptr &&
                d.session.question() == nullptr)
                QVERIFY2(d.find("Score")->isVisible(), qPrintable(key));
        }
    }

    void everyCaptionIsReadWithoutScrolling() {
        for (const char* name : {"teaching-segments", "squares-and-segments"}) {
            Driver d(name);
            for (int step = 0; step < std::ssize(d.session.lesson().steps); ++step) {
                d.session.goToStep(step);
                if (!d.session.step().background)
                    QTRY_VERIFY2(d.find<QScrollArea>("Words")->verticalScrollBar()->maximum() == 0,
                                 qPrintable(d.session.step().title));
            }
        }
    }

    void thePanelKeepsStillFromStepToStep() {
        if (!QFontDatabase::hasFamily("Inter"))
            QSKIP("the captions are measured in Inter");
        Driver d;
        QStringList paths{sourcePath("resources/start.stab")};
        for (const QFileInfo& file : QDir(sourcePath("resources/examples")).entryInfoList(QDir::Files))
            paths << file.filePath();
        d.window.resize(1362, 741); // A screen of 1366 × 768, less the window's frame.
        QApplication::processEvents();
        QStringList moved;
        const int next = d.find("Next")->mapTo(&d.window, QPoint()).y();
        for (const QString& path : paths) {
            d.open(path);
            for (int step = 0; step <= d.session.lesson().result; ++step) {
                d.session.goToStep(step);
                QApplication::processEvents();
                if (!d.session.step().background &&
                    (d.find("Chapters")->height() < 100 || d.find("Next")->mapTo(&d.window, QPoint()).y() != next))
                    moved << QFileInfo(path).baseName() + ": " + d.session.step().title;
            }
        }
        QVERIFY2(moved.isEmpty(), qPrintable(moved.join(u'\n')));
    }

    void aLargeWindowHasLargerType() {
        Driver d("teaching-segments");
        for (const auto& [size, type] : {std::pair(QSize(1920, 1080), 17), {QSize(1366, 768), 13}}) {
            d.window.resize(size);
            QApplication::processEvents();
            QCOMPARE(d.find("Next")->font().pixelSize(), type);
            QCOMPARE(d.find("Next")->height(), qRound(32.0 * type / 13));
            QCOMPARE(d.find<SceneView>("Score")->theme().labelSize(), type);
            QCOMPARE(qRound(d.canvas.theme().labelSize()), type);
        }
    }

    void captionsNameColoursOnlyWhereShapesHaveThem() {
        for (const auto& [name, shapes] : {std::pair("02-teaching-segments", "Of the horizontal segments"),
                                           {"04-teaching-squares", "Of the blue shapes"}}) {
            const WorkedSlide slide = example(name);
            const Lesson& lesson = slide.answer->lesson;
            CHECK_CONTAINS(lesson.steps[lesson.indexOf({Phase::NetX})].caption, shapes);
        }
    }

    void theChaptersCountSharedShapesAndNameTheOptimum() {
        Driver d;
        d.open(sourcePath("resources/examples/04-teaching-squares.stab"));
        d.session.goToStep(d.session.lesson().result);
        CHECK_CONTAINS(d.find("Chapters")->accessibleDescription(), "6 and 9, 1 in both");
        d.open(sourcePath("resources/examples/02-teaching-segments.stab"));
        QTRY_VERIFY(d.session.answer()->provenOptimum() != nullptr);
        d.session.goToStep(d.session.lesson().indexOf({Phase::Gap}));
        CHECK_CONTAINS(d.find("Chapters")->accessibleDescription(), "Result optimum 5");
    }

    void theBestThresholdsAreProvenWithinTheGuarantee() {
        Driver d("teaching-squares");
        d.keys("B");
        QVERIFY(d.rounding().bound > 7.62); // That is 29/15 of the LP's 3.94.
        CHECK_CONTAINS(d.find("Score")->accessibleDescription(), "Bound for best τ 7.62");

        d.session.choose(withThresholds, Thresholds(d.rounding().tau));
        QVERIFY(d.rounding().origin != ThresholdOrigin::Best);
        QTRY_VERIFY(d.session.answer()->costs);
        CHECK_CONTAINS(d.find("Score")->accessibleDescription(), "Bound for best τ 7.62");
    }

    void eachRowOfTheScoreExplainsItself() {
        Driver d("teaching-segments");
        QWidget* score = d.find("Score");
        for (const auto& [y, words] : {std::pair(2, "the LP's value"), {score->height() / 2, "the lines on show"}}) {
            QHelpEvent help(QEvent::ToolTip, {20, y}, score->mapToGlobal(QPoint(20, y)));
            QApplication::sendEvent(score, &help);
            CHECK_CONTAINS(QTextDocumentFragment::fromHtml(QToolTip::text()).toPlainText(), words);
        }
        QToolTip::hideText();
    }

    void theLinesNumbersGiveWayToCoordinatesWhileDrawing() {
        Driver d("teaching-segments");
        const auto hasNumberedLine = [&] {
            return sceneAsText(d.canvas.scene()).contains(QRegularExpression(R"(bold[^\n]* "1"\n)"));
        };
        QVERIFY(hasNumberedLine());
        d.keys("S");
        QVERIFY(!hasNumberedLine());
        d.session.goToStep(d.session.lesson().result - 1);
        QVERIFY(hasNumberedLine());
    }

    void theFirstSquareAmongSegmentsAnnouncesTheOtherMethod() {
        Driver d("teaching-segments");
        d.keys("U");
        QApplication::processEvents();
        d.click({3, 3});
        QTRY_VERIFY(d.canvasText().contains("These are not all segments"));
    }

    void theToolsHintLeavesTheMarginToTheFirstBar() {
        Driver d;
        d.keys("Ctrl+N");
        d.keys("S");
        QTRY_VERIFY(d.canvasText().contains("Drag to draw a segment"));
        d.drag({1, 1}, {1, 3});
        QTRY_VERIFY(!d.canvasText().contains("Drag to draw a segment"));
    }

    void linesThatMissAShapeHaveNoBound() {
        Driver d("teaching-squares");
        d.session.choose(withLink, false);
        d.session.choose(withThresholds, Thresholds{0.99, 0.99});
        QVERIFY(!d.rounding().missed.empty());
        CHECK_CONTAINS(d.find("Score")->accessibleDescription(), "Bound for these τ –");
    }

    void disjointSegmentsAreNotDrawnTouching() {
        Driver d;
        Drawing drawing;
        drawing.shapes.push_back({boxOf(0, 0, 495, 0)});
        drawing.shapes.push_back({boxOf(505, 0, 1000, 0)});
        d.show(drawing);
        std::vector<QRectF> capsules;
        const Scene scene = d.canvas.scene();
        for (const SceneItem& item : scene.items)
            if (const auto* box = std::get_if<Box>(&item);
                box != nullptr && box->rect.width() > 200 && box->rect.height() < 20)
                capsules.push_back(box->rect);
        QCOMPARE(std::ssize(capsules), 2);
        QVERIFY(!grownBy(capsules[0], 3).intersects(grownBy(capsules[1], 3)));
    }

    void theMarginsAppearWithTheirBarsOrToHideShapes() {
        Driver d("teaching-segments");
        const auto hasMargin = [&] {
            return std::ranges::any_of(d.canvas.scene().items, [&](const SceneItem& item) {
                const auto* box = std::get_if<Box>(&item);
                return box != nullptr && box->rect == d.canvas.pictureLayout().margin.x;
            });
        };
        QVERIFY(hasMargin());
        d.session.goToStep(0);
        QVERIFY(!hasMargin());
        d.run(ActionId::ZoomIn);
        d.run(ActionId::ZoomIn);
        QTRY_VERIFY(hasMargin());
    }

    void aDenseDrawingIsStretchedUnlessItHasASquare() {
        Drawing drawing;
        for (int i = 0; i < 100; ++i)
            drawing.shapes.push_back({boxOf(i, i, i + 1, i)});
        QCOMPARE(stretchOf(drawing), 1);
        drawing.shapes.push_back({boxOf(0, 0, 0, 100)});
        QCOMPARE(stretchOf(drawing), 1 / 1.5);
        drawing.shapes.push_back({boxOf(0, 0, 1, 1)});
        QCOMPARE(stretchOf(drawing), 1);
    }

    void onlyADenseDrawingHasAKeyForBothGroups() {
        Driver d;
        d.open(sourcePath("resources/examples/04-teaching-squares.stab"));
        QVERIFY(!d.canvasText().contains("In both groups"));
        Drawing copies = d.drawing();
        while (copies.shapes.size() <= 100)
            copies.shapes.push_back(copies.shapes.back());
        d.show(copies);
        d.settle();
        d.session.choose(withThresholds, Thresholds{0.4, 0.6});
        CHECK_CONTAINS(d.canvasText(), "In both groups");
    }

    void theResultSaysWhenAllThresholdsCostTheSame() {
        Driver d;
        d.open(sourcePath("resources/examples/03-harmonic-rows.stab"));
        d.session.goToStep(d.session.lesson().result);
        QTRY_VERIFY(d.find("Caption")->accessibleDescription().contains("Every threshold gives this cost"));
        d.open(sourcePath("resources/examples/08-weights.stab"));
        QTRY_VERIFY(d.session.answer()->costs && d.session.answer()->provenOptimum() != nullptr);
        CHECK_CONTAINS(d.find("Caption")->accessibleDescription(), "what other thresholds give");
    }

    void theRingedSegmentsTotalIsSpeltOut() {
        const WorkedSlide slide = example("02-teaching-segments");
        const Lesson& lesson = slide.answer->lesson;
        QCOMPARE(lesson.steps[lesson.indexOf({Phase::Left})].formula.back(), "Here {x(r)} = 2/7 + 2/7 ≈ 0.57");
    }

    void noStepGivesALaterOneAway() {
        Driver d("teaching-segments");
        for (int step = 0; step <= d.session.lesson().result; ++step) {
            d.session.goToStep(step);
            const bool result = step == d.session.lesson().result;
            QCOMPARE(d.find("Score")->accessibleDescription().contains("This rounding"), result);
            QCOMPARE(d.find("Score")->accessibleDescription().contains("With fractions"),
                     d.session.step().place.phase >= Phase::Lp);
            QCOMPARE(d.canvasText().contains("Lines at each"), result);
        }
    }

    void theDotInTheCornerMovesBothThresholds() {
        Driver d("teaching-segments");
        const PictureLayout layout = d.canvas.pictureLayout();
        const auto at = [&](double x, double y) {
            return d.canvas.viewport().toPlane({layout.pixelOfValue(Axis::Y, y), layout.pixelOfValue(Axis::X, x)});
        };
        d.drag(at(0.5, 0.3), at(0.2, 0.8));
        CHECK_NEAR(d.rounding().tau.x, 0.2, 0.011);
        CHECK_NEAR(d.rounding().tau.y, 0.8, 0.011);
    }

    void aRuleSaysWhatItIs() {
        Driver d("teaching-segments");
        const PictureLayout layout = d.canvas.pictureLayout();
        d.moveTo(d.canvas.viewport().toPlane(layout.pillOf(Axis::X, d.rounding().tau.x, d.canvas.theme()).center()));
        CHECK_CONTAINS(d.canvas.toolTip(), "of the vertical lines");
        d.session.goToStep(0);
        QCOMPARE(d.canvas.toolTip(), "");
    }

    void aProofsThresholdsAreTheOnlyOnesOnScreen() {
        Driver d("teaching-segments");
        d.session.goOnTo(d.session.lesson().indexOf({Phase::Pay}), false);
        QCOMPARE(d.find<QLineEdit>("Threshold x value")->text(), "0.40");
        d.find<QSlider>("Threshold x")->setValue(60);
        CHECK_CONTAINS(d.canvasText(), "τx = 0.60");
        QVERIFY(d.rounding().origin == ThresholdOrigin::Best);
        d.session.goOnTo(d.session.lesson().indexOf({Phase::Draws}), false);
        QVERIFY(!d.find("Threshold x")->isEnabled());
    }

    void onTheFirstScreenBothSlidersChangeTheCost() {
        for (const char* slider : {"Threshold x", "Threshold y"}) {
            Driver d;
            d.window.openFirstDrawing();
            d.settle();
            CHECK_CONTAINS(d.find("Caption")->accessibleDescription(), "Drag a slider");
            const double before = d.rounding().cost;
            d.find<QSlider>(slider)->setValue(35);
            QVERIFY(d.rounding().cost < before);
        }
    }

    void theWindowAndItsDialogsFitASmallScreen() {
        const QRect room(0, 0, 910, 480);
        Driver d("teaching-segments");
        d.keys("Ctrl+L");
        d.window.resize(room.size());
        QApplication::processEvents();
        QCOMPARE(d.window.size(), room.size());
        QVERIFY(d.window.findChild<QMenuBar*>()->parentWidget()->layout()->sizeHint().width() <= room.width());
        for (const char* name : {"Next", "Score", "Threshold y", "More commands"})
            QVERIFY2(room.contains(d.find(name)->rect().translated(d.find(name)->mapTo(&d.window, QPoint()))), name);
        for (const ActionId id :
             {ActionId::Export, ActionId::Gallery, ActionId::Generate, ActionId::Harder, ActionId::FindCommand}) {
            d.onDialog([&](QDialog& dialog) {
                QVERIFY2(room.contains({{}, dialog.minimumSizeHint()}), qPrintable(dialog.windowTitle()));
                dialog.reject();
            });
            d.run(id);
        }
        d.run(ActionId::Analysis);
        QVERIFY(room.contains({{}, d.window.findChild<QDialog*>()->minimumSizeHint()}));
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
