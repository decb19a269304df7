#include "solver/bounds/mass_search.h"
#include "solver/exact/enumeration.h"
#include "solver/lp/solve.h"
#include "solver/search/moves.h"
#include "solver/search/search.h"

#include <algorithm>
#include <cmath>

namespace stablab {
namespace {

constexpr double better = 1 + 1e-9;

/// An instance with its exact LP and a proven optimum.
struct Judged {
    Instance instance;
    Incidence incidence;
    LpSolution lp;
    Optimum optimum;

    double gap() const { return lp.value() > 0 ? optimum.cost / lp.value() : 1; }

    /// Whether the LP solution already satisfies the shape's constraint, so that adding the shape cannot raise the LP
    /// value.
    bool covers(const Shape& shape) const {
        double cover = 0;
        for (const Axis axis : axes)
            for (const LineId line : lp.values[axis].ids())
                if (lp.values[axis][line] > 0 && shape[axis].contains(incidence.lines[axis][line].at))
                    cover += lp.values[axis][line];
        return reaches(cover, 1);
    }

    /// Whether the optimal lines miss the shape although the LP solution covers it. Adding such a shape may raise the
    /// gap.
    bool isHurtBy(const Shape& shape) const {
        for (const Axis axis : axes)
            for (const LineId line : optimum.lines[axis])
                if (shape[axis].contains(incidence.lines[axis][line].at))
                    return false;
        return covers(shape);
    }
};

class GapSearch {
public:
    GapSearch(const Instance& start, const SearchOptions& options)
        : start_(start), options_(options), count_(start.shapes.count()), random_(options.seed), moves_(start, random_),
          unstabbable_(buildIncidence(start).unstabbable.size()) {}

    SearchResult run() {
        const std::optional<Judged> first = judgeGap(start_, 0, proofNodes);
        result_.instance = start_;
        if (first)
            offer(*first);
        const bool freeSquares = classify(start_.shapes) == Kind::UnitSquares && !start_.lines;
        constexpr int rounds = 12;
        for (int round = 0; (round < rounds || options_.endless) && !options_.stop.due(); ++round) {
            if (options_.onProgress)
                options_.onProgress(std::min(1.0, static_cast<double>(round) / rounds));
            if (freeSquares && round > 0)
                designMasses();
            annealShapes(round % 4 == 0 || !best_ ? start_ : round % 4 == 1 ? best_->instance : fewOf(best_->instance));
        }
        return result_;
    }

private:
    static constexpr std::int64_t trialNodes = 3'000;
    static constexpr std::int64_t proofNodes = 1'500'000;

    /// Nothing if the gap is below `gapNeeded`, or cannot be proven within `nodeLimit`.
    std::optional<Judged> judgeGap(Instance instance, double gapNeeded, std::int64_t nodeLimit) const {
        Judged judged{std::move(instance)};
        judged.incidence = buildIncidence(judged.instance);
        judged.lp = solveLp(judged.incidence);
        judged.optimum =
            enumerateOptimum({judged.incidence, judged.lp}, nodeLimit, gapNeeded * judged.lp.value(), options_.stop);
        if (!judged.lp.exact || !judged.optimum.proven || judged.gap() < gapNeeded)
            return std::nullopt;
        return judged;
    }

    ShapeId anyOf(const Instance& instance) { return ShapeId(random_.between(0, instance.shapes.count() - 1)); }
    bool beatsBest(double gap) const { return !best_ || gap > best_->gap() * better; }

    /// Removes random shapes, since with a smaller LP value one more line in the optimum raises the gap further.
    Instance fewOf(Instance instance) {
        const int kept = random_.between(std::min(count_, 6), std::min(count_, 12));
        for (int tries = 0; instance.shapes.count() > kept && tries < 4 * count_; ++tries) {
            Instance fewer = instance;
            fewer.shapes.erase(fewer.shapes.begin() + anyOf(fewer).index);
            if (moves_.keepsKind(fewer) && !start_.lines)
                instance = std::move(fewer);
        }
        return instance;
    }

