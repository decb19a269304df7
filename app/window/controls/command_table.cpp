#include "app/window/controls/command_table.h"

#include "app/window/controls/keyboard.h"

#include <map>

namespace stablab {

// clang-format off
const std::vector<CommandGroup>& commandGroups() {
    using enum ActionId;
    static const std::vector<CommandGroup> groups{
    {"&File", {
        {New, "&New Drawing", "Ctrl+N", "Start an empty drawing"},
        {Open, "&Open…", "Ctrl+O", "Open a drawing, a lecture, a table, an Ipe file, or a PDF as slides"},
        {Recent, "Open &Recent", "", "Open a file again"},
        {Import, "&Import Table…", "", "Open a table, and choose its columns, its size of squares and its encoding"},
        {Gallery, "E&xamples…", "Ctrl+G", "Pick an example or a ready-made lecture by its picture"},
        {Generate, "&Generate…", "Ctrl+R", "Make a random instance, harmonic rows or the grid"},
        {},
        {Save, "&Save", "Ctrl+S", "Save all that this window holds to the file in its title"},
        {SaveAs, "Save &As…", "Ctrl+Shift+S", "Save under another name"},
        {Title, "&Title and Notes…", "Shift+F2", "Name the drawing, and say what it shows"},
        {},
        {Export, "&Export…", "Ctrl+E", "Save a figure, slides, a handout, an exercise sheet, a web page or the data"},
        {Print, "&Print…", "Ctrl+P", "Print the picture, or a lecture's handout"},
        {},
        {NewWindow, "New &Window", "Ctrl+Shift+N", "Open another window"},
        {Close, "&Close Window", "Ctrl+W", "Close this window"},
        {Quit, "&Quit", "Ctrl+Q", "Close all windows"},
    }, {
        {ExportSlides, "Export Slides…", "Ctrl+Shift+E", "Save one page for each step"},
    }},
    {"&Edit", {
        {Undo, "&Undo", "Ctrl+Z", "Take back the last edit"},
        {Redo, "&Redo", "Ctrl+Shift+Z Ctrl+Y", "Do it again"},
        {},
        {Cut, "Cu&t", "Ctrl+X", "Move the selected shapes or slide to the clipboard"},
        {Copy, "&Copy", "Ctrl+C", "Copy the selection, or else the slide, for another window or a spreadsheet"},
        {CopyImage, "Copy as &Image", "Ctrl+Shift+C", "Put this step's picture on the clipboard"},
        {Paste, "&Paste", "Ctrl+V", "Add shapes, slides or an image from another window or program"},
        {Duplicate, "Dup&licate", "Ctrl+D", "Copy the selection or the newest shape, and repeat the last copy's move"},
        {Split, "&Split…", "Shift+S", "Cut the selected segments into equal parts with gaps"},
        {Delete, "&Delete", "Del Backspace", "Remove the selection"},
        {},
        {SelectAll, "Select &All", "Ctrl+A", "Select every shape and given line"},
        {Label, "La&bel or Weight…", "F2", "Edit the selected shapes' label, or the selected lines' weight"},
    }, {
        {FlipX, "&Flip Left to Right", "H", "Mirror the selection, or everything"},
        {FlipY, "Flip Top to B&ottom", "Shift+H", "Mirror the selection, or everything"},
        {Align},
        {Distribute},
        {Transpose, "Transpose", "Shift+T", "Swap x and y in the selection, or in everything"},
        {NextShape, "Select Next Shape", "N", "Select the shapes one by one"},
        {PreviousShape, "Select Previous Shape", "Shift+N", "Select the shapes one by one, backwards"},
        {Escape, "Back Out", "Esc", "Call off a drag; else stop playing; else deselect; else go back to Select"},
    }},
    {"&Draw", {
        {Select},
        {Segment},
        {Square},
        {Rectangle},
        {Line},
        {},
        {GridSize, "Grid Si&ze…", "", "Set the grid's size, which is also the step of the arrow keys"},
        {},
        {ListLines, "&Make Lines Editable", "", "Turn the candidates into lines to move and weight", "Make Editable"},
        {AnyLine, "Allow An&y Line", "", "Drop the given lines and go back to the automatic candidates"},
        {Interesting, "Make It &Interesting", "I", "Move or add a few shapes, so that the thresholds matter"},
        {Harder, "Make It &Harder…", "Shift+I", "Move the shapes to raise optimum / LP"},
    }, {
        {Snap, "Snap to &Grid", "G", "Snap to the grid; hold Ctrl to suspend all snapping", "Snap"},
        {SnapShapes, "Snap to &Shapes", "Shift+G", "Snap to other shapes' coordinates, so that they touch exactly"},
        {AddShape, "Add Square", "Shift+U", "Add a unit square in the middle of the view"},
        {AddLine, "Add Line", "Shift+L", "Add a given line in the middle of the view"},
    }},
    {"&View", {
        {Overlay},
        {GapMap, "Gap &Map", "Ctrl+9", "Tint the places where one more unit square would raise the integrality gap"},
        {},
        {Fit, "&Fit", "F Ctrl+0", "Show the whole drawing"},
        {SavedView, "Back to Saved Vie&w", "", "Go back to the method, thresholds, step and view of the file"},
        {},
        {Tables, "Ta&bles", "Ctrl+T", "Edit the shapes and lines as numbers"},
        {Dark, "Dar&k Colours", "", "Use the dark theme or the light one"},
    }, {
        {ZoomIn, "Zoom In", "Ctrl++ Ctrl+=", "Zoom in; so does the wheel"},
        {ZoomOut, "Zoom Out", "Ctrl+-", "Zoom out"},
        {SystemColours, "System Colours", "", "Be light or dark as the desktop is"},
        {Animate, "Animate Steps", "", "Animate what changes from step to step"},
    }},
    {"&Rounding", {
        {More, "&Details", "Shift+M", "Tell each step in full sentences, with the pseudocode"},
        {Predict, "P&redict", "Q", "Let each step ask what comes next before it shows it"},
        {Try},
        {},
        {Even, "&Even Solution", "Shift+E", "Round the most even of the LP's optimal solutions, or else the one Simplex finds"},
        {Programme, "The LP, &Written Out", "Shift+W", "Show this drawing's linear programme and its dual in the panel", "LP"},
        {Compare, "&Compare", "C", "Keep this rounding in grey beside later ones; in Try It, show the answer"},
        {},
        {Optimum, "Find the &Optimum", "O", "Find the cheapest lines with Cbc"},
        {Analysis, "&Analysis…", "", "Experiments on this drawing, and the paper's proofs made live"},
    }, {
        {Previous, "Previous Step", "PgUp", "Go back one step, and then to the slide before"},
        {Next, "Next Step", "PgDown", "Go on one step"},
        {First, "First Step", "Home", "Go to the first step"},
        {PreviousPhase, "Previous Phase", "Shift+PgUp", "Skip back over the lines of an ε-net"},
        {NextPhase, "Next Phase", "Shift+PgDown", "Skip over the lines of an ε-net"},
        {Last, "The Result", "End", "Go to the result, and from there to the last step"},
        {Play, "Play", "Space", "Play or pause the steps"},
        {Method, "Next Method", "M", "Switch to the next method that applies"},
        {RaiseX, "Raise τx", "X", "Raise the threshold of the vertical lines to the next outcome"},
        {LowerX, "Lower τx", "Shift+X", "Lower the threshold of the vertical lines to the next outcome"},
        {RaiseY, "Raise τy", "Y", "Raise the threshold of the horizontal lines to the next outcome"},
        {LowerY, "Lower τy", "Shift+Y", "Lower the threshold of the horizontal lines to the next outcome"},
        {NextBar, "Next Bar", "J", "Choose the bars one by one, to move one with the keys"},
        {PreviousBar, "Previous Bar", "Shift+J", "Choose the bars one by one, backwards"},
        {RaiseBar, "Raise the Bar", "Z", "Pin the chosen bar's line to the next twelfth up"},
        {LowerBar, "Lower the Bar", "Shift+Z", "Pin the chosen bar's line to the next twelfth down"},
        {TypeBar, "Type the Bar's Value…", "Ctrl+J", "Pin the chosen bar's line to any value, or release it with no value"},
        {ReleasePins, "Release All Pins", "Shift+R", "Let the LP choose every line's value again", "Release all"},
        {Link, "Link Thresholds", "K", "Move the two thresholds together, along the pairs that the proof draws from", "Link"},
        {Best, "Best Thresholds", "B Shift+B", "Follow the cheapest thresholds, also through edits", "Find best"},
        {Random, "Random Thresholds", "D", "Draw the thresholds at random, as the proofs do", "Random"},
        {LargeMap, "Large Cost Map", "Shift+C", "Show the cost at all thresholds in the panel, with the paper's curve"},
        {Sweep, "Try All Thresholds", "W", "Move the threshold slowly from 0 to 1"},
        {Prune, "Drop Spare Lines", "P", "Drop each line whose shapes are all stabbed by other lines. The paper does not do this"},
        {BetterDraws, "Draw from the Better Distribution", "", "For Segments, the one found by LP, not the paper's"},
        {Hint, "Hint", "A", "Ask for a hint; again for more"},
        {StartOver, "Start Over", "", "Take back all your lines"},
        {Done, "Done", "", "Leave Try It Yourself; your lines are kept"},
        {Stop, "Cancel Solving", "Ctrl+.", "Stop, and keep the best answer so far", "Cancel"},
        {Resume, "Solve Again", "", "Solve the LP to the end"},
        {OptimumLimit, "Time Limit…", "", "Set how long Cbc may look for the optimum"},
        {AnalysisPage},
    }},
    {"&Slides", {
        {NewSlide, "&New Slide", "Ctrl+L", "Add a copy of this slide; after a picture, an empty drawing"},
        {NewWordSlide, "New &Text Slide", "Ctrl+Shift+L", "Add a slide with only a title and text", "Text"},
        {AddSlides, "&Insert Pages or Files…", "", "Add the pages of a PDF, images, drawings or a lecture as slides"},
        {UpdatePages, "&Update Pages…", "Ctrl+U", "Take the recompiled PDF, and keep your slides and notes in place"},
        {DeleteSlide, "&Delete Slide", "", "Remove this slide", "Delete"},
        {},
        {Variants, "&Variants…", "", "For homework, give each student a different drawing that is as hard as this one"},
        {MarkAnswers, "&Mark Answers…", "", "Check a folder of students' answers to the drawings in this window"},
        {},
        {Present, "&Present", "F5", "Fill the screen, from the start or from where the talk was left"},
        {PresentHere, "Present from &Here", "Shift+F5", "Present from the slide and step on show"},
    }, {
        {NewEmptySlide, "New Slide with an Empty Drawing", "", "Add a slide on which to draw new shapes", "Drawing"},
        {NextSlide, "Next Slide", "Ctrl+PgDown", "Go to the next slide, or with no lecture to the next example"},
        {PreviousSlide, "Previous Slide", "Ctrl+PgUp", "Go to the slide or the example before"},
        {SlideUp, "Move Slide Up", "Ctrl+Shift+Up", "Move this slide one place earlier"},
        {SlideDown, "Move Slide Down", "Ctrl+Shift+Down", "Move this slide one place later"},
    }},
    {"&Help", {
        {FindCommand, "&Find a Command…", "Ctrl+K Ctrl+Shift+P", "Search all commands, and the words on the slides"},
        {Manual, "&Manual", "F1", "Read the manual"},
        {Shortcuts, "&Shortcuts", "Ctrl+/ ?", "List all the keys"},
        {About, "&About StabLab", "", "The version, the paper and the libraries"},
    }, {
        {StartScreen, "Start Screen", "", "Begin again with the problem, on a small drawing"},
    }},
    };
    return groups;
}

const std::vector<Command>& talkCommands() {
    using enum ActionId;
    static const std::vector<Command> commands{
        {Forward, "Next", "PgDown Right Down Space", "The next step, and then the next slide"},
        {Back, "Back", "PgUp Left Up Backspace", "The step before"},
        {Overview, "All slides", "G", "Pick a slide by its picture"},
        {Jump, "Go to the number typed", "Return Enter", "Type a slide's number first"},
        {Blank, "Black screen", "B .", "Hide the slide, and show it again"},
        {Pen, "Pen", "E", "Write on the slide"},
        {Highlighter, "Highlighter", "H", "Mark on the slide"},
        {Wipe, "Wipe the ink, or a new shape", "Del", "Remove the new shape under the pointer, or else the ink"},
        {SideView, "Show the score, the cost plot or the pseudocode", "S", "Show the score, the cost plot or the pseudocode beside the picture"},
        {ResetSlide, "Reset the slide", "R", "Drop this slide's live changes and its ink", "Reset"},
        {SwapScreens, "Swap screens", "Shift+S", "Exchange the slide and the speaker's console"},
        {TalkKeys, "These keys", "F1 ? Shift+?", "List every key of a talk"},
        {EndTalk, "End", "Esc", "Put down the pen or the tool, or else end the talk"},
    };
    return commands;
}
// clang-format on

const Command& commandOf(ActionId id) {
    static const std::map<ActionId, Command> byId = [] {
        std::map<ActionId, Command> all;
        for (const CommandGroup& group : commandGroups())
            for (const auto* rows : {&group.listed, &group.unlisted})
                for (const Command& command : *rows)
                    all[command.id] = command;
        for (const Command& command : talkCommands())
            all[command.id] = command;
        return all;
    }();
    return byId.at(id);
}

QList<QKeySequence> Command::shortcuts() const {
    QList<QKeySequence> all = shortcutsOn(thisSystem, keys);
    using enum QKeySequence::StandardKey;
    for (const QKeySequence::StandardKey standard :
         {New, Open, Save, Print, Undo, Redo, Cut, Copy, Paste, SelectAll, ZoomIn, ZoomOut})
        if (const QList<QKeySequence> usual = QKeySequence::keyBindings(standard);
            !all.isEmpty() && usual.contains(all.front()))
            for (const QKeySequence& key : usual)
                if (!all.contains(key))
                    all << key;
    return all;
}

} // namespace stablab
