#include "app/window/appearance.h"
#include "app/window/controls/keyboard.h"
#include "tests/window/driver.h"
#include "tests/window/key_places.h"

#include <QApplication>
#include <QLineEdit>
#include <QMenuBar>
#include <QTreeWidget>

namespace stablab {

/// The menus, the keys and the search.
class CommandsTest : public QObject {
    Q_OBJECT

private slots:
    void sevenShortMenusListEachCommandAtMostOnce() {
        Driver d("thirds");
        const auto* menus = d.window.findChild<QMenuBar*>();
        QVERIFY(menus->actions().size() <= 7);
        QSet<const QAction*> listed;
        for (const QAction* entry : menus->actions()) {
            QSet<QKeySequence> letters;
            for (const QAction* action : entry->menu()->actions()) {
                const QKeySequence letter = QKeySequence::mnemonic(action->text());
                QVERIFY2(!listed.contains(action) && (letter.isEmpty() || !letters.contains(letter)),
                         qPrintable(action->text()));
                letters << letter;
                if (!action->isSeparator())
                    listed << action;
            }
        }
        QVERIFY2(listed.size() <= 70, qPrintable(QString::number(listed.size())));
        const QAction* deleteSlide = d.front().actions[ActionId::DeleteSlide];
        QVERIFY(!deleteSlide->isVisible());
        d.keys("Ctrl+L");
        QVERIFY(deleteSlide->isVisible());
    }

    void everyRowOfTheTableIsACommandAndEveryCommandHasARow() {
        const Driver d;
        QSet<QAction*> inRows;
        for (const CommandGroup& group : commandGroups())
            for (const auto* rows : {&group.listed, &group.unlisted})
                for (const Command& row : *rows) {
                    QVERIFY2(!d.front().actions.of({row}).isEmpty(), qPrintable(row.text));
                    for (QAction* action : d.front().actions.of({row}))
                        inRows << action;
                }
        for (QAction* action : d.window.actions())
            QVERIFY2(inRows.contains(action), qPrintable(action->text()));
    }

    void iconsFollowTheThemeAndAreSharpAtAnyScale() {
        const Driver d;
        QVERIFY(!QApplication::windowIcon().pixmap(32).isNull());
        for (const char* scheme : {"dark", "light"}) {
            setColorScheme(scheme);
            const QImage square = d.front().actions[ActionId::Square]->icon().pixmap(QSize(24, 24), 4).toImage();
            QCOMPARE(square.width(), 96);
            QCOMPARE(square.pixelColor(15, 48).alpha(), 0); // Its left side is from 4 to 6 of 24.
            QCOMPARE(square.pixelColor(16, 48).rgba(), QApplication::palette().windowText().color().rgba());
        }
    }

    void anEditClosesTheContextMenuAndNothingElse() {
        Driver d("thirds");
        QContextMenuEvent click(QContextMenuEvent::Mouse, {5, 5}, d.canvas.mapToGlobal(QPoint(5, 5)));
        QApplication::sendEvent(&d.canvas, &click);
        QVERIFY(QApplication::activePopupWidget() != nullptr);
        d.run(ActionId::FlipX);
        QVERIFY(QApplication::activePopupWidget() == nullptr);
        QVERIFY(d.window.isVisible());
    }

    void theSearchRunsACommandThatNoMenuLists() {
        Driver d("thirds");
        const Drawing before = d.drawing();
        d.onDialog([](QDialog& dialog) {
            auto* words = dialog.findChild<QLineEdit*>();
            const auto* list = dialog.findChild<QTreeWidget*>();
            QTest::keyClicks(words, "solve again");
            QCOMPARE(list->topLevelItemCount(), 0); // It does not apply.
            QTest::keyClick(words, Qt::Key_Down);
            QTest::keyClick(words, Qt::Key_Return);
            words->setText("MIRROR flip");
            QCOMPARE(list->topLevelItemCount(), 2);
            QTest::keyClick(words, Qt::Key_Down);
            QTest::keyClick(words, Qt::Key_Return);
        });
        d.keys("Ctrl+K");
        QVERIFY(d.drawing() == flipped(before, {}, Axis::Y).drawing);
    }

    void shortcutsAreDistinctAndWorkWhereverTheFocusIs() {
        Driver d("teaching-segments");
        QSet<QKeySequence> seen;
        for (const QAction* action : d.window.actions())
            for (const QKeySequence& key : action->shortcuts()) {
                QVERIFY2(!seen.contains(key), qPrintable(key.toString()));
                seen << key;
            }
        d.keys("Ctrl+T");
        for (const char* name : {"Threshold x", "Threshold y value", "Method", "Chapters", "Shapes"}) {
            d.find(name)->setFocus();
            d.keys("U");
            QCOMPARE(d.canvas.tool().info().id, ActionId::Square);
            d.keys("Shift+U Ctrl+Z V");
            d.settle();
            d.session.goToStep(d.session.lesson().result);
            d.keys("PgUp");
            QCOMPARE(d.session.stepIndex(), d.session.lesson().result - 1);
            QVERIFY2(!d.keeper.modified(), name);
            QVERIFY2(d.deck.history().canRedo(), name);
        }
    }

