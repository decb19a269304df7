#include "app/window/commands/workspace.h"

#include <QActionGroup>

namespace stablab {

namespace {

/// A tool that draws would hide a step's chart. So Select stands in for it until the lesson has passed the chart.
void setToolsAsideForCharts(Workspace& w, QActionGroup* tools) {
    const auto aside = std::make_shared<QAction*>();
    QObject::connect(tools, &QActionGroup::triggered, tools, [aside] { *aside = nullptr; });
    QObject::connect(&w.session, &Session::progressChanged, tools, [&w, tools, aside] {
        const bool chart = w.session.picture().reveal.chart != Chart::None;
        if (w.session.attempt() != nullptr) {
            *aside = nullptr;
        } else if (chart && !w.canvas.tool().picks() && !w.canvas.inGesture()) {
            *aside = tools->checkedAction();
            w.actions[ActionId::Select]->setChecked(true);
        } else if (!chart && *aside != nullptr && !w.canvas.inGesture()) {
            std::exchange(*aside, nullptr)->setChecked(true);
        }
    });
}

} // namespace

void addToolCommands(Workspace& w) {
    auto* group = new QActionGroup(&w.window);
    std::vector makers{makeSelectTool, makeTryTool, makeSegmentTool, makeSquareTool};
    if (!w.canvas.presenting())
        makers.insert(makers.end(), {makeRectangleTool, makeLineTool});
    for (const auto make : makers) {
        const std::shared_ptr<Tool> tool = make();
        const Tool::Info info = tool->info();
        const bool trying = make == makeTryTool;
        const bool keyIsTaken = w.canvas.presenting() && make == makeSegmentTool; // In a talk, S turns the side view.
        const Command command{info.id, info.title, keyIsTaken ? "L" : info.key, info.hint,
                              trying ? "Try it yourself" : ""};
        QAction* action = group->addAction(w.actions.addSwitch(command, [&w, trying](bool) {
            const bool wasTrying = w.session.attempt() != nullptr;
            if (!trying && !wasTrying)
                return;
            w.player.setPlaying(false);
            w.document.interrupt();
            w.document.select({});
            w.session.setTrying(!wasTrying); // The Try It shortcut also closes Try It.
        }));
        QObject::connect(action, &QAction::toggled, &w.canvas, [&w, tool](bool on) {
            if (on)
                w.canvas.setTool(tool);
        });
    }
    w.actions[ActionId::Select]->trigger();
    QObject::connect(&w.session, &Session::progressChanged, group, [&w, group] {
        group->setEnabled(w.deck.slide().showsDrawing());
        if (const bool trying = w.session.attempt() != nullptr; trying != w.actions[ActionId::Try]->isChecked())
            w.actions[trying ? ActionId::Try : ActionId::Select]->setChecked(true);
    });
    setToolsAsideForCharts(w, group);
}

} // namespace stablab
