#pragma once

#include "app/files/drawing.h"
#include "app/files/lesson_place.h"
#include "solver/lp/choice.h"

#include <QRectF>

#include <array>
#include <cmath>

namespace stablab {

/// Which optional layers are drawn with the shapes.
struct Overlays {
    bool candidates = true;
    bool values = true;
    bool taken = true;
    bool states = true;
    bool prices = false;
    bool optimum = false;
    bool labels = true;
    bool legend = false;
    // The window always has these two, so they matter only in a figure.
    bool margins = true;
    bool score = false;
    bool operator==(const Overlays&) const = default;
};

struct OverlayInfo {
    bool Overlays::*flag;
    const char* key; ///< In files and on the command line.
                     /// For the View menu. Null for a part of figures, which only the Export dialog offers.
    const char* title = nullptr;
    const char* tip = nullptr;
};

inline constexpr std::array<OverlayInfo, 10> allOverlays{{
    {&Overlays::candidates, "candidates", "&Candidate Lines", "Show or hide the candidate lines"},
    {&Overlays::values, "values", "LP &Values", "Show or hide the LP values"},
    {&Overlays::taken, "taken", "&Taken Lines", "Show or hide the taken lines"},
    {&Overlays::states, "states", "Shape &States", "Show or hide the shape states"},
    {&Overlays::prices, "prices", "&Dual Prices", "Show or hide the dual prices"},
    {&Overlays::optimum, "optimum", "True &Optimum", "Show or hide the true optimum"},
    {&Overlays::labels, "labels", "Shape &Labels", "Show or hide the shape labels"},
    {&Overlays::legend, "legend", "Le&gend", "Show or hide the legend"},
    {&Overlays::margins, "margins"},
    {&Overlays::score, "score"},
}};

/// Whether moving one threshold moves the other.
enum class Link {
    /// They are linked if the method is meant for τx + τy = 1 and the given thresholds add up to 1.
    Unstated,
    /// They are linked if the method is meant for τx + τy = 1. τy then follows τx, whatever was given for it.
    ByMethod,
    On,
    Off,
};

/// What decides the rounding of a drawing.
struct RoundingChoices {
    /// Empty for the default of the drawing's kind.
    QString method;
    /// If neither threshold is set, the sliders follow the best thresholds.
    PerAxis<std::optional<double>> tau;
    /// Whether those thresholds were drawn at random.
    bool drawn = false;
    Link link = Link::Unstated;
    bool prune = false;
    /// Whether random thresholds for `segments` come from the distribution found by LP, not from the paper's. A lecture
    /// saves it among a slide's settings, and a .stab file not at all.
    bool betterDraws = false;
    /// Which of the LP's optimal solutions is rounded. A file without this setting means the corner (basic) solution.
    SolutionKind solution = SolutionKind::Corner;
    /// Whether both thresholds are given, and their sum is not 1.
    bool breaksComplement() const { return tau.x && tau.y && std::abs(*tau.x + *tau.y - 1) > 1e-9; }
    bool operator==(const RoundingChoices&) const = default;
};

/// How the window showed a drawing: the `view` of a .stab file.
struct ViewState : RoundingChoices {
    LessonPlace step;
    /// Whether Try It is open.
    bool trying = false;
    Overlays overlays;
    /// The visible part of the plane, where (left, top) is its least x and y. If unset, the view fits all the shapes.
    std::optional<QRectF> region;
    UnknownKeys unknown;
    bool operator==(const ViewState&) const = default;

    /// Returns this view with the rounding choices and the overlays of `other`. The step, Try It and the region stay.
    ViewState withChoicesOf(const ViewState& other) const {
        return {static_cast<const RoundingChoices&>(other), step, trying, other.overlays, region, unknown};
    }
};

inline const char* solutionName(SolutionKind kind) {
    return kind == SolutionKind::Even ? "even" : "corner";
}

/// The view for a drawing that the window creates, generates or imports. It uses the even solution, with which the
/// threshold sliders are more likely to have an effect.
inline ViewState freshView() {
    ViewState view;
    view.solution = SolutionKind::Even;
    return view;
}

/// The view for a task. It opens in Try It, so that the answer is hidden.
inline ViewState taskView() {
    ViewState view;
    view.trying = true;
    return view;
}

} // namespace stablab
