#include "app/files/phrases.h"
#include "app/window/commands/workspace.h"
#include "geometry/random.h"

#include <QMenu>
#include <QRandomGenerator>

namespace stablab {
namespace {

/// A presentation has no panel to show what a key did.
void announce(const Workspace& w, const QString& text) {
    if (w.window.isFullScreen())
        w.canvas.toast(text);
}

void chooseNextMethod(const Workspace& w) {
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

void addRoundingCommands(const Workspace& w, QMenu* menu) {
    Session& session = w.session;
    w.actions.add(menu, {ActionId::Method, "Next &Method", "Switch to the next method that applies", {Qt::Key_M}},
                  [w] { chooseNextMethod(w); });
    menu->addSeparator();
    for (const Axis axis : axes)
        for (const int direction : {1, -1}) {
            const QString tip = direction > 0
                                    ? byAxis(axis, "Raise the threshold of the vertical lines to the next outcome",
                                             "Raise the threshold of the horizontal lines to the next outcome")
                                    : byAxis(axis, "Lower the threshold of the vertical lines to the next outcome",
                                             "Lower the threshold of the horizontal lines to the next outcome");
            w.actions.add(menu,
                          {ActionId::None,
                           QString(direction > 0 ? "Raise %1" : "Lower %1").arg(tauName(axis)),
                           tip,
                           {QKeySequence((direction > 0 ? "" : "Shift+") + QString(axisName(axis)).toUpper())}},
                          [&session, axis, direction] { session.stepThreshold(axis, direction); });
        }
    w.actions.addSwitch(
        menu, {ActionId::Link, "&Link Thresholds", "Tie the two thresholds by the paper's rule", {Qt::Key_K}, "Link"},
        [&session](bool on) { session.choose(&ThresholdChoice::setLinked, on); });
    w.actions.addSwitch(menu,
                        {ActionId::Best,
                         "&Best Thresholds",
                         "Follow the cheapest thresholds, also through edits",
                         {Qt::Key_B, QKeySequence("Shift+B")},
                         "Best"},
                        [&session](bool) { session.choose(&ThresholdChoice::followBest); });
    w.actions.add(menu,
                  {ActionId::Random,
                   "&Random Thresholds",
                   "Draw the thresholds at random, as the proofs do",
                   {Qt::Key_D},
                   "Random"},
                  [&session] {
                      session.choose(&ThresholdChoice::draw,
                                     Random(QRandomGenerator::global()->generate64()).uniform());
                  });
    w.actions.addSwitch(menu, {ActionId::Sweep, "S&weep", "Move the threshold slowly from 0 to 1", {Qt::Key_W}},
                        [w](bool on) { w.player.setSweeping(on); });
    w.actions.addSwitch(
        menu, {ActionId::Prune, "&Prune", "Drop lines that are not needed; this is not in the paper", {Qt::Key_P}},
        [&session](bool on) { session.choose(&ThresholdChoice::setPrune, on); });
    w.actions.addSwitch(menu,
                        {ActionId::GridDraws, "Draw from the Better &Distribution",
                         "For the method Segments, draw from the distribution found by LP, not from the paper's"},
                        [&session](bool on) { session.choose(&ThresholdChoice::setBetterDraws, on); });
    menu->addSeparator();
    w.actions.add(menu,
                  {ActionId::Stop,
                   "&Cancel Solving",
                   "Stop, and keep the best answer so far",
                   {QKeySequence("Ctrl+.")},
                   "Cancel"},
                  [&session] {
                      session.solver().stopRefining();
                      session.optimum().cancel();
                  });
    w.actions.add(menu, {ActionId::Resume, "S&olve Again", "Solve the LP to the end"},
                  [&session] { session.solver().restart(); });

    for (const ActionId id : {ActionId::Link, ActionId::Prune})
        QObject::connect(w.actions[id], &QAction::triggered, menu, [w, id](bool on) {
            announce(w, QString(on ? "%1: on" : "%1: off").arg(w.actions[id]->iconText()));
        });

    const auto refresh = [w] {
        const Session& now = w.session;
        const bool free = now.choice().freedom() != Freedom::None;
        w.actions[ActionId::Link]->setEnabled(now.choice().canLink());
        w.actions[ActionId::Link]->setChecked(now.choice().linked());
        w.actions[ActionId::Best]->setChecked(free && now.choice().followsBest());
        w.actions[ActionId::Sweep]->setChecked(w.player.sweeping());
        w.actions[ActionId::Prune]->setChecked(now.choice().choices().prune);
        w.actions[ActionId::GridDraws]->setChecked(now.choice().choices().betterDraws);
        for (const ActionId id : {ActionId::Best, ActionId::Random, ActionId::Sweep})
            w.actions[id]->setEnabled(free);
        const bool working = w.session.solver().working();
        w.actions.offer({ActionId::Stop}, working || w.session.optimum().searching());
        w.actions.offer({ActionId::Resume},
                        !working && (now.solved() == nullptr || !now.failure().isEmpty() || !now.solved()->lp.optimal));
    };
    QObject::connect(&session, &Session::changed, menu, refresh);
    QObject::connect(&w.player, &Player::changed, menu, refresh);
}

} // namespace stablab
