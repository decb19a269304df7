#include "solver/bounds/worst_family.h"

// Reparametrise the real line by cumulative mass, so that it becomes [0, 1] and an interval's length is its mass. A set
// of intervals then corresponds to unit intervals exactly if none lies strictly inside another. An LP maximises the sum
// of the levels' least lengths. Whenever its solution nests one interval inside another, the search branches on which
// of the two starts and ends first.

#include "solver/lp/fractions.h"
#include "solver/lp/simplex.h"

#include <ClpSimplex.hpp>

#include <algorithm>
#include <cmath>
#include <numeric>

namespace stablab {
namespace {

int leftOf(int interval) {
    return 2 * interval;
}

int rightOf(int interval) {
    return 2 * interval + 1;
}

/// Returns the left ends of unit intervals that intersect exactly when the given intervals overlap, by solving the
/// difference constraints with Bellman-Ford. Each given interval is a pair (left, right), and none may lie strictly
/// inside another.
std::vector<Rational> unitLeftEnds(const std::vector<std::pair<std::int64_t, std::int64_t>>& intervals) {
    const std::size_t count = intervals.size();
    for (const int side : {2, 4, 5, 8, 10, 20, 25, 50, 100, 200}) {
        std::vector<int> lefts(count);
        for (std::size_t pass = 0; pass <= count; ++pass) {
            const std::vector<int> before = lefts;
            for (std::size_t i = 0; i < count; ++i)
                for (std::size_t j = 0; j < count; ++j)
                    if (intervals[i].second <= intervals[j].first)
                        lefts[j] = std::max(lefts[j], lefts[i] + side + 1);
                    else
                        lefts[i] = std::max(lefts[i], lefts[j] - side);
            if (lefts != before)
                continue;
            std::vector<Rational> ends(count);
            std::ranges::transform(lefts, ends.begin(), [&](int left) { return Rational(left, side); });
            return ends;
        }
    }
    throw SolverError("the worst family cannot be drawn with unit intervals");
}

class FamilySearch {
public:
    FamilySearch(int levels, const Stop& stop, const std::function<void(double)>& progress,
                 const std::function<void(const LeafProof&)>& onLeaf)
        : levels_(levels), count_(levels * (levels + 1) / 2), stop_(stop), progress_(progress), onLeaf_(onLeaf) {
        SparseVectors columns; // Each interval's two ends, and then each level's least length.
        for (int column = 0; column < 2 * count_ + levels; ++column)
            columns.close(0, 1, column < 2 * count_ ? 0 : -1);
        simplex_.addColumns(columns);
        for (const Row& row : LeafProof::ofEveryFamily(levels).rows)
            require(row);
    }

    std::optional<WorstFamily> run() {
        if (!explore(1))
            return std::nullopt;
        std::vector<std::pair<std::int64_t, std::int64_t>> intervals(count_);
        for (int i = 0; i < count_; ++i)
            intervals[i] = {best_[leftOf(i)], best_[rightOf(i)]};
        const std::vector<Rational> lefts = unitLeftEnds(intervals);
        WorstFamily worst{{}, {numerator_, denominator_}, nodes_};
        for (auto next = lefts.begin(); next != lefts.end(); next += std::ssize(worst.family))
            worst.family.emplace_back(next, next + std::ssize(worst.family) + 1);
        if (!worst.isAttained())
            throw SolverError("the worst family is not worth what the search found");
        return worst;
    }

private:
    using Row = LeafProof::Row;

    void require(Row row) {
        SparseVectors sparse;
        sparse.put(row.more);
        sparse.put(row.less, -1);
        if (row.alsoLess >= 0)
            sparse.put(row.alsoLess, -1);
        sparse.close(0, unbounded);
        simplex_.addRows(sparse);
        rows_.push_back(row);
    }

    /// The first pair of intervals, in level order, of which one lies strictly inside the other. Branching in this
    /// order keeps the tree smallest.
    std::optional<std::pair<int, int>> nestedPair() const {
        const std::span<const double> z = simplex_.values();
        const auto inside = [&](int a, int b) {
            return z[leftOf(b)] < z[leftOf(a)] - 1e-8 && z[rightOf(a)] < z[rightOf(b)] - 1e-8;
        };
        for (int b = 1; b < count_; ++b)
            for (int a = 0; a < b; ++a)
                if (inside(a, b) || inside(b, a))
                    return std::pair(a, b);
        return std::nullopt;
    }

