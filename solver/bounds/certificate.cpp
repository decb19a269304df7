#include "solver/bounds/certificate.h"

#include <algorithm>
#include <cmath>

namespace stablab {
namespace {

constexpr int leftEndSteps = 200;
/// This keeps every sum of weights or of shares within 63 bits.
constexpr std::int64_t largestNumber = std::int64_t{1} << 46;

void putNumbers(std::string& bytes, std::initializer_list<std::int64_t> numbers) {
    for (std::int64_t number : numbers) {
        for (; number >= 128; number >>= 7)
            bytes += static_cast<char>(128 | (number & 127));
        bytes += static_cast<char>(number);
    }
}

/// The proof rescaled to the smallest scale below 1000 that still proves `bound`, or unchanged if there is none. Most
/// leaves need only a few bits per weight, which keeps the certificate short.
LeafProof coarsest(const LeafProof& proof, const Rational& bound) {
    LeafProof coarse = proof;
    for (coarse.scale = 1; coarse.scale < 1000; ++coarse.scale) {
        const double factor = static_cast<double>(coarse.scale) / static_cast<double>(proof.scale);
        std::ranges::transform(proof.weights, coarse.weights.begin(),
                               [&](std::int64_t weight) { return std::llround(factor * static_cast<double>(weight)); });
        if (coarse.proves(bound))
            return coarse;
    }
    return proof;
}

void putTree(std::string& bytes, int levels, const Rational& gamma) {
    std::vector<LeafProof::Row> before = LeafProof::ofEveryFamily(levels).rows;
    worstFamily(levels, {}, {}, [&](const LeafProof& leaf) {
        const auto [old, fresh] = std::ranges::mismatch(before, leaf.rows);
        // The branch at which this leaf's path leaves the previous leaf's path has already been written.
        for (auto row = fresh + (old == before.end() ? 0 : 2); row != leaf.rows.end(); row += 2)
            putNumbers(bytes, {row->less / 2, row->more / 2});
        const LeafProof proof = coarsest(leaf, gamma);
        putNumbers(bytes, {0, 0, proof.scale});
        for (const std::int64_t weight : proof.weights)
            putNumbers(bytes, {weight});
        before = leaf.rows;
    });
}

class CertificateCheck {
public:
    explicit CertificateCheck(std::string_view bytes) : rest_(bytes) {}

    UpperBounds run() {
        UpperBounds proven{family(), distribution()};
        insist(rest_.empty(), "it goes on after its end");
        return proven;
    }

private:
    static void insist(bool holds, const char* otherwise) {
        if (!holds)
            throw SolverError(std::string("the certificate of the bounds is refused: ") + otherwise);
    }

    std::int64_t number(std::int64_t least, std::int64_t most) {
        std::int64_t value = 0;
        for (int shift = 0, byte = 128; byte >= 128; shift += 7) {
            insist(!rest_.empty() && shift < 56, "a number has no end");
            byte = static_cast<unsigned char>(rest_.front());
            rest_.remove_prefix(1);
            value |= static_cast<std::int64_t>(byte & 127) << shift;
        }
        insist(least <= value && value <= most, "a number is out of range");
        return value;
    }
    int smallNumber(int least, int most) { return static_cast<int>(number(least, most)); }

    WorstFamily family() {
        const int levels = smallNumber(1, mostWorstLevels);
        const std::int64_t numerator = number(1, largestNumber);
        WorstFamily worst{{}, {numerator, number(1, largestNumber)}};
        for (int level = 1; level <= levels; ++level)
            for (Rational& left : worst.family.emplace_back(level))
                left = Rational(number(0, largestNumber), leftEndSteps);
        insist(worst.isAttained(), "its family is not worth what it says");
        LeafProof proof = LeafProof::ofEveryFamily(levels);
        checkTree(proof, worst);
        return worst;
    }

    /// Of any two unit intervals, one starts and ends no later than the other. The leaves therefore cover every family,
    /// whichever pairs the tree branches on.
    void checkTree(LeafProof& proof, WorstFamily& worst) {
        const int intervals = proof.levels * (proof.levels + 1) / 2;
        const int a = smallNumber(0, intervals - 1);
        const int b = smallNumber(0, intervals - 1);
        ++worst.nodes;
        if (a == b) {
            proof.scale = number(1, largestNumber);
            proof.weights.resize(proof.rows.size());
            for (std::int64_t& weight : proof.weights)
                weight = number(0, largestNumber);
            return insist(proof.proves(worst.gamma), "a leaf does not prove its bound");
        }
        insist(std::ssize(proof.rows) < intervals * (intervals + 3), "its tree is too deep");
        for (const auto& [first, second] : {std::pair(a, b), std::pair(b, a)}) {
            for (const LeafProof::Row& row : LeafProof::inOrder(first, second))
                proof.rows.push_back(row);
            checkTree(proof, worst);
            proof.rows.resize(proof.rows.size() - 2);
        }
    }

    /// A line of value z/grid is charged grid/z per unit of its LP weight if it reaches its threshold. Otherwise it is
    /// charged grid/(grid − t), where t/grid is the other axis's threshold.
    GridDistribution distribution() {
        const int grid = smallNumber(2, largestDistributionGrid);
        GridDistribution proven{grid};
        std::vector<std::int64_t> pays(grid + 1);
        std::int64_t total = 0;
        for (int left = smallNumber(1, grid * grid); left > 0; --left) {
            const int a = smallNumber(1, grid - 1);
            const int b = smallNumber(a, grid - 1);
            const std::int64_t share = number(1, largestNumber - total);
            total += share;
            for (int z = 0; z <= grid; ++z)
                for (const int divisor : {z >= a ? z : grid - b, z >= b ? z : grid - a})
                    pays[z] += (share * grid + divisor - 1) / divisor; // Rounded up.
            proven.pairs.push_back(
                {{static_cast<double>(a) / grid, static_cast<double>(b) / grid}, static_cast<double>(share)});
        }
        for (WeightedThresholds& pair : proven.pairs)
            pair.probability /= static_cast<double>(total);
        proven.ratio = Rational(std::ranges::max(pays), 2 * total).toDouble();
        return proven;
    }

    std::string_view rest_;
};

} // namespace

std::string certificateOf(const UpperBounds& found) {
    const int levels = static_cast<int>(found.family.family.size());
    std::int64_t denominator = 1;
    while (!(found.family.gamma * Rational(denominator, 1)).isInteger())
        ++denominator;
    std::string bytes;
    putNumbers(bytes, {levels, std::llround((found.family.gamma * Rational(denominator, 1)).toDouble()), denominator});
    for (const std::vector<Rational>& level : found.family.family)
        for (const Rational& left : level)
            putNumbers(bytes, {std::llround(left.toDouble() * leftEndSteps)});
    putTree(bytes, levels, found.family.gamma);
    const int grid = found.distribution.grid;
    putNumbers(bytes, {grid, std::ssize(found.distribution.pairs)});
    for (const WeightedThresholds& pair : found.distribution.pairs)
        putNumbers(bytes, {std::llround(pair.tau.x * grid), std::llround(pair.tau.y * grid),
                           std::llround(pair.probability * static_cast<double>(largestNumber) / 2)});
    return bytes;
}

UpperBounds checkCertificate(std::string_view certificate) {
    return CertificateCheck(certificate).run();
}

} // namespace stablab
