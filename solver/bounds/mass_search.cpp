#include "solver/bounds/mass_search.h"

#include "solver/lp/simplex.h"

#include <algorithm>
#include <cmath>

namespace stablab {
namespace {

using Mass = MassDesign::Mass;

void mutateMasses(MassDesign::Masses& masses, const MassDesign& design, Random& random) {
    const auto pick = [&] { return masses.begin() + random.between(0, static_cast<int>(masses.size()) - 1); };
    const bool squares = design.kind == Kind::UnitSquares;
    const int sign = random.coin() ? 1 : -1;
    // The useful distances between masses are close to a square's side or close to 0.
    const auto someGap = [&] {
        const int little = random.between(0, std::max(2, design.side / 8));
        return random.between(0, 2) == 0 ? little : design.side - little;
    };
    const auto shiftFrom = [&](auto from, int shift) {
        std::for_each(from, masses.end(), [&](Mass& mass) { mass.at += shift; });
    };
    const auto gapBefore = [&](auto mass) { return mass == masses.begin() ? 0 : mass->at - (mass - 1)->at; };
    const int choice = masses.empty() ? 0 : random.between(0, squares ? 7 : 3);
    if (choice == 0) {
        masses.push_back({masses.empty() ? 0 : pick()->at + sign * someGap(), random.between(1, 2)});
    } else if (choice == 1) {
        pick()->amount += sign;
    } else if (choice == 2) {
        --pick()->amount;
        ++pick()->amount;
    } else if (choice == 3) {
        pick()->at += sign * (squares ? someGap() : random.between(1, 3 * design.side));
    } else if (const auto from = pick(); choice == 4) {
        shiftFrom(from, sign);
    } else if (choice == 5) {
        shiftFrom(from, someGap() - gapBefore(from));
    } else if (choice == 6) {
        const Mass added{from->at, random.between(1, design.whole / 2)};
        shiftFrom(from, someGap());
        masses.insert(from, added);
    } else {
        shiftFrom(from, -gapBefore(from));
        masses.erase(from);
    }
    for (Mass& mass : masses)
        mass.amount = std::min(mass.amount, squares ? design.whole : design.whole - 1);
    std::erase_if(masses, [](const Mass& mass) { return mass.amount <= 0; });
    // Insertion sort, since the masses are nearly in order.
    for (auto next = masses.begin(); next != masses.end(); ++next)
        if (next != masses.begin() && next->at < (next - 1)->at)
            std::rotate(std::ranges::upper_bound(masses.begin(), next, next->at, {}, &Mass::at), next, next + 1);
    for (int before = 0, placed = -design.side; Mass & mass : masses) { // Keeps the design compact and at the origin.
        const int gap = &mass == masses.data() || !squares ? design.side : std::min(mass.at - before, 2 * design.side);
        before = std::exchange(mass.at, placed += gap);
    }
}

struct Annealing {
    bool mirrored = true;
    int mostMasses = 0;
    int trials = 0;
    double heat = 0;
};

/// Maximises `score` by simulated annealing. `score` is called on every candidate design, so it can record the best
/// one.
template <class Score>
void annealMasses(MassDesign current, const Annealing& plan, Random& random, const Stop& stop, Score score) {
    double reached = score(current);
    MassDesign next;
    for (int trial = 0; trial < plan.trials && (trial % 1024 != 0 || !stop.due()); ++trial) {
        next = current;
        const Axis axis = random.coin() ? Axis::X : Axis::Y;
        do
            mutateMasses(next.masses[axis], next, random);
        while (random.between(0, 2) == 0);
        if (std::ssize(next.masses[axis]) > plan.mostMasses)
            continue;
        if (plan.mirrored)
            next.masses[other(axis)] = next.masses[axis];
        const double tried = score(next);
        const double temperature = plan.heat * (1.15 - static_cast<double>(trial) / plan.trials);
        if (tried >= reached || random.uniform() < std::exp((tried - reached) / temperature)) {
            std::swap(current, next);
            reached = tried;
        }
    }
}

void keepBetter(MassDesign& best, const MassDesign& design, int mostLines) {
    if (const int lines = design.optimum();
        lines <= mostLines && std::pair(design.gap(), -lines) > std::pair(best.gap(), -best.optimum()))
        best = design;
}

/// Anneals a complete design, and updates `best`. The score blends the least and the mean line count over the cases.
/// `eased` is the weight of the mean, which rewards progress in the cases that are not the minimum.
void polish(MassDesign& best, const MassDesign& start, int mostLines, const Annealing& plan, double eased,
            Random& random, const Stop& stop) {
    double bestGap = best.gap();
    annealMasses(start, plan, random, stop, [&](const MassDesign& design) {
        int least = mostLines;
        double mean = 0;
        for (int which = 0; which < design.caseCount(); ++which) {
            const int lines = std::min(design.linesIn(which), mostLines);
            least = std::min(least, lines);
            mean += static_cast<double>(lines) / design.caseCount();
        }
        const double perLine = static_cast<double>(design.whole) / std::max(1, design.total());
        if (least * perLine >= bestGap - 1e-12) {
            keepBetter(best, design, mostLines + 1);
            bestGap = best.gap();
        }
        // A good ratio is easier to reach with a small design, so each line short of `mostLines` is penalised.
        return ((1 - eased) * least + eased * mean) * perLine - 0.02 * (mostLines - least);
    });
}

void appendBlock(MassDesign& design, const MassDesign& block) {
    const int start = design.masses.x.empty() ? 0 : design.masses.x.back().at + 2 * design.side + 1;
    for (const Mass& mass : block.masses.x)
        design.masses.x.push_back({start + mass.at, mass.amount});
    design.masses.y = design.masses.x;
}

/// The master LP, which mixes the blocks. It has a row for each case and one for the total mass, and a column for the
/// gap and one for each block.
class BlockMixture {
public:
    explicit BlockMixture(const MassDesign& empty) : cases_(empty.caseCount()) {
        SparseVectors gap;
        SparseVectors rows;
        gap.close(0, unbounded, -1);
        for (int which = 0; which < cases_; ++which) {
            rows.put(0, -1);
            rows.close(0, unbounded);
        }
        rows.close(0, 1);
        simplex_.addColumns(gap);
        simplex_.addRows(rows);
    }

