#pragma once

#include "app/window/controls/action_id.h"

#include <QKeySequence>

#include <vector>

namespace stablab {

struct Command {
    ActionId id = ActionId::None;
    /// Empty in the row of one that brings its own words, such as a tool.
    QString text;
    /// As Qt spells them, with spaces between.
    QString keys;
    QString tip;
    /// For buttons, if the menu's text is too long.
    QString shortText;

    /// With all the keys that this platform has for a standard command, such as Shift+Insert for Paste.
    QList<QKeySequence> shortcuts() const;
};

struct CommandGroup {
    QString title;
    /// The entries of the menu of that title. An empty row is a gap.
    std::vector<Command> listed;
    /// These have a button or a key, and Find a Command offers them.
    std::vector<Command> unlisted;
};

/// The editor's commands, by menu.
const std::vector<CommandGroup>& commandGroups();
/// Those that exist only in a talk, where they take their keys from any other.
const std::vector<Command>& talkCommands();
/// The id must have a row.
const Command& commandOf(ActionId id);

} // namespace stablab