    void checkLeaf() const {
        constexpr std::int64_t scale = std::int64_t{1} << 36;
        std::vector<double> duals(rows_.size());
        std::ranges::transform(simplex_.duals(), duals.begin(), [](double dual) { return std::clamp(dual, 0.0, 1e3); });
        LeafProof proof{levels_, rows_, std::vector<std::int64_t>(duals.size()), scale};
        std::ranges::transform(duals, proof.weights.begin(), [](double dual) { return std::llround(dual * scale); });
        if (const Rational best(numerator_, denominator_); !proof.proves(best)) {
            // If the leaf's bound ties with the best value, rounded dual variables do not prove it, so recover exact
            // ones.
            if (const std::optional<CommonFractions> exact = guessFractions(duals))
                proof = {levels_, rows_, exact->numerators, exact->denominator};
            if (!proof.proves(best))
                throw SolverError("a leaf of the search for the worst family could not be proven");
        }
        if (onLeaf_)
            onLeaf_(proof);
    }

    void takeAsBest() {
        std::vector<double> values(simplex_.values().size());
        std::ranges::transform(simplex_.values(), values.begin(), [](double value) { return std::max(0.0, value); });
        const std::optional<CommonFractions> exact = guessFractions(values);
        if (!exact)
            throw SolverError("a family of the search has no exact value");
        best_ = exact->numerators;
        numerator_ = std::reduce(best_.end() - levels_, best_.end());
        denominator_ = exact->denominator;
    }

    /// Searches the current subtree, which counts as the fraction `share` of the whole tree. Returns false if stopped.
    bool explore(double share) {
        if (stop_.due())
            return false;
        if (++nodes_ % 512 == 0 && progress_)
            progress_(done_);
        simplex_.solveDual();
        const bool better =
            -simplex_.objective() > static_cast<double>(numerator_) / static_cast<double>(denominator_) + 1e-9;
        const std::optional<std::pair<int, int>> pair = better ? nestedPair() : std::nullopt;
        if (!pair) {
            if (better)
                takeAsBest();
            checkLeaf();
            done_ += share;
            return true;
        }
        ClpSimplex& clp = simplex_.clp();
        const std::vector<unsigned char> basis(clp.statusArray(),
                                               clp.statusArray() + clp.numberColumns() + clp.numberRows());
        for (const auto& [first, second] : {*pair, std::pair(pair->second, pair->first)}) {
            const std::array added{clp.numberRows(), clp.numberRows() + 1};
            for (const Row& row : LeafProof::inOrder(first, second))
                require(row);
            if (!explore(share / 2))
                return false;
            clp.deleteRows(2, added.data());
            rows_.resize(rows_.size() - 2);
            clp.copyinStatus(basis.data());
        }
        return true;
    }

    int levels_;
    int count_;
    const Stop& stop_;
    const std::function<void(double)>& progress_;
    const std::function<void(const LeafProof&)>& onLeaf_;
    Simplex simplex_;
    std::vector<Row> rows_;
    /// The best family's column values and its γ, as numerators over `denominator_`.
    std::vector<std::int64_t> best_;
    std::int64_t numerator_ = 0;
    std::int64_t denominator_ = 1;
    std::int64_t nodes_ = 0;
    double done_ = 0;
};

} // namespace

bool WorstFamily::isAttained() const {
    return !faultyLevel(family) && std::abs(solveFamily(family).gamma - gamma.toDouble()) <= 1e-7;
}

LeafProof LeafProof::ofEveryFamily(int levels) {
    const int lengths = levels * (levels + 1);
    LeafProof proof{levels};
    for (int level = 0, interval = 0; level < levels; ++level) {
        for (int index = 0; index <= level; ++index, ++interval) {
            proof.rows.push_back({rightOf(interval), leftOf(interval), lengths + level});
            if (index > 0)
                proof.rows.push_back({leftOf(interval), rightOf(interval - 1)});
        }
        // Dropping an interval from a level gives a valid previous level, so least lengths may be assumed not to rise.
        if (level > 0)
            proof.rows.push_back({lengths + level - 1, lengths + level});
    }
    return proof;
}

std::array<LeafProof::Row, 2> LeafProof::inOrder(int first, int second) {
    return {{{leftOf(second), leftOf(first)}, {rightOf(second), rightOf(first)}}};
}

/// By weak duality any non-negative row weights give an upper bound, because every column lies in [0, 1].
bool LeafProof::proves(const Rational& bound) const {
    std::vector<std::int64_t> gain(static_cast<std::size_t>(levels) * (levels + 2));
    std::fill(gain.end() - levels, gain.end(), scale);
    for (std::size_t i = 0; i < rows.size(); ++i) {
        const std::int64_t weight = std::max<std::int64_t>(0, weights[i]);
        gain[rows[i].more] += weight;
        gain[rows[i].less] -= weight;
        if (rows[i].alsoLess >= 0)
            gain[rows[i].alsoLess] -= weight;
    }
    std::erase_if(gain, [](std::int64_t part) { return part < 0; });
    return Rational(std::reduce(gain.begin(), gain.end()), scale) <= bound;
}

std::optional<WorstFamily> worstFamily(int levels, const Stop& stop, const std::function<void(double)>& progress,
                                       const std::function<void(const LeafProof&)>& onLeaf) {
    return FamilySearch(levels, stop, progress, onLeaf).run();
}

} // namespace stablab
