#pragma once

#include "app/files/view_state.h"
#include "solver/rounding/rounding.h"

#include <limits>

namespace stablab {

/// A picture that stands in place of the drawing. app/figures/charts draws them.
enum class Chart {
    None,
    Graph,       ///< A drawing of points beside the graph whose edges they are.
    Groups,      ///< The shapes of each net, apart.
    Sums,        ///< Each shape at (x(r), y(r)).
    Strip,       ///< The values of one net's lines, end to end.
    Stretches,   ///< With each shape's stretch of them.
    Comb,        ///< With the comb, which the knob shifts.
    Tally,       ///< With how long each line is hit while the comb slides as far as the knob.
    NetCost,     ///< The values, the comb's expected cost and the net's cost, as lengths.
    Bound,       ///< The LP, the cost and the bound, as lengths.
    VerticalPay, ///< A vertical line's charge, at the two thresholds of the knobs.
    Pay,         ///< The same for both directions, with one knob or two.
    FourDraws,
    FourMean,
    FourTable,
    PaperMean,
    PayOverTau,  ///< The charges of two lines at each threshold of the method `parallel`.
    PayLevelled, ///< The expectations of those charges.
    NetSizes,    ///< One net's size at each threshold.
    Levels,      ///< With the disjoint projections that force each level.
    Cuts,        ///< The projections among the cuts, which the knob shifts.
    NearCuts,    ///< With the values near those.
    WorstBlock,
    Chain,
};

/// A number in a chart that can be dragged. It changes nothing but that chart.
struct Knob {
    QString name;
    double value = 0;
    double low = 0;
    double high = 1;
    /// How far a key moves it. The web page has a picture for each such place.
    double step = 0.1;
    /// Whether `high` is the same as `low`.
    bool wraps = false;

    /// The nearest value that it can have.
    double allowed(double wanted) const;
    bool operator==(const Knob&) const = default;
};

/// A line of the chain that ends a proof.
struct Inequality {
    enum class Basis { Proved, Computed, Cited };
    /// As a formula: "≤ 2 × LP".
    QString relation;
    QString reason;
    /// The step that argues it. A link leads there only if that step is on show.
    LessonPlace step;
    Basis basis = Basis::Proved;
};

/// How much of a rounding a picture shows. The default is all of it.
struct Reveal {
    static constexpr int all = std::numeric_limits<int>::max();

    /// The margins hold the shapes' projections in lanes, as there are no values yet.
    bool lanes = false;
    bool candidates = true;
    bool values = true;
    /// Shows the prices even if their overlay is off.
    bool prices = false;
    /// Shows the optimum even if its overlay is off.
    bool optimum = false;
    /// The lines bear the names of their variables. The shape under discussion bears that of its constraint, and so
    /// does every shape of a small drawing.
    bool names = false;
    bool rules = true;
    bool takenByThreshold = true;
    /// Stabbed shapes recede. A question about them must not give that away.
    bool states = true;
    /// Shapes are tinted by the net that must stab them.
    bool sorted = true;
    /// How many lines of each net.
    PerAxis<int> netLines{all, all};
    /// Pruning has happened, and what is still open is missed.
    bool finished = true;
    /// The net that is being built, or that a chart is about. The picture is then as that net sees it.
    std::optional<Axis> viewpoint;

    /// The shape under discussion, which gets a ring.
    std::optional<ShapeId> focusShape;
    /// Whether every shape that forced a line of the viewpoint's net gets a ring too.
    bool ringsForcing = false;
    std::optional<LineRef> focusLine;
    /// The place of a line that is no candidate, and that can slide to `focusLine` without losing a shape.
    std::optional<double> strayLine;

    Chart chart = Chart::None;
    std::vector<Knob> knobs;
    /// The first has only the quantity that is bounded.
    std::vector<Inequality> chain;

    static Reveal nothing() {
        return {.candidates = false,
                .values = false,
                .rules = false,
                .takenByThreshold = false,
                .sorted = false,
                .netLines = {0, 0},
                .finished = false};
    }
};

/// Why a line is taken, as far as the lesson has come.
Reason reasonRevealed(const Rounding& rounding, const Reveal& reveal, LineRef line);

} // namespace stablab
