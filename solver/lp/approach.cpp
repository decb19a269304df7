#include "solver/lp/approach.h"

#include "solver/lp/frontier.h"

#include <algorithm>

namespace stablab {
namespace {

/// A round on all the shapes runs this many iterations, or a sixth of the iterations so far if that is more.
constexpr int shortestRound = 80;
/// A round on a subset runs at least this many iterations, since building the subproblem takes about as long as they
/// do.
constexpr int shortestSubsetRound = 120;
constexpr int longestSubsetRound = 100'000;
/// For how many rounds a shape stays in the subset after it last looked tight.
constexpr char fullLease = 4;
/// A shape's constraint is treated as tight if x(r) + y(r) is below this value.
constexpr double tightCover = 1.01;
/// About how many of the shapes that join in one round may overlap at a line.
constexpr int joiningDensity = 32;
/// The subset has settled when fewer than one in this many of its shapes are new.
constexpr std::size_t settledRatio = 20;

void iterateUnlessStopped(FirstOrder& method, int count, const Stop& stop) {
    for (const int end = method.iterations() + count; method.iterations() < end && !stop.due();)
        method.iterate(1);
}

} // namespace

Approach::Approach(const Incidence& incidence)
    : incidence_(incidence), guess_(incidence), lease_(incidence.spans.size()) {
    if (!fewShapesBind(incidence))
        whole_.emplace(incidence, guess_);
}

void Approach::advance(const Stop& stop) {
    if (!whole_)
        return advanceOnSubset(stop);
    const int count = std::max(shortestRound, whole_->iterations() / 6);
    iterateUnlessStopped(*whole_, count, stop);
    iterations_ += count;
    guess_ = whole_->guess();
}

void Approach::advanceOnSubset(const Stop& stop) {

    const PerShape<double> cover = coverOf(incidence_, guess_.values);
    for (const ShapeId shape : lease_.ids())
        if (lease_[shape] > 0)
            lease_[shape] = guess_.prices[shape] > 0 || cover[shape] < tightCover
                                ? fullLease
                                : static_cast<char>(lease_[shape] - 1);
    const std::vector<ShapeId> lacking = lackingShapes(incidence_, cover, lease_, 1, joiningDensity);
    for (const ShapeId shape : lacking)
        lease_[shape] = fullLease;
    std::vector<ShapeId> shapes;
    for (const ShapeId shape : lease_.ids())
        if (lease_[shape] > 0)
            shapes.push_back(shape);
    if (2 * shapes.size() > lease_.size()) {
        whole_.emplace(incidence_, guess_);
        return advance(stop);
    }
    // While the subset is still changing, solving it accurately would be wasted work, so the rounds grow slowly.
    const bool settled = lacking.size() * settledRatio < shapes.size();
    subsetRound_ = std::max(shortestSubsetRound,
                            settled ? std::min(subsetRound_ * 3 / 2, longestSubsetRound) : subsetRound_ * 21 / 20);
    const Subproblem part(incidence_, std::move(shapes), guess_);
    FirstOrder method(part.incidence(), part.restricted(guess_));
    method.assumeProgress(iterations_);
    iterateUnlessStopped(method, subsetRound_, stop);
    iterations_ += subsetRound_;
    guess_ = part.extended(method.guess());
}

} // namespace stablab
