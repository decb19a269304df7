#include "app/files/phrases.h"
#include "app/files/typed_number.h"
#include "app/window/commands/workspace.h"
#include "app/window/controls/controls.h"
#include "geometry/number_text.h"

#include <QActionGroup>
#include <QInputDialog>
#include <QMenu>
#include <QSettings>

namespace stablab {
namespace {

/// Throws NumberError.
Rational gridStepFrom(const QString& text) {
    Rational step = parseTyped(text);
    if (step < Rational(1, 1'000'000) || step > 1'000'000)
        throw NumberError("the grid's size must be from 0.000001 to 1,000,000");
    return step;
}

void applySnapSettings(Canvas& canvas) {
    const QSettings stored;
    SnapSettings settings{.toGrid = stored.value("snap/grid", true).toBool(),
                          .toShapes = stored.value("snap/shapes", true).toBool()};
    try {
        settings.gridStep = gridStepFrom(stored.value("snap/step", exactly(settings.gridStep)).toString());
    } catch (const NumberError&) { // A damaged setting leaves the default.
    }
    canvas.setSnapSettings(settings);
}

void askForGridStep(const Workspace& w) {
    bool accepted = false;
    const QString text =
        QInputDialog::getText(&w.window, "Grid Size", "The grid's size, such as 0.25 or 1/3:", QLineEdit::Normal,
                              exactly(w.canvas.snapSettings().gridStep), &accepted);
    if (accepted && reportingFailure(&w.window, "The grid stays as it was.",
                                     [&] { QSettings().setValue("snap/step", exactly(gridStepFrom(text))); }))
        applySnapSettings(w.canvas);
}

} // namespace

void addToolCommands(const Workspace& w, QMenu* menu) {
    auto* group = new QActionGroup(&w.window);

    for (const auto make :
         {makeSelectTool, makeSegmentTool, makeSquareTool, makeRectangleTool, makeLineTool, makeTryTool}) {
        const std::shared_ptr<Tool> tool = make();
        const Tool::Info info = tool->info();
        const bool trying = make == makeTryTool;
        QAction* action = w.actions.addSwitch(trying ? nullptr : menu,
                                              {info.id, info.title, info.hint, {info.key}, trying ? "Try It" : ""},
                                              [w, trying](bool) {
                                                  const bool wasTrying = w.session.attempt() != nullptr;
                                                  if (!trying && !wasTrying)
                                                      return;
                                                  w.player.setPlaying(false);
                                                  w.document.interrupt();
                                                  w.document.select({});
                                                  w.session.setTrying(!wasTrying); // Its key also leaves it.
                                              });
        group->addAction(action);
        QObject::connect(action, &QAction::toggled, &w.canvas, [w, tool](bool on) {
            if (on)
                w.canvas.setTool(tool);
        });
    }
    w.actions[ActionId::Select]->trigger();
    QObject::connect(&w.session, &Session::changed, menu, [w] {
        if (const bool trying = w.session.attempt() != nullptr; trying != w.actions[ActionId::Try]->isChecked())
            w.actions[trying ? ActionId::Try : ActionId::Select]->setChecked(true);
    });

    menu->addSeparator();
    applySnapSettings(w.canvas);
    const auto storing = [w](const char* key) {
        return [w, key](bool on) {
            QSettings().setValue(key, on);
            applySnapSettings(w.canvas);
        };
    };
    w.actions.addSwitch(
        menu,
        {ActionId::Snap, "Snap to &Grid", "Snap to the grid; hold Ctrl to suspend all snapping", {Qt::Key_G}, "Snap"},
        storing("snap/grid"), w.canvas.snapSettings().toGrid);
    w.actions.addSwitch(menu,
                        {ActionId::SnapShapes,
                         "Snap to S&hapes",
                         "Snap to other shapes' coordinates, so that they touch exactly",
                         {QKeySequence("Shift+G")}},
                        storing("snap/shapes"), w.canvas.snapSettings().toShapes);
    w.actions.add(menu,
                  {ActionId::GridSize, "Grid Si&ze…", "Set the grid's size, which is also the step of the arrow keys"},
                  [w] { askForGridStep(w); });
}

} // namespace stablab
