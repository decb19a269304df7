#include "app/window/commands/workspace.h"
#include "app/window/controls/icons.h"

namespace stablab {

namespace {

void selectNeighbour(Session& session, int direction) {
    Document& document = session.document();
    document.interrupt();
    if (session.question() != nullptr)
        return session.moveQuizCursor(direction);
    const int count = document.drawing().shapes.count();
    const std::vector<ShapeId>& shapes = document.selection().shapes;
    if (count > 0)
        document.select({{ShapeId(shapes.empty() ? (direction > 0 ? 0 : count - 1)
                                                 : (shapes.front().index + direction + count) % count)},
                         {}});
}

void compare(Workspace& w, bool on) {
    const bool keeps = on && w.session.attempt() == nullptr;
    if (keeps) // Only the result has all the lines.
        w.session.goToStep(w.session.lesson().result);
    w.session.setComparing(on);
    if (keeps && w.session.progress().reference)
        w.canvas.toast(
            "This rounding is kept in grey. Move a slider or a bar, and + and − mark the lines that differ.");
}

} // namespace

void addLessonCommands(Workspace& w) {
    const auto addJump = [&](ActionId id, const std::function<int(const Lesson&, int)>& target) {
        w.actions.add(id, [&w, target] {
            w.player.setPlaying(false);
            if (w.session.attempt() != nullptr)
                w.session.setComparing(target(w.session.lesson(), 0) > 0);
            else
                w.session.goToStep(target(w.session.lesson(), w.session.stepIndex()));
        });
    };
    addJump(ActionId::First, [](const Lesson&, int) { return 0; });
    addJump(ActionId::PreviousPhase, [](const Lesson& lesson, int at) { return lesson.skipPhase(at, -1); });
    const auto press = [&w](int direction) {
        w.player.setPlaying(false);
        w.stepper.advance(direction);
    };
    w.actions.add(ActionId::Previous, std::bind_front(press, -1));
    w.actions.addSwitch(ActionId::Play, [&w](bool on) { w.player.setPlaying(on && w.session.attempt() == nullptr); });
    w.actions.add(ActionId::Next, std::bind_front(press, 1));
    addJump(ActionId::NextPhase, [](const Lesson& lesson, int at) { return lesson.skipPhase(at, 1); });
    addJump(ActionId::Last, [](const Lesson& lesson, int at) {
        return at == lesson.result ? static_cast<int>(lesson.steps.size()) : lesson.result;
    });
    w.actions.addSwitch(ActionId::More, [&w](bool on) { w.session.setTellsMore(on); });
    w.actions.addSwitch(ActionId::Predict, [&w](bool on) {
        w.session.setPredicting(on);
        if (on && w.session.stepIndex() < w.session.lesson().indexOf({Phase::Prices}))
            w.canvas.toast("The questions begin once the thresholds are set.");
    });
    w.actions.add(ActionId::NextShape, [&w] { selectNeighbour(w.session, 1); });
    w.actions.add(ActionId::PreviousShape, [&w] { selectNeighbour(w.session, -1); });
    w.actions.addSwitch(ActionId::Compare, [&w](bool on) { compare(w, on); });
    w.actions.add(ActionId::Hint, [&w] { w.session.askForHint(); });
    w.actions.add(ActionId::StartOver, [&w] {
        Drawing drawing = w.document.drawing();
        drawing.info.attempt.lines = {};
        w.document.apply("Start Over", {std::move(drawing), {}});
        w.session.setComparing(false);
    });
    w.actions.add(ActionId::Done, [&w] {
        w.actions[ActionId::Select]->trigger();
        if (w.document.drawing().info.attempt.size() > 0)
            w.canvas.toast("Your lines are kept with the drawing. Try It shows them again.");
    });

    QObject::connect(&w.player, &Player::changed, &w.window, [&w] {
        w.actions[ActionId::Play]->setChecked(w.player.playing());
        w.actions[ActionId::Play]->setIcon(w.player.playing() ? pauseIcon() : iconOf(ActionId::Play));
    });
    QObject::connect(&w.session, &Session::progressChanged, &w.window, [&w] {
        w.actions[ActionId::Compare]->setChecked(w.session.attempt() != nullptr
                                                     ? w.session.progress().activity() == Activity::Comparing
                                                     : w.session.progress().reference != nullptr);
        w.actions.enable({ActionId::Compare}, w.deck.slide().showsDrawing());
        w.actions.offer({ActionId::Hint, ActionId::StartOver, ActionId::Done}, w.session.attempt() != nullptr);
    });
}

} // namespace stablab
