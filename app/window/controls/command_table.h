#pragma once

#include "app/window/controls/action_id.h"

#include <QKeySequence>

#include <vector>

namespace stablab {

struct Command {
    ActionId id = ActionId::None;
    /// The menu text. It is empty for a command that supplies its own, such as a tool.
    QString text;
    /// The shortcuts in QKeySequence's notation, separated by spaces.
    QString keys;
    QString tip;
    /// The text for a button, if the menu text is too long.
    QString shortText;

    /// Returns `keys`, plus this platform's other keys for a standard command, such as Shift+Insert for Paste.
    QList<QKeySequence> shortcuts() const;
};

struct CommandGroup {
    QString title;
    /// The entries of the menu named `title`. An empty row is a separator.
    std::vector<Command> listed;
    /// Commands with no menu entry. They have a button or a key, and Find a Command offers them.
    std::vector<Command> unlisted;
};

/// The editor's commands, by menu.
const std::vector<CommandGroup>& commandGroups();
/// The commands that exist only in a talk, where their shortcuts override those of other commands.
const std::vector<Command>& talkCommands();
/// Returns the row of the command table for `id`, which must have one.
const Command& commandOf(ActionId id);

} // namespace stablab
