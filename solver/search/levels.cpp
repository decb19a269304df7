#include "solver/search/levels.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <set>

namespace stablab {
namespace {

using Masses = std::vector<LevelDesign::Mass>;

/// Calls `found` with the left end of each interval of a largest disjoint set whose intervals have at least `needed`.
template <class Found>
void packIntervals(const Masses& masses, int side, int needed, Found found) {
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

int levelAt(const Masses& masses, int side, int needed) {
    int level = 0;
    packIntervals(masses, side, needed, [&](int) { ++level; });
    return level;
}

int totalAmount(const LevelDesign& design) {
    int total = 0;
    for (const Axis axis : axes)
        for (const LevelDesign::Mass& mass : design.masses[axis])
            total += mass.amount;
    return std::max(total, 1);
}

/// Sets the design's optimum, and returns its gap with some credit for being close to one more line.
double scoreLevels(LevelDesign& design, int mostLines) {
    design.optimum = mostLines;
    double mean = 0;
    for (int t = 1; t <= design.whole; ++t) {
        const int lines =
            levelAt(design.masses.x, design.side, t) + levelAt(design.masses.y, design.side, design.whole + 1 - t);
        design.optimum = std::min(design.optimum, lines);
        mean += std::min(lines, mostLines);
    }
    // Small designs are easy to make good, so each line short of the aim is charged for.
    return (0.35 * design.optimum * design.whole + 0.65 * mean) / totalAmount(design) -
           0.02 * (mostLines - design.optimum);
}

void mutate(Masses& masses, const LevelDesign& design, Random& random) {
    const auto pick = [&] { return masses.begin() + random.between(0, static_cast<int>(masses.size()) - 1); };
    const int sign = random.coin() ? 1 : -1;
    const int choice = masses.empty() ? 0 : random.between(0, 6);
    if (choice == 0) {
        masses.push_back(
            {masses.empty() ? 0 : pick()->at + sign * (random.coin() ? design.side : random.between(1, design.side)),
             random.between(1, 2)});
    } else if (choice == 1) {
        pick()->amount += sign;
    } else if (choice == 2) {
        --pick()->amount;
        ++pick()->amount;
    } else if (choice == 3) {
        pick()->at += sign * random.between(1, design.side / 2);
    } else { // One gap changes and the others stay. Gaps of about a side are the ones that matter.
        const auto from = pick();
        const int gap = from == masses.begin() ? 0 : from->at - (from - 1)->at;
        const int shift = choice == 4 ? sign : choice == 5 ? design.side - gap : random.between(1, design.side) - gap;
        std::for_each(from, masses.end(), [&](LevelDesign::Mass& mass) { mass.at += shift; });
    }
    for (LevelDesign::Mass& mass : masses)
        mass.amount = std::min(mass.amount, design.whole);
    std::erase_if(masses, [](const LevelDesign::Mass& mass) { return mass.amount <= 0; });
    std::stable_sort(masses.begin(), masses.end(),
                     [](const LevelDesign::Mass& a, const LevelDesign::Mass& b) { return a.at < b.at; });
    for (std::size_t i = 0; i < masses.size(); ++i) { // Keeps the design compact and at the origin.
        const int excess =
            i == 0 ? masses[0].at - design.side : std::max(0, masses[i].at - masses[i - 1].at - 2 * design.side);
        for (std::size_t later = i; later < masses.size(); ++later)
            masses[later].at -= excess;
    }
}

/// `level` disjoint intervals whose least mass is as large as it can be.
std::vector<int> intervalsOfLevel(const LevelDesign& design, Axis axis, int level) {
    std::vector<int> lefts;
    for (int needed = design.whole; needed > 0 && static_cast<int>(lefts.size()) < level; --needed) {
        lefts.clear();
        packIntervals(design.masses[axis], design.side, needed, [&](int left) { lefts.push_back(left); });
    }
    while (static_cast<int>(lefts.size()) < level) // Intervals with no mass can lie anywhere.
        lefts.push_back(lefts.empty() ? 0 : lefts.back() + design.side + 1);
    lefts.resize(level);
    return lefts;
}

} // namespace

double LevelDesign::gap() const {
    return static_cast<double>(optimum * whole) / totalAmount(*this);
}

Instance LevelDesign::squares() const {
    std::set<std::pair<int, int>> corners;
    for (int level = 1; level <= optimum; ++level)
        for (const int x : intervalsOfLevel(*this, Axis::X, level))
            for (const int y : intervalsOfLevel(*this, Axis::Y, optimum + 1 - level))
                corners.emplace(x, y);
    Instance instance;
    for (const auto& [x, y] : corners)
        instance.shapes.push_back(unitSquareAt({x, side}, {y, side}));
    return instance;
}

LevelDesign annealLevels(int mostLines, Random& random, const Stop& stop) {
    const bool mirrored = random.coin();
    LevelDesign current{.side = mostLines <= 4 ? 4 : mostLines <= 8 ? 8 : 16, .whole = random.between(2, mostLines)};
    LevelDesign best = current;
    LevelDesign next;
    double score = scoreLevels(current, mostLines);
    const int trials = 1200 * mostLines * mostLines;
    for (int trial = 0; trial < trials && (trial % 1024 != 0 || !stop.due()); ++trial) {
        next = current;
        const Axis axis = random.coin() ? Axis::X : Axis::Y;
        do
            mutate(next.masses[axis], next, random);
        while (random.between(0, 2) == 0);
        if (std::ssize(next.masses[axis]) > mostLines + 1)
            continue;
        if (mirrored)
            next.masses[other(axis)] = next.masses[axis];
        const double nextScore = scoreLevels(next, mostLines);
        if (std::pair(next.gap(), -next.optimum) > std::pair(best.gap(), -best.optimum))
            best = next;
        const double temperature = 0.16 / mostLines * (1.15 - static_cast<double>(trial) / trials);
        if (nextScore >= score || random.uniform() < std::exp((nextScore - score) / temperature)) {
            std::swap(current, next);
            score = nextScore;
        }
    }
    return best;
}

} // namespace stablab
