#include "solver/lp/solve.h"
#include "solver/rounding/outcomes.h"
#include "solver/search/moves.h"
#include "solver/search/search.h"

#include <algorithm>
#include <cmath>

namespace stablab {
namespace {

constexpr int valuesWanted = 3;

/// Whether the default method's cost differs between two cells of its thresholds. A cost that occurs only at a single
/// threshold value does not count, since a user would hardly hit that value with a slider.
bool thresholdsMatter(const Relaxation& relaxation) {
    const Method& method = defaultMethod(relaxation.incidence);
    const bool linked = method.freedom(relaxation.incidence.kind) == Freedom::Complementary;
    const Cells across = (linked ? linkedCellsOf : cellsOf)(method, relaxation, Axis::X);
    const Cells up = linked ? Cells() : cellsOf(method, relaxation, Axis::Y);
    const auto costIn = [&](int x, int y) {
        return costAt(method, relaxation,
                      linked ? linkedThresholds(method, Axis::X, across.inside(x))
                             : Thresholds{across.inside(x), up.inside(y)});
    };
    const double first = costIn(0, 0);
    for (int x = 0; x < across.count(); ++x)
        for (int y = 0; y < up.count(); ++y)
            if (std::abs(costIn(x, y) - first) > 1e-9)
                return true;
    return false;
}

/// Simulated annealing on a score that rewards fractional LP values and penalises each change to the drawing.
class InterestSearch {
public:
    InterestSearch(const Instance& start, int mostShapes, const SearchOptions& options)
        : start_(start), mostShapes_(mostShapes), options_(options), random_(options.seed), moves_(start, random_),
          unstabbable_(buildIncidence(start).unstabbable.size()) {}

    SearchResult run() {
        const int effort = 400'000 / std::max(start_.shapes.count(), 12);
        Candidate current = *judge(start_);
        Candidate best = current;
        int lastTrial = effort; // Once the goal is reached, a few more trials try to reach it with fewer changes.
        for (int trial = 0; (trial < lastTrial || (options_.endless && !best.result.reached)) && !options_.stop.due();
             ++trial) {
            if (best.result.reached && best.result.changed == 0)
                break;
            if (options_.onProgress && trial % 200 == 0)
                options_.onProgress(std::min(1.0, static_cast<double>(trial) / lastTrial));
            // Changes get cheaper the longer the goal stays out of reach.
            const double charge = best.result.reached ? 0.45 : 0.5 * std::exp(-12.0 * trial / effort);
            const std::optional<Candidate> next = judge(changed(current.result.instance));
            if (!next)
                continue;
            const double gain = next->richness - current.richness - charge * (next->change - current.change);
            if (gain >= 0 || random_.uniform() < std::exp(gain / 0.22))
                current = *next;
            if (std::pair(next->richness, -next->change) > std::pair(best.richness, -best.change)) {
                if (next->result.reached && !best.result.reached)
                    lastTrial = trial + effort / 5;
                best = *next;
                if (options_.onBetter)
                    options_.onBetter(best.result);
            }
        }
        return best.result;
    }

private:
    struct Candidate {
        SearchResult result;
        double richness = 0;
        /// 1 for each shape moved, 2 for each added, and a little for the distance.
        double change = 0;
    };

    Instance changed(Instance instance) {
        const ShapeId id(random_.between(0, instance.shapes.count() - 1));
        Shape& shape = instance.shapes[id];
        const bool original = id.index < start_.shapes.count();
        const double choice = random_.uniform();
        if (choice < 0.1 && instance.shapes.count() < mostShapes_)
            instance.shapes.push_back(moves_.anywhere(shape, instance.shapes));
        else if (choice < 0.3 && !original)
            instance.shapes.erase(instance.shapes.begin() + id.index);
        else if (choice < 0.3 && shape != start_.shapes[id])
            shape = start_.shapes[id];
        else
            shape = choice < 0.65 ? moves_.nudged(shape) : moves_.anywhere(shape, instance.shapes);
        return instance;
    }

    std::optional<Candidate> judge(Instance instance) const {
        const Incidence incidence = buildIncidence(instance);
        if (!moves_.keepsKind(instance) || incidence.unstabbable.size() > unstabbable_)
            return std::nullopt;
        LpSolution lp = solveLp(incidence);
        if (options_.solution == SolutionKind::Even)
            lp = chooseSolution(incidence, lp, {SolutionKind::Even}).solution.value_or(lp);
        std::vector<double> values(lp.values.x.begin(), lp.values.x.end());
        values.insert(values.end(), lp.values.y.begin(), lp.values.y.end());
        const auto fractional =
            std::count_if(values.begin(), values.end(), [](double v) { return v > tie && v < 1 - tie; });

        Candidate candidate{{.exactLp = lp.exact ? std::optional(lp.exact->value) : std::nullopt,
                             .lp = lp.value(),
                             .fractionalValues = Cells(values).count() - 1}};
        SearchResult& result = candidate.result;
        result.reached = result.fractionalValues >= valuesWanted && thresholdsMatter({incidence, lp});
        candidate.richness = result.reached ? valuesWanted + 3
                                            : std::min(result.fractionalValues, valuesWanted) +
                                                  0.1 * std::min(9.0, static_cast<double>(fractional));
        for (const ShapeId id : instance.shapes.ids()) {
            const bool added = id.index >= start_.shapes.count();
            if (added || instance.shapes[id] != start_.shapes[id]) {
                ++result.changed;
                result.added += added ? 1 : 0;
                candidate.change +=
                    added ? 2 : 1 + 0.015 * std::min(30.0, moves_.distance(start_.shapes[id], instance.shapes[id]));
            }
        }
        result.instance = std::move(instance);
        return candidate;
    }

    const Instance& start_;
    int mostShapes_;
    const SearchOptions& options_;
    Random random_;
    Moves moves_;
    std::size_t unstabbable_;
};

} // namespace

SearchResult makeInteresting(const Instance& start, int mostShapes, const SearchOptions& options) {
    return InterestSearch(start, mostShapes, options).run();
}

} // namespace stablab
