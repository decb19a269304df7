#include "app/window/commands/workspace.h"
#include "app/window/controls/icons.h"

#include <QMenu>

namespace stablab {

void addLessonCommands(const Workspace& w, QMenu* menu) {
    const auto addJump = [&](const ActionSpec& spec, const std::function<int(const Lesson&, int)>& target) {
        w.actions.add(menu, spec, [w, target] {
            w.player.setPlaying(false);
            if (w.session.attempt() != nullptr) // A clicker can go on from "Try it yourself".
                w.session.setComparing(target(w.session.lesson(), 0) > 0);
            else
                w.session.goToStep(target(w.session.lesson(), w.session.stepIndex()));
        });
    };
    addJump({ActionId::First, "&First Step", "Go to the first step", {Qt::Key_Home}},
            [](const Lesson&, int) { return 0; });
    addJump(
        {ActionId::PreviousPhase, "Previous P&hase", "Skip back over the lines of a net", {QKeySequence("Shift+PgUp")}},
        [](const Lesson& lesson, int at) { return lesson.skipPhase(at, -1); });
    addJump({ActionId::Previous, "&Previous Step", "Go back one step", {Qt::Key_PageUp}},
            [](const Lesson&, int at) { return at - 1; });
    w.actions.addSwitch(menu, {ActionId::Play, "Pla&y", "Play or pause the steps", {Qt::Key_Space}},
                        [w](bool on) { w.player.setPlaying(on && w.session.attempt() == nullptr); });
    addJump({ActionId::Next, "&Next Step", "Go on one step", {Qt::Key_PageDown}},
            [](const Lesson&, int at) { return at + 1; });
    addJump({ActionId::NextPhase, "Next Ph&ase", "Skip over the lines of a net", {QKeySequence("Shift+PgDown")}},
            [](const Lesson& lesson, int at) { return lesson.skipPhase(at, 1); });
    addJump({ActionId::Last, "The Resu&lt", "Go to the result, and from there to the last step", {Qt::Key_End}},
            [](const Lesson& lesson, int at) {
                return at < lesson.result ? lesson.result : static_cast<int>(lesson.steps.size());
            });
    w.actions.addSwitch(
        menu, {ActionId::Predict, "P&redict", "Let each step ask what comes next before it shows it", {Qt::Key_Q}},
        [w](bool on) {
            w.session.setPredicting(on);
            if (on && w.session.stepIndex() < w.session.lesson().indexOf({Phase::Prices}))
                w.canvas.toast("The questions begin once the thresholds are set.");
        });
    menu->addSeparator();
    menu->addAction(w.actions[ActionId::Try]);
    w.actions.addSwitch(menu,
                        {ActionId::Compare, "&Compare", "Set your lines beside the LP and the rounding", {Qt::Key_C}},
                        [w](bool on) { w.session.setComparing(on); });
    w.actions.add(menu, {ActionId::Hint, "H&int", "Ask for a hint; again for more", {Qt::Key_A}},
                  [w] { w.session.askForHint(); });
    w.actions.add(menu, {ActionId::StartOver, "Start &Over", "Take back all your lines"},
                  [w] { w.session.clearOwnLines(); });
    w.actions.add(menu, {ActionId::Done, "&Done", "Leave Try It Yourself; your lines are kept"}, [w] {
        w.actions[ActionId::Select]->trigger();
        if (w.document.drawing().info.attempt.size() > 0)
            w.canvas.toast("Your lines are kept with the drawing. Try It shows them again.");
    });

    QObject::connect(&w.player, &Player::changed, menu, [w] {
        w.actions[ActionId::Play]->setChecked(w.player.playing());
        w.actions[ActionId::Play]->setIcon(themedIcon(w.player.playing() ? "pause" : "play"));
    });
    QObject::connect(&w.session, &Session::changed, menu, [w] {
        w.actions[ActionId::Compare]->setChecked(w.session.comparing());
        w.actions.offer({ActionId::Compare, ActionId::Hint, ActionId::StartOver, ActionId::Done},
                        w.session.attempt() != nullptr);
    });
}

} // namespace stablab
