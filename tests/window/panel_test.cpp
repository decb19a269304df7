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

/// What the panel beside the canvas says, and how the window's layout keeps still and fits the screen.
class PanelTest : public QObject {
    Q_OBJECT

private slots:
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

    void linesThatMissAShapeHaveNoBound() {
        Driver d("teaching-squares");
        d.session.choose(withLink, false);
        d.session.choose(withThresholds, Thresholds{0.99, 0.99});
        QVERIFY(!d.rounding().missed.empty());
        CHECK_CONTAINS(d.find("Score")->accessibleDescription(), "Bound for these τ –");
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
};

STABLAB_TEST(PanelTest);

} // namespace stablab

#include "panel_test.moc"
