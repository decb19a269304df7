#pragma once

namespace stablab {

/// Names a command, so that a button, a menu or another command can find it. command_table.cpp has their words and
/// keys.
enum class ActionId {
    /// Marks a command that is never looked up, or a separator in a list of commands.
    None,
    // clang-format off
    About, AddLine, AddShape, AddSlides, Align, Analysis, AnalysisPage, Animate, AnyLine, Back, Best, BetterDraws,
    Blank, Close, Compare, Copy, CopyImage, Cut, Dark, Delete, DeleteSlide, Distribute, Done, Duplicate, EndTalk,
    Escape, Even, Export, ExportSlides, FindCommand, First, Fit, FlipX, FlipY, Forward, Gallery, GapMap, Generate,
    GridSize, Harder, Highlighter, Hint, Import, Interesting, Jump, Label, LargeMap, Last, Line, Link, ListLines,
    LowerBar, LowerX, LowerY, Manual, MarkAnswers, Method, More, New, NewEmptySlide, NewSlide, NewWindow, NewWordSlide,
    Next, NextBar, NextPhase, NextShape, NextSlide, Open, Optimum, OptimumLimit, Overlay, Overview, Paste, Pen, Play,
    Predict, Present, PresentHere, Previous, PreviousBar, PreviousPhase, PreviousShape, PreviousSlide, Print, Programme,
    Prune, Quit, RaiseBar, RaiseX, RaiseY, Random, Recent, Rectangle, Redo, ReleasePins, ResetSlide, Resume, Save,
    SaveAs, SavedView, Segment, Select, SelectAll, Shortcuts, SideView, SlideDown, SlideUp, Snap, SnapShapes, Split,
    Square, StartOver, StartScreen, Stop, SwapScreens, Sweep, SystemColours, Tables, TalkKeys, Title, Transpose, Try,
    TypeBar, Undo, UpdatePages, Variants, Wipe, ZoomIn, ZoomOut,
    // clang-format on
};

} // namespace stablab
