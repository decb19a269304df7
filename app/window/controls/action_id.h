#pragma once

namespace stablab {

/// Names a command, so that a button, a menu or another command can find it.
enum class ActionId {
    /// For a command that nothing looks up, and for a gap in a list of commands.
    None,
    // clang-format off
    About, AddLine, AddShape, AddToLecture, AddWords, Animate, AnyLine, Best, Close, CloseLecture, Compare, Copy,
    CopyImage, Cut, Delete, DeleteSlide, Done, Duplicate, DuplicateSlide, Escape, ExportData, ExportFigure,
    ExportHandout, ExportPage, ExportSheet, ExportSlides, ExportWeb, First, Fit, FlipX, FlipY, Gallery, Generate,
    GridDraws, GridSize, Harder, Hint, Import, Interesting, Label, Last, Line, Link, ListLines, Manual, Method, New,
    NewWindow, Next, NextExample, NextPage, NextPhase, NextShape, Open, Optimum, OptimumLimit, OwnDrawing, Paste, Play,
    Predict, Present, PresentHere, Previous, PreviousExample, PreviousPage, PreviousPhase, PreviousShape, Print, Prune,
    Quit, Random, Rectangle, Redo, Resume, Save, SaveAs, SavedView, Segment, Select, SelectAll, Shortcuts, SlideDown,
    SlideUp, Snap, SnapShapes, Square, StartOver, StartScreen, Stop, Sweep, Tables, Transpose, Try, Undo, ZoomIn,
    ZoomOut,
    // clang-format on
};

} // namespace stablab
