#pragma once

#include "solver/lp/guess.h"

namespace stablab {

/// A restarted, reflected Halpern iteration of the primal-dual hybrid gradient method, with diagonal step sizes.
/// It needs no matrix: A·x is a prefix sum and Aᵀ·y a difference array, so an iteration is O(n + m).
/// It uses only the incidence's weights and spans.
class FirstOrder {
public:
    FirstOrder(const Incidence& incidence, const Guess& start);

    void iterate(int count);
    int iterations() const { return iterations_; }
    /// For a start that took this many iterations to reach, which makes early restarts pointless.
    void assumeProgress(int iterations) { iterations_ = iterations; }
    /// Non-negative, and closer to optimal and feasible the longer it has run.
    Guess guess() const;

private:
    /// The values or the prices, as plain arrays that the compiler can vectorise over.
    struct Side {
        std::vector<float> point;
        /// Where the point was at the last restart.
        std::vector<float> anchor;
        /// The result of the plain method's step, which unlike the point is never negative.
        std::vector<float> projected;
        std::vector<float> stepSize;
        /// The direction in which each entry is pushed: a line's load less its weight, or what a shape lacks of 1.
        std::vector<float> push;

        void add(double start, double step);
        void advance(float scale, float pull);
        double squaredDistance(const std::vector<float>& from) const;
    };
    /// The lines of both axes share one numbering. Each axis has `stride_` places, of which the last at least is idle.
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
    /// Holds the loads' differences, and then the values' prefix sums.
    std::vector<double> sums_;
    /// How much larger the prices' steps are than the values'.
    double balance_ = 1;
    int iterations_ = 0;
    int sinceRestart_ = 0;
    double firstResidual_ = 0;
    double lastResidual_ = 0;
};

} // namespace stablab
