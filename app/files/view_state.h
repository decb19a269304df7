#pragma once

#include "app/files/drawing.h"

#include <QRectF>

#include <array>

namespace stablab {

/// What is laid over the shapes.
struct Overlays {
    bool candidates = true;
    bool values = true;
    bool taken = true;
    bool states = true;
    bool prices = false;
    bool optimum = false;
    bool labels = true;
    bool legend = true;
    bool operator==(const Overlays&) const = default;
};

struct OverlayInfo {
    bool Overlays::*flag;
    const char* key; ///< In files and on the command line.
    const char* title;
};

inline constexpr std::array<OverlayInfo, 8> allOverlays{{
    {&Overlays::candidates, "candidates", "&Candidate Lines"},
    {&Overlays::values, "values", "LP &Values"},
    {&Overlays::taken, "taken", "&Taken Lines"},
    {&Overlays::states, "states", "Shape &States"},
    {&Overlays::prices, "prices", "&Dual Prices"},
    {&Overlays::optimum, "optimum", "True &Optimum"},
    {&Overlays::labels, "labels", "Shape &Labels"},
    {&Overlays::legend, "legend", "Le&gend"},
}};

/// A place in the lesson that stays meaningful when the drawing or the method changes.
struct LessonPlace {
    QString phase; ///< Empty for the last step.
    int index = 0;
    bool operator==(const LessonPlace&) const = default;
};

/// How the window showed a drawing: the `view` of a .stab file.
struct ViewState {
    /// Empty for the default of the drawing's kind.
    QString method;
    /// With neither, the sliders follow the best thresholds.
    PerAxis<std::optional<double>> tau;
    std::optional<bool> linked;
    bool prune = false;
    LessonPlace step;
    /// Whether Try It is open.
    bool trying = false;
    Overlays overlays;
    /// The part of the plane on show, from (left, top) = its least x and y. Without it, all the shapes.
    std::optional<QRectF> region;
    UnknownKeys unknown;
    bool operator==(const ViewState&) const = default;
};

} // namespace stablab