    /// If the instance beats the best gap so far, pads it to the original number of shapes and makes it the result.
    void offer(Judged judged) {
        if (!beatsBest(judged.gap()))
            return;
        Moves near(judged.instance, random_);
        const double gap = judged.gap();
        Instance full = judged.instance;
        for (int tries = 0; full.shapes.count() < count_; ++tries) {
            // A shape that the LP solution already covers cannot lower the gap. A duplicate of an existing shape is
            // always covered, so duplicates are the fallback.
            const Shape& like = full.shapes[anyOf(full)];
            const Shape shape = tries < 200 * count_ ? near.anywhere(like, full.shapes) : like;
            const bool copy = std::find(full.shapes.begin(), full.shapes.end(), shape) != full.shapes.end();
            if (tries >= 200 * count_ || (!copy && judged.covers(shape)))
                full.shapes.push_back(shape);
        }
        if (full.shapes.size() != judged.instance.shapes.size()) {
            std::optional<Judged> padded = judgeGap(std::move(full), gap / better, proofNodes);
            if (!padded || !moves_.keepsKind(padded->instance))
                return;
            judged = std::move(*padded);
        }
        result_ = {judged.instance, judged.lp.exact->value, judged.lp.value(), judged.optimum.cost};
        best_ = std::move(judged);
        if (options_.onBetter)
            options_.onBetter(result_);
    }

    Instance neighbourOf(const Judged& current) {
        Instance next = current.instance;
        ShapeId id = anyOf(next);
        const double choice = random_.uniform();
        if (choice < 0.4) {
            next.shapes[id] = moves_.nudged(next.shapes[id]);
            return next;
        }
        Shape shape = moves_.anywhere(next.shapes[anyOf(next)], next.shapes);
        for (int tries = 0; choice < 0.9 && tries < 25 && !current.isHurtBy(shape); ++tries)
            shape = moves_.anywhere(next.shapes[anyOf(next)], next.shapes);
        next.shapes[id] = shape;
        return next;
    }

    void annealShapes(const Instance& from) {
        std::optional<Judged> current = judgeGap(from, 0, trialNodes);
        const int size = std::max(from.shapes.count(), 14);
        const int trials = 400'000 / (size * size);
        for (int trial = 0; current && trial < trials && !options_.stop.due(); ++trial) {
            Instance next = neighbourOf(*current);
            const double gapNeeded = current->gap() + 0.03 * std::log(random_.uniform());
            if (next == current->instance || !moves_.keepsKind(next))
                continue;
            std::optional<Judged> judged = judgeGap(std::move(next), gapNeeded, trialNodes);
            if (!judged || judged->incidence.unstabbable.size() > unstabbable_)
                continue;
            current = std::move(judged);
            offer(*current);
        }
    }

    void designMasses() {
        // A design for K lines has at most K(K + 1)(K + 2)/6 squares, and about half of them are needed.
        int mostLines = 3;
        while ((mostLines + 1) * (mostLines + 2) * (mostLines + 3) / 6.0 <= 2.6 * count_)
            ++mostLines;
        for (int run = 0; run < 4 && !options_.stop.due(); ++run) {
            const MassDesign design =
                smallSquareDesign(random_.between(std::max(3, mostLines - 3), mostLines), random_, options_.stop);
            if (!beatsBest(design.gap()))
                continue;
            if (std::optional<Judged> thinned = thin(design.instance(), design.optimum()))
                offer(std::move(*thinned));
        }
    }

    /// Removes squares in random order, skipping any whose removal would lower the optimum, until at most `count_`
    /// remain. Then scales the squares to the size of those in the starting instance. Returns nothing on failure.
    std::optional<Judged> thin(Instance instance, int optimum) {
        for (int untried = instance.shapes.count(); instance.shapes.count() > count_; --untried) {
            if (instance.shapes.count() - untried > count_ || options_.stop.due())
                return std::nullopt;
            std::swap(instance.shapes[ShapeId(random_.between(0, untried - 1))], instance.shapes[ShapeId(untried - 1)]);
            Instance fewer = instance;
            fewer.shapes.erase(fewer.shapes.begin() + untried - 1);
            const Incidence incidence = buildIncidence(fewer);
            if (enumerateOptimum({incidence, solveLp(incidence)}, proofNodes, optimum - 0.5, options_.stop).proven)
                instance = std::move(fewer);
        }
        for (Shape& square : instance.shapes)
            for (const Axis axis : axes) {
                const Rational side = start_.shapes.front()[axis].length();
                square[axis] = {square[axis].low * side, square[axis].high * side};
            }
        return judgeGap(std::move(instance), 0, proofNodes);
    }

    const Instance& start_;
    const SearchOptions& options_;
    int count_;
    Random random_;
    Moves moves_;
    std::size_t unstabbable_;
    std::optional<Judged> best_;
    SearchResult result_;
};

} // namespace

SearchResult makeHarder(const Instance& start, const SearchOptions& options) {
    return GapSearch(start, options).run();
}

} // namespace stablab