    void add(const MassDesign& block) {
        SparseVectors column;
        for (int which = 0; which < cases_; ++which)
            column.put(which, static_cast<double>(block.linesIn(which) * block.whole) / block.total());
        column.put(cases_);
        column.close(0, unbounded);
        simplex_.addColumns(column);
        simplex_.solvePrimal();
        blocks.push_back(block);
    }

    double gap() const { return -simplex_.objective(); }
    double worthOf(const MassDesign& block) const {
        double lines = 0;
        for (int which = 0; which < cases_; ++which)
            if (const double weight = simplex_.duals()[which]; weight > 1e-9)
                lines += weight * block.linesIn(which);
        return lines * block.whole / std::max(1, block.total());
    }
    /// Appends whole copies of the blocks to `design`, in about the LP's proportions, for an optimum of about `lines`.
    MassDesign rounded(MassDesign design, double lines, Random& random) const {
        for (std::size_t i = 0; i < blocks.size(); ++i) {
            const double copies = simplex_.values()[i + 1] * lines / gap() * design.whole / blocks[i].total();
            for (int copy = static_cast<int>(copies + random.uniform()); copy > 0; --copy)
                appendBlock(design, blocks[i]);
        }
        return design;
    }

    std::vector<MassDesign> blocks;

private:
    int cases_;
    Simplex simplex_;
};

} // namespace

MassDesign smallSquareDesign(int lines, Random& random, const Stop& stop) {
    const Annealing plan{random.coin(), lines + 1, 1200 * lines * lines, 0.16 / lines};
    const MassDesign empty{.side = lines <= 4 ? 4 : lines <= 8 ? 8 : 16, .whole = random.between(2, lines)};
    MassDesign best = empty;
    polish(best, empty, lines, plan, 0.65, random, stop);
    return best;
}

MassSearch searchMasses(const MassDesign& start, int mostLines, int rounds, Random& random, const Stop& stop) {
    const MassDesign empty{start.kind, start.side, start.whole};
    MassSearch found{empty};
    BlockMixture mixture(empty);
    for (int amount = 1; amount < start.whole; ++amount) {
        MassDesign single = empty;
        single.masses.x = single.masses.y = {{0, amount}};
        mixture.add(single);
    }
    if (MassDesign mirrored = start; start.total() > 0) {
        mirrored.masses.y = start.masses.x;
        mixture.add(mirrored);
        keepBetter(found.best, start, mostLines);
    }
    for (int round = 0; round < rounds && !stop.due(); ++round) {
        const int known = static_cast<int>(mixture.blocks.size());
        MassDesign block = random.coin() ? empty : mixture.blocks[random.between(known / 2, known - 1)];
        const int most = std::max(random.between(4, mostLines), static_cast<int>(block.masses.x.size()));
        double worth = 0;
        annealMasses(block, {true, most, 4000 * most, 0.4 * random.uniform() / most}, random, stop,
                     [&](const MassDesign& tried) {
                         const double score = mixture.worthOf(tried);
                         if (score > worth + 1e-12) {
                             worth = score;
                             block = tried;
                         }
                         return score;
                     });
        if (worth > mixture.gap() + 1e-9)
            mixture.add(block);
        for (int trial = 0; trial < 50; ++trial)
            keepBetter(found.best, mixture.rounded(empty, mostLines * random.uniform(), random), mostLines);
        const int lines = random.between(mostLines / 3, mostLines - 1);
        if (round % 8 == 7)
            polish(found.best, mixture.rounded(empty, lines, random), lines,
                   {random.coin(), 2 * lines, 40'000 * lines / empty.caseCount(), 0.1 * random.uniform() / lines}, 0.9,
                   random, stop);
    }
    found.limit = std::max(mixture.gap(), found.best.gap());
    return found;
}

} // namespace stablab
