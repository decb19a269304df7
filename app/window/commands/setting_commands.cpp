// What is set once and remembered: snapping, colours, animation and the time limit.

#include "app/files/phrases.h"
#include "app/files/typed_number.h"
#include "app/window/appearance.h"
#include "app/window/commands/workspace.h"
#include "app/window/controls/controls.h"
#include "app/window/controls/reduced_motion.h"
#include "geometry/number_text.h"

#include <QApplication>
#include <QInputDialog>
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

void askForGridStep(Workspace& w) {
    bool accepted = false;
    const QString text =
        QInputDialog::getText(&w.window, "Grid Size", "The grid's size, such as 0.25 or 1/3:", QLineEdit::Normal,
                              exactly(w.canvas.snapSettings().gridStep), &accepted);
    if (accepted && reportingFailure(&w.window, "The grid stays as it was.",
                                     [&] { QSettings().setValue("snap/step", exactly(gridStepFrom(text))); }))
        applySnapSettings(w.canvas);
}

/// Every switch defaults to on, except animation when the system asks for reduced motion.
bool isSwitchedOn(const QString& key) {
    const QVariant stored = QSettings().value(key);
    return stored.isValid() ? stored.toBool() : key != "animate" || !systemAsksForReducedMotion();
}

} // namespace

void applyCanvasSettings(Canvas& canvas) {
    applySnapSettings(canvas);
    canvas.motion().setEnabled(isSwitchedOn("animate"));
}

void addSettingCommands(Workspace& w) {
    applyCanvasSettings(w.canvas);
    for (const auto& setting : {std::pair(ActionId::Snap, "snap/grid"),
                                {ActionId::SnapShapes, "snap/shapes"},
                                {ActionId::Animate, "animate"}}) {
        const auto store = [&w, key = setting.second](bool on) {
            QSettings().setValue(key, on);
            applyCanvasSettings(w.canvas);
        };
        w.actions.addSwitch(setting.first, store, isSwitchedOn(setting.second));
    }
    w.actions.add(ActionId::GridSize, [&w] { askForGridStep(w); });
    w.actions.add(ActionId::OptimumLimit, [&w] {
        QSettings().setValue("optimum/seconds",
                             QInputDialog::getInt(&w.window, "Time Limit",
                                                  "Seconds to look for the optimum:", optimumSeconds(), 1, 86'400));
    });
    const auto isDark = [] { return QApplication::palette().window().color().lightness() < 128; };
    const auto use = [&w, isDark](const QString& scheme) {
        setColorScheme(scheme);
        w.actions[ActionId::Dark]->setChecked(isDark());
    };
    w.actions.addSwitch(
        ActionId::Dark, [use, isDark](bool) { use(isDark() ? "light" : "dark"); }, isDark());
    w.actions.add(ActionId::SystemColours, [use] { use("system"); });
}

} // namespace stablab
