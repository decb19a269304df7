#include "app/files/phrases.h"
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
    std::size_t index = std::find(methods.begin(), methods.end(), &w.session.choice().method()) - methods.begin();
    do
        index = (index + 1) % methods.size();
    while (!methods[index]->appliesTo(w.session.solved()->incidence().kind));
    w.session.choose(&ThresholdChoice::chooseMethod, methods[index]);
    announce(w, QString("Method: %1").arg(nameOf(*methods[index])));
}

} // namespace

int optimumSeconds() {
    return std::max(1, QSettings().value("optimum/seconds", 60).toInt());
}

void addRoundingCommands(Workspace& w) {
    Session& session = w.session;
    w.actions.add(ActionId::Method, [&w] { chooseNextMethod(w); });
    for (const auto& [id, axis, direction] : {std::tuple(ActionId::RaiseX, Axis::X, 1),
                                              {ActionId::LowerX, Axis::X, -1},
                                              {ActionId::RaiseY, Axis::Y, 1},
                                              {ActionId::LowerY, Axis::Y, -1}})
        w.actions.add(id, std::bind_front(&Session::stepThreshold, &session, axis, direction));
    w.actions.addSwitch(ActionId::Link, [&session](bool on) { session.choose(&ThresholdChoice::setLinked, on); });
    w.actions.addSwitch(ActionId::Best, [&session](bool) { session.choose(&ThresholdChoice::followBest); });
    w.actions.add(ActionId::Random, [&session] {
        session.choose(&ThresholdChoice::draw, Random(QRandomGenerator::global()->generate64()).uniform());
    });
    w.actions.addSwitch(ActionId::Sweep, [&w](bool on) { w.player.setSweeping(on); });
    w.actions.addSwitch(ActionId::Prune, [&session](bool on) { session.choose(&ThresholdChoice::setPrune, on); });
    w.actions.addSwitch(ActionId::BetterDraws,
                        [&session](bool on) { session.choose(&ThresholdChoice::setBetterDraws, on); });
    w.actions.add(ActionId::Optimum, [&session] {
        Overlays overlays = session.overlays();
        overlays.optimum = true;
        session.setOverlays(overlays);
        session.optimum().request(optimumSeconds());
    });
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
        const bool free = now.choice().freedom() != Freedom::None;
        w.actions[ActionId::Link]->setEnabled(now.choice().canLink());
        w.actions[ActionId::Link]->setChecked(now.choice().linked());
        w.actions[ActionId::Best]->setChecked(free && now.choice().followsBest());
        w.actions[ActionId::Sweep]->setChecked(w.player.sweeping());
        w.actions[ActionId::Prune]->setChecked(now.choice().choices().prune);
        w.actions[ActionId::BetterDraws]->setChecked(now.choice().choices().betterDraws);
        w.actions.enable({ActionId::Best, ActionId::Random, ActionId::Sweep}, free);
        const bool working = w.session.solver().working();
        w.actions.offer({ActionId::Stop}, working || w.session.optimum().searching());
        w.actions.offer({ActionId::Resume},
                        !working && (now.solved() == nullptr || !now.failure().isEmpty() || !now.solved()->lp.optimal));
    };
    QObject::connect(&session, &Session::changed, &w.window, refresh);
    QObject::connect(&w.player, &Player::changed, &w.window, refresh);
}

} // namespace stablab
