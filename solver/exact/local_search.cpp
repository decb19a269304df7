#include "solver/exact/local_search.h"

#include "geometry/random.h"
#include "solver/exact/core.h"

#include <algorithm>

namespace stablab {
namespace {

class LocalSearch {
public:
    explicit LocalSearch(const Incidence& incidence) : incidence_(incidence), shapes_(incidence.spans.size()) {
        auto shapesOf = shapesOfLines(incidence);
        for (const Axis axis : axes)
            for (const LineId id : shapesOf[axis].ids())
                lines_.push_back(
                    {{axis, id}, std::max(incidence.weights[axis][id], leastWeight), std::move(shapesOf[axis][id])});
        for (const ShapeId shape : shapes_.ids())
            reopen(shape);
    }

    void run(const LineSet& start, std::int64_t effort, const std::function<bool(const LineSet&)>& onGain) {
        for (const Axis axis : axes)
            for (const LineId line : start[axis])
                take((axis == Axis::X ? 0 : incidence_.weights.x.count()) + line.index);
        constexpr double gain = 1 - 1e-9;
        double toBeat = cost() * gain;
        for (std::int64_t end = work_ + effort; work_ < end; ++step_) {
            while (open_.empty()) {
                if (cost() < toBeat) {
                    toBeat = cost() * gain;
                    end = work_ + effort;
                    if (!onGain(takenLines()))
                        return;
                }
                if (taken_.empty())
                    return;
                drop(leastUseful(noLine));
            }
            const int newest = mostUseful(open_[random_.between(0, static_cast<int>(open_.size()) - 1)]);
            take(newest);
            while (cost() >= toBeat)
                drop(leastUseful(newest));
            for (const ShapeId shape : open_) {
                ++shapes_[shape].urgency;
                forLinesOf(shape, [](Candidate& line) { ++line.use; });
            }
        }
    }

private:
    static constexpr int noLine = -1;
    /// Weights are raised to at least this, so that `worth` never divides by zero.
    static constexpr double leastWeight = 1e-12;
    /// The tabu tenure: for this many steps after a line is dropped, other lines are preferred to it.
    static constexpr int restingSteps = 3;

    struct Candidate {
        LineRef ref;
        double weight;
        std::vector<ShapeId> shapes;
        /// For a taken line, the total urgency of the shapes that only this line stabs. For any other line, the total
        /// urgency of the unstabbed shapes that it would stab.
        std::int64_t use = 0;
        std::int64_t changed = -restingSteps;

        double worth() const { return static_cast<double>(use) / weight; }
    };
    struct Target {
        std::int64_t urgency = 1;
        int stabs = 0;
        /// The XOR of the indices of the taken lines that stab this shape. If `stabs` is 1, this is that line's index.
        int stabbers = 0;
        std::size_t placeInOpen = 0;
    };

    template <class Visit>
    void forLinesOf(ShapeId shape, Visit visit) {
        const Spans& spans = incidence_.spans[shape];
        for (const LineId line : spans.x)
            visit(lines_[line.index]);
        for (const LineId line : spans.y)
            visit(lines_[incidence_.weights.x.size() + line.index]);
        work_ += spans.x.size() + spans.y.size();
    }

    /// The best line to take for a shape. Ties go to the line that has been unchanged longest.
    int mostUseful(ShapeId shape) {
        const auto rank = [this](const Candidate& line) {
            return std::tuple(step_ - line.changed >= restingSteps, line.worth(), -line.changed);
        };
        const Candidate* best = nullptr;
        forLinesOf(shape,
                   [&](const Candidate& line) { best = best == nullptr || rank(line) > rank(*best) ? &line : best; });
        return static_cast<int>(best - lines_.data());
    }

    int leastUseful(int spared) {
        work_ += std::ssize(taken_);
        return *std::ranges::min_element(taken_, {}, [&](int line) {
            return std::tuple(line == spared, lines_[line].worth(), lines_[line].changed);
        });
    }

    void take(int line) {
        const std::int64_t use = lines_[line].use;
        for (const ShapeId shape : lines_[line].shapes) {
            Target& target = shapes_[shape];
            if (target.stabs == 0)
                close(shape);
            else if (target.stabs == 1)
                lines_[target.stabbers].use -= target.urgency;
            ++target.stabs;
            target.stabbers ^= line;
        }
        taken_.push_back(line);
        note(lines_[line], use);
    }

    void drop(int line) {
        const std::int64_t use = lines_[line].use;
        for (const ShapeId shape : lines_[line].shapes) {
            Target& target = shapes_[shape];
            target.stabbers ^= line;
            if (--target.stabs == 0)
                reopen(shape);
            else if (target.stabs == 1)
                lines_[target.stabbers].use += target.urgency;
        }
        std::erase(taken_, line);
        note(lines_[line], use);
    }

    /// Records that a line was just taken or dropped, and restores its `use`. That value does not change, because the
    /// shapes that a line newly stabs when it is taken are exactly those that become unstabbed when it is dropped.
    void note(Candidate& line, std::int64_t use) {
        line.use = use;
        line.changed = step_;
        work_ += std::ssize(line.shapes);
    }

    void reopen(ShapeId shape) {
        shapes_[shape].placeInOpen = open_.size();
        open_.push_back(shape);
        forLinesOf(shape, [urgency = shapes_[shape].urgency](Candidate& line) { line.use += urgency; });
    }

    void close(ShapeId shape) {
        shapes_[open_.back()].placeInOpen = shapes_[shape].placeInOpen;
        open_[shapes_[shape].placeInOpen] = open_.back();
        open_.pop_back();
        forLinesOf(shape, [urgency = shapes_[shape].urgency](Candidate& line) { line.use -= urgency; });
    }

    /// The cost is recomputed each time, since a running sum would drift if the weights differ greatly in size.
    double cost() const {
        double sum = 0;
        for (const int line : taken_)
            sum += lines_[line].weight;
        return sum;
    }

    LineSet takenLines() {
        std::ranges::sort(taken_);
        LineSet lines;
        for (const int line : taken_)
            lines[lines_[line].ref.axis].push_back(lines_[line].ref.id);
        return lines;
    }

    const Incidence& incidence_;
    /// The vertical lines, followed by the horizontal lines.
    std::vector<Candidate> lines_;
    PerShape<Target> shapes_;
    std::vector<int> taken_;
    std::vector<ShapeId> open_;
    std::int64_t step_ = 0;
    std::int64_t work_ = 0;
    Random random_{1};
};

} // namespace

void searchLocally(const Incidence& incidence, const LineSet& start, std::int64_t effort,
                   const std::function<bool(const LineSet&)>& onGain) {
    LocalSearch(incidence).run(start, effort, onGain);
}

} // namespace stablab
