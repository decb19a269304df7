#include "app/window/appearance.h"
#include "app/window/commands/workspace.h"

#include <QActionGroup>
#include <QMenu>
#include <QSettings>

namespace stablab {

void addViewCommands(const Workspace& w, QMenu* menu) {
    int number = 0;
    for (const OverlayInfo& overlay : allOverlays) {
        const QString title = QString(overlay.title).remove('&').toLower().replace("lp ", "LP ");
        QAction* action = w.actions.addSwitch(menu,
                                              {QString("show-") + overlay.key,
                                               overlay.title,
                                               "Show or hide the " + title,
                                               {QKeySequence(QString("Ctrl+%1").arg(++number))}},
                                              [w, overlay](bool on) {
                                                  Overlays overlays = w.session.overlays();
                                                  overlays.*overlay.flag = on;
                                                  w.session.setOverlays(overlays);
                                                  if (on && overlay.flag == &Overlays::optimum &&
                                                      !w.session.optimum().proven() && !w.session.optimum().searching())
                                                      w.actions["optimum"]->trigger();
                                              });
        QObject::connect(&w.session, &Session::changed, action,
                         [w, overlay, action] { action->setChecked(w.session.overlays().*overlay.flag); });
    }
    menu->addSeparator();
    w.actions.add(
        menu,
        {"zoom-in", "Zoom &In", "Zoom in; so does the wheel", keysFor(QKeySequence::ZoomIn, {QKeySequence("Ctrl+=")})},
        [w] { w.canvas.camera().zoom(1.25); });
    w.actions.add(menu, {"zoom-out", "&Zoom Out", "Zoom out", keysFor(QKeySequence::ZoomOut)},
                  [w] { w.canvas.camera().zoom(0.8); });
    w.actions.add(menu, {"fit", "&Fit", "Show the whole drawing", {Qt::Key_F, QKeySequence("Ctrl+0")}},
                  [w] { w.canvas.camera().fit(w.document.drawing()); });
    menu->addSeparator();

    const bool animated = QSettings().value("animate", true).toBool();
    w.canvas.setAnimated(animated);
    w.actions.addSwitch(
        menu, {"animate", "&Animate Steps", "Animate what changes from step to step"},
        [w](bool on) {
            QSettings().setValue("animate", on);
            w.canvas.setAnimated(on);
        },
        animated);

    QMenu* colors = menu->addMenu("Colou&rs");
    auto* group = new QActionGroup(colors);
    for (const QString title : {"System", "Light", "Dark"}) {
        const QString scheme = title.toLower();
        group->addAction(w.actions.addSwitch(
            colors, {"colors-" + scheme, '&' + title, "Use the " + scheme + " colours"},
            [scheme](bool) { setColorScheme(scheme); }, scheme == colorScheme()));
    }
}

} // namespace stablab
