#include "app/files/shipped_bounds.h"
#include "tests/support/testing.h"

#include <set>

namespace stablab {

/// Checks the two upper bounds from their certificates, in exact arithmetic that shares nothing with the solver.
class UpperBoundsTest : public QObject {
    Q_OBJECT

    using Row = std::array<int, 3>;

    /// What holds of any seven levels: an interval has its level's length, and ends before the next of its level
    /// begins; and the lengths fall.
    static std::set<Row> rowsOfEveryFamily() {
        std::set<Row> rows;
        for (int level = 0, left = 0; level < 7; ++level) {
            for (int index = 0; index <= level; ++index, left += 2) {
                rows.insert({left + 1, left, 56 + level});
                if (index > 0)
                    rows.insert({left, left - 1, -1});
            }
            if (level > 0)
                rows.insert({55 + level, 56 + level, -1});
        }
        return rows;
    }

    /// The worth plus the weighted rows is at least the worth, and is largest with each column at 0 or 1.
    static Rational mostByDuals(const LeafProof& proof) {
        std::array<std::int64_t, 63> coefficient{};
        std::fill(coefficient.begin() + 56, coefficient.end(), proof.scale);
        for (std::size_t i = 0; i < proof.rows.size(); ++i) {
            if (proof.weights[i] < 0)
                return 7;
            const auto [more, less, alsoLess] = proof.rows[i];
            coefficient[more] += proof.weights[i];
            for (const int column : {less, alsoLess})
                if (column >= 0)
                    coefficient[column] -= proof.weights[i];
        }
        std::int64_t sum = 0;
        for (const std::int64_t part : coefficient)
            sum += std::max<std::int64_t>(0, part);
        return {sum, proof.scale};
    }

    /// The most that a line adds on average, over its value. Between the grid's points that only falls.
    static Rational mostPerLine(const GridDistribution& distribution) {
        const int n = distribution.grid;
        Rational most = 0;
        for (int z = 0; z <= n; ++z) {
            Rational sum = 0;
            Rational total = 0;
            for (const WeightedThresholds& pair : distribution.pairs) {
                const Rational share(std::llround(pair.probability * 1e12), 1);
                const auto a = std::llround(pair.tau.x * n);
                const auto b = std::llround(pair.tau.y * n);
                sum = sum + share * (Rational(n, z >= a ? z : n - b) + Rational(n, z >= b ? z : n - a)) / 2;
                total = total + share;
            }
            most = std::max(most, sum / total);
        }
        return most;
    }

private slots:
    void noSevenLevelsAreWorthMoreThan74Over45() {
        const Rational gamma(74, 45);
        const std::set<Row> always = rowsOfEveryFamily();
        using Path = std::vector<std::pair<int, int>>; // For each branch: which interval is first, and which second.
        std::vector<Path> open;
        std::optional<LeafProof> tight;
        worstFamily(7, {}, {}, [&](const LeafProof& proof) {
            const std::vector<LeafProof::Row>& rows = proof.rows;
            for (std::size_t i = 0; i < always.size(); ++i)
                QVERIFY(always.contains({rows[i].more, rows[i].less, rows[i].alsoLess}));
            Path path;
            for (std::size_t i = always.size(); i < rows.size(); i += 2) {
                QVERIFY(rows[i].more % 2 == 0 && rows[i].less % 2 == 0 && std::max(rows[i].more, rows[i].less) < 56);
                QVERIFY(rows[i + 1].more == rows[i].more + 1 && rows[i + 1].less == rows[i].less + 1);
                QVERIFY(rows[i].alsoLess < 0 && rows[i + 1].alsoLess < 0);
                path.emplace_back(rows[i].less, rows[i].more);
            }
            QVERIFY(mostByDuals(proof) <= gamma);
            if (mostByDuals(proof) == gamma)
                tight = proof;
            // Both orders of a pair settle their parent.
            while (!open.empty() && !path.empty() && open.back().size() == path.size()) {
                std::swap(path.back().first, path.back().second);
                QVERIFY(open.back() == path);
                open.pop_back();
                path.pop_back();
            }
            open.push_back(path);
        });
        QVERIFY(open == std::vector<Path>(1)); // The leaves cover every family.
        QVERIFY(gamma * Rational(8, 7) == Rational(592, 315));

        QVERIFY(tight && tight->proves(gamma) && !tight->proves(gamma - Rational(1, 1'000'000)));
        *std::ranges::max_element(tight->weights) = 0;
        QVERIFY(mostByDuals(*tight) > gamma);
        QVERIFY(!tight->proves(gamma));
    }

    void noLineOfSegmentsAddsMoreThan1904Thousandths() {
        GridDistribution distribution = shippedBounds().distribution;
        CHECK_NEAR(bestDistribution(300)->ratio, distribution.ratio, 1e-9);
        QVERIFY(mostPerLine(distribution) <= Rational(1904, 1000));
        CHECK_NEAR(mostPerLine(distribution).toDouble(), distribution.ratio, 1e-9);
        std::ranges::max_element(distribution.pairs, {}, &WeightedThresholds::probability)->probability = 0;
        QVERIFY(mostPerLine(distribution) > Rational(1904, 1000));
    }

    void aCertificateGivesBackWhatWasFound() {
        for (int levels = 1; levels <= 6; ++levels) {
            const UpperBounds found{*worstFamily(levels), *bestDistribution(5 * levels)};
            const UpperBounds checked = checkCertificate(certificateOf(found));
            QVERIFY(checked.family.gamma == found.family.gamma && checked.family.family == found.family.family);
            QCOMPARE(checked.family.nodes, found.family.nodes);
            CHECK_NEAR(checked.distribution.ratio, found.distribution.ratio, 1e-10);
        }
    }

    void aDamagedCertificateIsRefusedOrProvesNothingFalse() {
        const UpperBounds found{*worstFamily(4), *bestDistribution(10)};
        const std::string whole = certificateOf(found);
        QVERIFY_THROWS_EXCEPTION(SolverError, checkCertificate(whole + '\0'));
        int refused = 0;
        for (std::size_t place = 0; place < whole.size(); ++place) {
            QVERIFY_THROWS_EXCEPTION(SolverError, checkCertificate(whole.substr(0, place)));
            std::string damaged = whole;
            damaged[place] = static_cast<char>(damaged[place] ^ 3);
            try {
                const UpperBounds checked = checkCertificate(damaged);
                QVERIFY(checked.family.gamma == found.family.gamma);
                CHECK_NEAR(checked.distribution.ratio, mostPerLine(checked.distribution).toDouble(), 1e-9);
            } catch (const SolverError&) {
                ++refused;
            }
        }
        QVERIFY(2 * refused > std::ssize(whole));
    }

    /// The family is a true one and is worth what is claimed, so only the leaves can refuse it.
    void aFamilyThatIsNotTheWorstHasNoCertificate() {
        const UpperBounds claimed{{{{0}, {2, 4}}, 1}, *bestDistribution(4)};
        QVERIFY(claimed.family.isAttained());
        QVERIFY_THROWS_EXCEPTION(SolverError, checkCertificate(certificateOf(claimed)));
    }
};

STABLAB_TEST(UpperBoundsTest);

} // namespace stablab

#include "upper_bounds_test.moc"
