#include "solver/bounds/masses.h"

#include <algorithm>
#include <limits>
#include <set>

namespace stablab {
namespace {

/// Greedily finds a largest set of disjoint intervals of length `side` that each contain a mass of at least `needed`.
/// Calls `found` with the left end of each interval.
template <class Found>
void packIntervals(const MassDesign::Masses& masses, int side, int needed, Found found) {
    int free = std::numeric_limits<int>::min();
    std::size_t first = 0;
    int held = 0;
    for (std::size_t last = 0; last < masses.size(); ++last) {
        held += masses[last].amount;
        const int left = std::max(free, masses[last].at - side);
        for (; first <= last && masses[first].at < left; ++first)
            held -= masses[first].amount;
        if (held >= needed) {
            found(left);
            free = left + side + 1;
        }
    }
}

/// Greedily finds a largest set of disjoint runs of consecutive lines, each with a total mass of at least `needed` and
/// no line heavier than `heaviest`. Calls `found` with the last index of each run. Returns the number of runs plus the
/// number of lines heavier than `heaviest`.
template <class Found>
int packRuns(const MassDesign::Masses& masses, int heaviest, int needed, Found found) {
    int count = 0;
    int held = 0;
    for (int last = 0; last < std::ssize(masses); ++last) {
        held += masses[last].amount;
        if (masses[last].amount <= heaviest && held >= needed)
            found(last);
        if (masses[last].amount > heaviest || held >= needed) {
            ++count;
            held = 0;
        }
    }
    return count;
}

Instance squaresOf(const MassDesign& design) {
    const int lines = design.optimum();
    std::set<std::pair<int, int>> corners;
    for (int level = 1; level <= lines; ++level)
        for (const int x : design.intervalsOfLevel(Axis::X, level))
            for (const int y : design.intervalsOfLevel(Axis::Y, lines + 1 - level))
                corners.emplace(x, y);
    Instance instance;
    for (const auto& [x, y] : corners)
        instance.shapes.push_back(unitSquareAt({x, design.side}, {y, design.side}));
    return instance;
}

Instance segmentsOf(const MassDesign& design) {
    Instance instance;
    for (const Axis axis : axes) {
        const MassDesign::Masses& crossed = design.masses[axis];
        MassDesign::Masses carriers = design.masses[other(axis)];
        // Lines of mass 0 are added so that choosing every line that carries segments cannot beat the optimum.
        carriers.resize(std::max<std::size_t>(carriers.size(), design.optimum()));
        for (int line = 0; line < std::ssize(carriers); ++line) {
            const int needed = design.whole - carriers[line].amount;
            std::set<int> ends;
            for (int heaviest = 0; heaviest < design.whole; ++heaviest)
                packRuns(crossed, heaviest, needed, [&](int last) { ends.insert(last); });
            for (const int last : ends) {
                int first = last;
                for (int held = crossed[last].amount; held < needed; held += crossed[first].amount)
                    --first;
                instance.shapes.push_back(Shape::oriented(axis, {{4 * first - 1, 4}, {4 * last + 1, 4}}, {line, line}));
            }
        }
    }
    return instance;
}

} // namespace

int MassDesign::total() const {
    int sum = 0;
    for (const Axis axis : axes)
        for (const Mass& mass : masses[axis])
            sum += mass.amount;
    return sum;
}

int MassDesign::linesIn(int which) const {
    if (kind == Kind::Segments) {
        const int a = which / whole;
        const int b = which % whole;
        return packRuns(masses.x, a, whole - b, [](int) {}) + packRuns(masses.y, b, whole - a, [](int) {});
    }
    int lines = 0;
    packIntervals(masses.x, side, which + 1, [&](int) { ++lines; });
    packIntervals(masses.y, side, whole - which, [&](int) { ++lines; });
    return lines;
}

int MassDesign::optimum() const {
    int least = linesIn(0);
    for (int which = 1; which < caseCount(); ++which)
        least = std::min(least, linesIn(which));
    return least;
}

std::vector<int> MassDesign::intervalsOfLevel(Axis axis, int level) const {
    std::vector<int> lefts;
    for (int needed = whole; needed > 0 && std::ssize(lefts) < level; --needed) {
        lefts.clear();
        packIntervals(masses[axis], side, needed, [&](int left) { lefts.push_back(left); });
    }
    while (std::ssize(lefts) < level) // Intervals with no mass can lie anywhere.
        lefts.push_back(lefts.empty() ? 0 : lefts.back() + side + 1);
    lefts.resize(level);
    return lefts;
}

Instance MassDesign::instance() const {
    return kind == Kind::Segments ? segmentsOf(*this) : squaresOf(*this);
}

} // namespace stablab
