#pragma once

#include "solver/lp/guess.h"

namespace stablab {

/// A restarted, reflected Halpern iteration of the primal-dual hybrid gradient method (PDHG), with diagonal step sizes.
/// The constraint matrix A is never built: A·x comes from prefix sums and Aᵀ·y from a difference array, so an iteration
/// is O(n + m). Reads only the incidence's weights and spans.
class FirstOrder {
public:
    FirstOrder(const Incidence& incidence, const Guess& start);

    void iterate(int count);
    int iterations() const { return iterations_; }
    /// Sets the iteration count for a warm start that took this many iterations to reach, which avoids needless early
    /// restarts.
    void assumeProgress(int iterations) { iterations_ = iterations; }
    /// The current primal and dual estimates. They are non-negative, and approach feasibility and optimality as the
    /// method runs.
    Guess guess() const;

private:
    /// The primal variables (`values_`) or the dual variables (`prices_`), as plain arrays that the compiler can
    /// vectorise over.
    struct Side {
        std::vector<float> point;
        /// Where the point was at the last restart.
        std::vector<float> anchor;
        /// The result of the last plain PDHG step. Unlike `point`, it is never negative.
        std::vector<float> projected;
        std::vector<float> stepSize;
        /// The step direction: a line's negated reduced cost, or a shape's constraint violation 1 − x(r) − y(r).
        std::vector<float> push;

        void add(double start, double step);
        void advance(float scale, float pull);
        double squaredDistance(const std::vector<float>& from) const;
    };
    /// A shape's two ranges of lines, in a numbering that both axes share. Each axis has `stride_` slots, of which at
    /// least the last is padding.
    struct Row {
        int xFirst, xStop, yFirst, yStop;
    };

    void step();
    double measuredStep();
    void restart();

    PerAxis<int> lineCount_;
    int stride_;
    std::size_t shapeCount_;
    std::vector<Row> rows_;
    std::vector<ShapeId> shapeOfRow_;
    std::vector<float> weights_;
    Side values_;
    Side prices_;
    /// Scratch space for a step: first the difference array of the dual variables, then the prefix sums of the primal
    /// ones.
    std::vector<double> sums_;
    /// The primal weight: dual step sizes are multiplied by it, and primal step sizes are divided by it.
    double balance_ = 1;
    int iterations_ = 0;
    int sinceRestart_ = 0;
    double firstResidual_ = 0;
    double lastResidual_ = 0;
};

} // namespace stablab