    void aMacHasAKeyForEveryCommandAndNoneTwice() {
        std::vector<Command> editor{{.keys = "Alt+1"}};
        for (const CommandGroup& group : commandGroups())
            for (const auto* rows : {&group.listed, &group.unlisted})
                editor.insert(editor.end(), rows->begin(), rows->end());
        const QRegularExpression lacking(R"(^Alt\+|(Pg\w+|Home|End|Del|Ins|F\d+)$)");
        for (const std::vector<Command>& commands : {editor, talkCommands()}) {
            QSet<QKeySequence> seen;
            for (const Command& command : commands) {
                const QList<QKeySequence> keys = shortcutsOn(System::Mac, command.keys);
                QCOMPARE(keys.isEmpty(), command.keys.isEmpty());
                QVERIFY2(!keys.value(0).toString().contains(lacking), qPrintable(command.keys));
                for (const QKeySequence& key : keys) {
                    QVERIFY2(!key.toString().isEmpty() && !seen.contains(key), qPrintable(command.keys));
                    seen << key;
                }
            }
            QVERIFY(seen.contains(QKeySequence("PgDown"))); // For a clicker.
            QVERIFY(!seen.contains(QKeySequence("Alt+1")));
        }
    }

    void eachSystemHasItsOwnKeyCodes() {
        for (const System system : {System::Linux, System::Windows, System::Mac}) {
            const auto keyAt = [&](const Place& place) { return usKeyAt(system, place.pressedOn(system, u'ж')); };
            QVERIFY(keyAt(placeOfU) == Qt::Key_U);
            QVERIFY(keyAt(placeOfZ) == Qt::Key_Z);
            QVERIFY(keyAt({38, 0x1E, 0x00}) == Qt::Key_A);
            QVERIFY(keyAt({60, 0x34, 0x2F}) == Qt::Key_Period);
            QVERIFY(!keyAt({47, 0x27, 0x29})); // The semicolon.
        }
    }

    void lettersOfAnotherAlphabetAreShortcutsExceptInText() {
        Driver d("teaching-segments");
        const auto press = [](QChar letter, const Place& place, Qt::KeyboardModifiers modifiers = {}) {
            QKeyEvent event = place.pressedOn(thisSystem, letter, modifiers);
            QApplication::sendEvent(QApplication::focusWidget(), &event);
        };
        press(u'г', placeOfU, Qt::ShiftModifier);
        QCOMPARE(d.drawing().shapes.count(), 17);
        d.keys("F2");
        press(u'г', placeOfU);
        d.keys("Return");
        QCOMPARE(d.drawing().shapes.back().label, "г");
        for (int i = 0; i < 2; ++i)
            press(u'я', placeOfZ, Qt::ControlModifier);
        QCOMPARE(d.drawing().shapes.count(), 16);
    }

    void aShortcutWorksWhenQtHasMissedTheWindowsFocus() {
        Driver d("teaching-segments");
        QT_WARNING_PUSH
        QT_WARNING_DISABLE_DEPRECATED
        QApplication::setActiveWindow(nullptr);
        QT_WARNING_POP
        QTest::keyClick(d.window.windowHandle(), Qt::Key_U, Qt::ShiftModifier);
        QCOMPARE(d.drawing().shapes.count(), 17);
    }

    void aTextBoxLeavesTheMenusKeysToThem() {
        struct EmacsBox : QLineEdit {
            using QLineEdit::QLineEdit;
            bool event(QEvent* event) override { // It claims the keys as it does under X11, on every system.
                if (event->type() != QEvent::ShortcutOverride)
                    return QLineEdit::event(event);
                event->accept();
                return true;
            }
        };
        Driver d("thirds");
        EmacsBox box(&d.window);
        box.show();
        box.setFocus();
        bool opened = false;
        d.onDialog([&](QDialog& dialog) {
            opened = true;
            dialog.reject();
        });
        d.keys("Ctrl+E");
        QVERIFY(opened);
    }

    void altWithALetterOfAnotherAlphabetOpensItsMenu() {
        Driver d("thirds");
        const auto* menus = d.window.findChild<QMenuBar*>();
        if (menus->isNativeMenuBar())
            QSKIP("this system's menus have no letters");
        constexpr Place placeOfF{41, 0x21, 0x03};
        QKeyEvent event = placeOfF.pressedOn(thisSystem, u'а', Qt::AltModifier);
        QApplication::sendEvent(QApplication::focusWidget(), &event);
        QCOMPARE(menus->activeAction(), menus->actions().front());
        menus->activeAction()->menu()->close();
    }
};

STABLAB_TEST(CommandsTest);

} // namespace stablab

#include "commands_test.moc"
