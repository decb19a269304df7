#include "app/window/appearance.h"
#include "app/window/commands/workspace.h"

#include <QActionGroup>
#include <QMenu>
#include <QSettings>

namespace stablab {

void addViewCommands(const Workspace& w, QMenu* menu) {
    int number = 0;
    for (const OverlayInfo& overlay : allOverlays) {

        QAction* action = w.actions.addSwitch(
            menu, {ActionId::None, overlay.title, overlay.tip, {QKeySequence(QString("Ctrl+%1").arg(++number))}},
            [w, overlay](bool on) {
                Overlays overlays = w.session.overlays();
                overlays.*overlay.flag = on;
                w.session.setOverlays(overlays);
                if (on && overlay.flag == &Overlays::optimum && !w.session.optimum().proven() &&
                    !w.session.optimum().searching())
                    w.actions[ActionId::Optimum]->trigger();
            });
        QObject::connect(&w.session, &Session::changed, action,
                         [w, overlay, action] { action->setChecked(w.session.overlays().*overlay.flag); });
    }
    menu->addSeparator();
    w.actions.add(menu,
                  {ActionId::ZoomIn, "Zoom &In", "Zoom in; so does the wheel",
                   keysFor(QKeySequence::ZoomIn, {QKeySequence("Ctrl+=")})},
                  [w] { w.canvas.camera().zoom(1.25); });
    w.actions.add(menu, {ActionId::ZoomOut, "&Zoom Out", "Zoom out", keysFor(QKeySequence::ZoomOut)},
                  [w] { w.canvas.camera().zoom(0.8); });
    w.actions.add(menu, {ActionId::Fit, "&Fit", "Show the whole drawing", {Qt::Key_F, QKeySequence("Ctrl+0")}},
                  [w] { w.canvas.camera().fit(w.document.drawing()); });
    menu->addSeparator();

    const bool animated = QSettings().value("animate", true).toBool();
    w.canvas.setAnimated(animated);
    w.actions.addSwitch(
        menu, {ActionId::Animate, "&Animate Steps", "Animate what changes from step to step"},
        [w](bool on) {
            QSettings().setValue("animate", on);
            w.canvas.setAnimated(on);
        },
        animated);

    QMenu* colors = menu->addMenu("Colou&rs");
    auto* group = new QActionGroup(colors);
    const auto addScheme = [&](const QString& scheme, const QString& title, const QString& tip) {
        group->addAction(w.actions.addSwitch(
            colors, {ActionId::None, title, tip}, [scheme](bool) { setColorScheme(scheme); }, scheme == colorScheme()));
    };
    addScheme("system", "&System", "Use the system colours");
    addScheme("light", "&Light", "Use the light colours");
    addScheme("dark", "&Dark", "Use the dark colours");
}

} // namespace stablab
