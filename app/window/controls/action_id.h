#pragma once

namespace stablab {

/// Names a command, so that a button, a menu or another command can find it.
enum class ActionId {
    /// For a command that nothing looks up, and for a gap in a list of commands.
    None,
    // clang-format off
    About, AddLine, AddShape, Animate, AnyLine, Best, Close, Compare, Copy, CopyImage, Cut, Delete, Done, Duplicate,
    Escape, ExportData, ExportFigure, ExportPage, ExportSlides, First, Fit, FlipX, FlipY, Gallery, Generate, GridDraws,
    GridSize, Harder, Hint, Predict, StartScreen, Import, Interesting, Label, Last, Line, Link, ListLines, Manual, Method, New, NewWindow, Next,
    NextExample, NextPage, NextPhase, NextShape, Open, Optimum, OptimumLimit, Paste, Play, Present, Previous,
    PreviousExample, PreviousPage, PreviousPhase, PreviousShape, Prune, Quit, Random, Rectangle, Redo, Resume, Save,
    SaveAs, SavedView, Segment, Select, SelectAll, Shortcuts, Snap, SnapShapes, Square, StartOver, Stop, Sweep, Tables,
    Transpose, Try, Undo, ZoomIn, ZoomOut,
    // clang-format on
};

} // namespace stablab
