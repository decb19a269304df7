#include "app/files/phrases.h"
#include "app/teaching/method_wording.h"
#include "app/window/commands/workspace.h"
#include "geometry/random.h"

#include <QRandomGenerator>
#include <QSettings>

namespace stablab {
namespace {

/// A presentation has no panel to show what a key did.
void announce(Workspace& w, const QString& text) {
    if (w.canvas.presenting())
        w.canvas.toast(text);
}

void chooseNextMethod(Workspace& w) {
    if (w.session.solved() == nullptr)
        return;
    const std::span<const Method* const> methods = allMethods();
    std::size_t index = std::find(methods.begin(), methods.end(), &w.session.answer()->method()) - methods.begin();
    do
        index = (index + 1) % methods.size();
    while (!methods[index]->appliesTo(w.session.solved()->incidence().kind));
    w.session.choose(withMethod, methods[index]);
    announce(w, QString("Method: %1").arg(nameOf(*methods[index])));
}

/// The first square or rectangle among segments changes what the thresholds test, which would otherwise go unnoticed.
void announceSwitchToNets(Workspace& w) {
    struct Before {
        bool edited = false;
        bool testedBars = false;
    };
    const auto before = std::make_shared<Before>();
    QObject::connect(&w.document, &Document::edited, &w.window, [before] { before->edited = true; });
    const auto check = [&w, before] {
        if (w.session.stale() || w.canvas.inGesture())
            return;
        const Resolved& answer = *w.session.answer();
        const bool testsTotals = answer.method().sortsShapes();
        if (before->edited && before->testedBars && testsTotals && answer.choices.method.isEmpty())
            w.canvas.toast(
                QString("These are not all segments, so the method is now %1. Its thresholds test each shape's total.")
                    .arg(wordingOf(answer.method()).title));
        *before = {.testedBars = !testsTotals && !answer.solved->incidence().spans.empty()};
    };
    QObject::connect(&w.session, &Session::changed, &w.window, check, Qt::QueuedConnection);
}

} // namespace

int optimumSeconds() {
    return std::max(1, QSettings().value("optimum/seconds", 60).toInt());
}

void addRoundingCommands(Workspace& w) {
    Session& session = w.session;
    announceSwitchToNets(w);
    w.actions.add(ActionId::Method, [&w] { chooseNextMethod(w); });
    for (const auto& [id, axis, direction] : {std::tuple(ActionId::RaiseX, Axis::X, 1),
                                              {ActionId::LowerX, Axis::X, -1},
                                              {ActionId::RaiseY, Axis::Y, 1},
                                              {ActionId::LowerY, Axis::Y, -1}})
        w.actions.add(id, std::bind_front(&Session::stepThreshold, &session, axis, direction));
    w.actions.addSwitch(ActionId::Link, [&session](bool on) { session.choose(withLink, on); });
    w.actions.addSwitch(ActionId::Best, [&w](bool) {
        w.session.choose(withBestThresholds);
        w.actions[ActionId::Best]->setChecked(true);
    });
    w.actions.add(ActionId::Random, [&session] {
        session.choose(withDrawnThresholds, Random(QRandomGenerator::global()->generate64()).uniform());
    });
    w.actions.addSwitch(ActionId::Sweep, [&w](bool on) { w.player.setSweeping(on); });
    w.actions.addSwitch(ActionId::Prune, [&w](bool on) { w.deck.setChoice(&RoundingChoices::prune, on); });
    w.actions.addSwitch(ActionId::BetterDraws, [&w](bool on) { w.deck.setChoice(&RoundingChoices::betterDraws, on); });

    w.actions.add(ActionId::Optimum, [&w] {
        w.deck.setOverlay(&Overlays::optimum, true);
        w.session.optimum().request(optimumSeconds());
    });
    w.actions.addSwitch(ActionId::Even, [&w](bool on) {
        w.deck.setChoice(&RoundingChoices::solution, on ? SolutionKind::Even : SolutionKind::Corner);
        announce(w, on ? "The bars are the even solution." : "The bars are Simplex's solution.");
    });
    w.actions.add(ActionId::ReleasePins, [&w] {
        Drawing drawing = w.document.drawing();
        drawing.info.pins.list.clear();
        w.document.apply("Release All Pins", {std::move(drawing), w.document.selection()});
    });
    w.actions.add(ActionId::NextBar, [&w] { w.canvas.chooseNextBar(1); });
    w.actions.add(ActionId::PreviousBar, [&w] { w.canvas.chooseNextBar(-1); });
    w.actions.add(ActionId::RaiseBar, [&w] { w.canvas.stepChosenBar(1); });
    w.actions.add(ActionId::LowerBar, [&w] { w.canvas.stepChosenBar(-1); });
    w.actions.add(ActionId::TypeBar, [&w] { w.canvas.typeIntoChosenBar(); });

    w.actions.add(ActionId::Stop, [&session] {
        session.solver().stopRefining();
        session.optimum().cancel();
    });
    w.actions.add(ActionId::Resume, [&session] { session.solver().restart(); });

    for (const ActionId id : {ActionId::Link, ActionId::Prune})
        QObject::connect(w.actions[id], &QAction::triggered, &w.window, [&w, id](bool on) {
            announce(w, QString(on ? "%1: on" : "%1: off").arg(w.actions[id]->iconText()));
        });

    const auto refresh = [&w] {
        const Session& now = w.session;
        const Resolved* answer = now.answer().get();
        const RoundingChoices& choices = w.deck.slide().view();
        const bool free = answer != nullptr && answer->freedom != Freedom::None;
        w.actions[ActionId::Link]->setEnabled(answer != nullptr && answer->method().partner(0.5));
        w.actions[ActionId::Link]->setChecked(answer != nullptr && answer->linked);
        w.actions[ActionId::Best]->setChecked(free && answer->rounding.origin == ThresholdOrigin::Best);
        w.actions[ActionId::Sweep]->setChecked(w.player.sweeping());
        w.actions[ActionId::Even]->setChecked(choices.solution == SolutionKind::Even);
        w.actions[ActionId::ReleasePins]->setEnabled(!w.document.drawing().info.pins.list.empty());
        w.actions[ActionId::Prune]->setChecked(choices.prune);
        w.actions[ActionId::BetterDraws]->setChecked(choices.betterDraws);
        w.actions.enable({ActionId::Best, ActionId::Random, ActionId::Sweep}, free);
        const bool working = w.session.solver().working();
        w.actions.offer({ActionId::Stop}, working || w.session.optimum().searching());
        w.actions.offer({ActionId::Resume}, !working && (now.solved() == nullptr || !now.failure().isEmpty() ||
                                                         !now.solved()->lp.isFinal()));
    };
    QObject::connect(&session, &Session::answerChanged, &w.window, refresh);
    QObject::connect(&w.player, &Player::changed, &w.window, refresh);
}

} // namespace stablab
