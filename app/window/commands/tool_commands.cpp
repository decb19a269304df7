#include "app/window/commands/workspace.h"

#include <QActionGroup>

namespace stablab {

void addToolCommands(Workspace& w) {
    auto* group = new QActionGroup(&w.window);
    std::vector makers{makeSelectTool, makeTryTool};
    if (!w.canvas.presenting())
        makers.insert(makers.end(), {makeSegmentTool, makeSquareTool, makeRectangleTool, makeLineTool});
    for (const auto make : makers) {
        const std::shared_ptr<Tool> tool = make();
        const Tool::Info info = tool->info();
        const bool trying = make == makeTryTool;
        const Command command{info.id, info.title, info.key, info.hint, trying ? "Try it yourself" : ""};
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
}

} // namespace stablab
