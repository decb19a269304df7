#include "app/cli/command.h"
#include "app/cli/console.h"
#include "app/files/disk.h"
#include "app/files/family_reader.h"
#include "app/files/json.h"
#include "app/files/phrases.h"
#include "app/files/shipped_bounds.h"
#include "solver/bounds/mass_search.h"
#include "solver/theory/distribution.h"
#include "solver/theory/thresholds.h"

namespace stablab {
namespace {

struct TheoryReport {
    JsonList json;
    QString text;
};

template <class Numbers>
QByteArray jsonNumbers(const Numbers& numbers) {
    JsonList list = JsonList::array();
    for (const auto& number : numbers)
        list.add(jsonNumber(number));
    return list.text();
}

TheoryReport parallelReport(const Arguments& /*arguments*/) {
    const Extremum best = balancedRho();
    return {JsonList::object().add("ratio", jsonNumber(best.value)).add("rho", jsonNumber(best.at)),
            "The two coefficients of (6) cross at ρ ≈ " + decimal(best.at, 6) + ", where the ratio is " +
                decimal(best.value, 6, Claim::AtMost) + '.'};
}

TheoryReport segmentsReport(const Arguments& arguments) {
    const ThresholdDensity paper;
    const ThresholdDensity density{arguments.real("alpha", 0, 1, true).value_or(paper.alpha),
                                   arguments.real("beta", 0, 1).value_or(paper.beta)};
    if (density.alpha + 1e-6 > density.beta || density.beta > 0.9999)
        throw UsageError("α must be less than β by 1e-6 or more, and β at most 0.9999, but they are " +
                         shortest(density.alpha) + " and " + shortest(density.beta));
    const Extremum worst = worstLineValue(density);
    return {JsonList::object()
                .add("ratio", jsonNumber(worst.value))
                .add("worst_z", jsonNumber(worst.at))
                .add("alpha", jsonNumber(density.alpha))
                .add("beta", jsonNumber(density.beta)),
            QString("With α = %1 and β = %2 the ratio is %3, at a line of value z ≈ %4.")
                .arg(decimal(density.alpha, 6), decimal(density.beta, 6), decimal(worst.value, 6, Claim::AtMost),
                     decimal(worst.at, 5))};
}

TheoryReport distributionReport(const Arguments& arguments) {
    const GridDistribution best =
        *bestDistribution(wholeNumber(arguments.required("grid"), "--grid", 2, largestDistributionGrid));
    JsonList pairs = JsonList::array(2);
    QString text = QString("On a grid of %1 the best ratio is %2. A coin decides whether a pair is swapped.\nτx        "
                           "τy        probability")
                       .arg(best.grid)
                       .arg(decimal(best.ratio, 6, Claim::AtMost));
    for (const WeightedThresholds& pair : best.pairs) {
        pairs.add(JsonList::object()
                      .add("tau_x", jsonNumber(pair.tau.x))
                      .add("tau_y", jsonNumber(pair.tau.y))
                      .add("probability", jsonNumber(pair.probability))
                      .text());
        text += '\n' + decimal(pair.tau.x, 6).leftJustified(10) + decimal(pair.tau.y, 6).leftJustified(10) +
                decimal(pair.probability, 6);
    }
    return {JsonList::object(0).add("ratio", jsonNumber(best.ratio)).add("pairs", pairs.text()), text};
}

TheoryReport limitReport(const Arguments& /*arguments*/) {
    const LimitMinimum least = leastLimitRatio();
    return {JsonList::object()
                .add("ratio", jsonNumber(least.ratio))
                .add("tau_x", jsonNumber(least.tau.x))
                .add("tau_y", jsonNumber(least.tau.y)),
            QString("For the density of Figure 1 no thresholds prove less than %1, reached at τx ≈ %2, τy ≈ %3.")
                .arg(decimal(least.ratio, 6, Claim::AtLeast), decimal(least.tau.x, 4), decimal(least.tau.y, 4))};
}

void showShare(double share) {
    showProgress(QString("About %1% of the families are done").arg(qRound(100 * share)));
}

KnownBounds boundsAskedFor(const Arguments& arguments) {
    const std::optional<int> levels = arguments.integer("worst", 1, mostWorstLevels);
    if (!levels && !arguments.has("certificate"))
        return shippedBounds();
    const UpperBounds found = findUpperBounds(levels.value_or(knownLevels), showShare);
    showProgress({});
    if (arguments.has("certificate"))
        writeAtomically(arguments.required("certificate"), certificateFileOf(found));
    return boundsWith(found);
}

TheoryReport boundsReport(const Arguments& arguments) {
    const KnownBounds known = boundsAskedFor(arguments);
    const Rational squares = known.squaresWitness.gap();
    const Rational segments = known.segmentsWitness.gap();
    const auto inFull = [](const Rational& bound, Claim claim) {
        return fractionText(bound) + ' ' + equalTo(bound.toDouble(), ratioBoundText(bound.toDouble(), claim));
    };
    const auto range = [](double lower, double upper) {
        return JsonList::object().add("lower", jsonNumber(lower)).add("upper", jsonNumber(upper));
    };
    return {JsonList::object(0)
                .add("unit-squares", range(squares.toDouble(), known.squaresUpper().toDouble())
                                         .add("paper", range(known.paperSquaresLower, known.paperSquaresUpper).text())
                                         .text())
                .add("segments", range(segments.toDouble(), known.distribution.ratio)
                                     .add("paper", range(known.paperSegmentsLower, known.paperSegmentsUpper).text())
                                     .text()),
            QString("The integrality gap, with unit weights and any line allowed:\n"
                    "  unit squares  from %1 to %2 (the paper: %3 to %4)\n"
                    "  segments      from %5 to %6 (the paper: %7 to %8)\n"
                    "Computed by StabLab, and not peer reviewed. The paper is the arXiv version. Its journal version "
                    "also finds the distribution for segments by an LP, so that bound may be known.\nFor rectangles "
                    "the gap is exactly 2; a ratio below 2 by other means is open, as is the gap for weighted squares.")
                .arg(inFull(squares, Claim::AtLeast), inFull(known.squaresUpper(), Claim::AtMost),
                     ratioBoundText(known.paperSquaresLower, Claim::AtLeast),
                     ratioBoundText(known.paperSquaresUpper, Claim::AtMost), inFull(segments, Claim::AtLeast),
                     ratioBoundText(known.distribution.ratio, Claim::AtMost),
                     ratioBoundText(known.paperSegmentsLower, Claim::AtLeast),
                     ratioBoundText(known.paperSegmentsUpper, Claim::AtMost))};
}

TheoryReport massesReport(const Arguments& arguments) {
    MassDesign start = hardestDesign(
        arguments.choice("kind", {"unit-squares", "segments"}) == "segments" ? Kind::Segments : Kind::UnitSquares);
    const int whole = arguments.integer("whole", 2, 32).value_or(start.whole);
    for (const Axis axis : axes)
        for (MassDesign::Mass& mass : start.masses[axis])
            mass.amount = std::clamp((mass.amount * whole + start.whole / 2) / start.whole, 1, whole - 1);
    start.whole = whole;
    Random random(arguments.seed("seed").value_or(1));
    const MassSearch found = searchMasses(start, arguments.integer("lines", 6, 200).value_or(45),
                                          arguments.integer("rounds", 1, 1'000'000).value_or(20), random, {});
    JsonList json = JsonList::object(0).add("gap", jsonNumber(found.best.gap())).add("limit", jsonNumber(found.limit));
    for (const Axis axis : axes) {
        JsonList masses = JsonList::array();
        for (const MassDesign::Mass& mass : found.best.masses[axis])
            masses.add(jsonNumbers(std::array{Rational(mass.at, start.side), Rational(mass.amount, whole)}));
        json.add(axis == Axis::X ? "vertical" : "horizontal", masses.text());
    }
    return {json, QString("Masses of %1/%2 need %3 lines: a gap of %4. Ever more blocks would approach %5.")
                      .arg(found.best.total())
                      .arg(whole)
                      .arg(found.best.optimum())
                      .arg(decimal(found.best.gap(), 5, Claim::AtLeast), decimal(found.limit, 5, Claim::AtLeast))};
}

TheoryReport familyReport(const Arguments& arguments) {
    const std::optional<int> k = arguments.integer("levels", 1, mostFamilyLevels);
    const std::optional<int> worst = arguments.integer("worst", 1, mostWorstLevels);
    if (arguments.operands().size() + (k ? 1 : 0) + (worst ? 1 : 0) != 2)
        throw UsageError("theory family needs either FILE or --levels K or --worst K");
    const IntervalFamily family = worst ? worstFamily(*worst, {}, showShare)->family
                                  : k   ? staircaseFamily(*k)
                                        : loadFamily(arguments.operands()[1]);
    showProgress({});
    const FamilySolution solution = solveFamily(family);
    JsonList levels = JsonList::array(2);
    JsonList weights = JsonList::array(2);
    QString text = "γ* " + equalTo(solution.gamma, decimal(solution.gamma, 6, Claim::AtMost)) +
                   ". Each interval's left endpoint, with its dual weight β:";
    for (std::size_t level = 0; level < family.size(); ++level) {
        levels.add(jsonNumbers(family[level]));
        weights.add(jsonNumbers(solution.beta[level]));
        text += QString("\nlevel %1:").arg(level + 1);
        for (std::size_t i = 0; i < family[level].size(); ++i)
            text += "  " + exactly(family[level][i]) + " (" + plainNumber(solution.beta[level][i], 4) + ')';
    }
    return {JsonList::object(0)
                .add("gamma", jsonNumber(solution.gamma))
                .add("levels", levels.text())
                .add("alpha", jsonNumbers(solution.alpha))
                .add("beta", weights.text()),
            text};
}

void runTheory(const Arguments& arguments) {
    struct Topic {
        QString name;
        QStringList options;
        TheoryReport (*report)(const Arguments&);
    };
    const std::vector<Topic> topics{{"parallel", {}, parallelReport},
                                    {"segments", {"alpha", "beta"}, segmentsReport},
                                    {"distribution", {"grid"}, distributionReport},
                                    {"limit", {}, limitReport},
                                    {"family", {"levels", "worst"}, familyReport},
                                    {"bounds", {"worst", "certificate"}, boundsReport},
                                    {"masses", {"kind", "whole", "lines", "rounds", "seed"}, massesReport}};
    const QString name = arguments.operands().value(0) == "family" ? "family" : arguments.onlyOperand("TOPIC");
    const auto chosen =
        std::find_if(topics.begin(), topics.end(), [&](const Topic& topic) { return topic.name == name; });
    if (chosen == topics.end())
        throw UsageError("TOPIC must be one of parallel, segments, distribution, limit, family, bounds, masses");
    for (const Topic& topic : topics)
        for (const QString& option : topic.options)
            if (!chosen->options.contains(option))
                arguments.forbid({option}, "theory " + name);
    const TheoryReport report = chosen->report(arguments);
    print(arguments.has("json") ? report.json.text() : report.text.toUtf8());
}

} // namespace

Command theoryCommand() {
    return {
        "theory",
        "TOPIC [options]",
        "Recompute the paper's analysis, and the bounds beyond it.",
        "Topics:\n"
        "  parallel                     the ratio for one threshold\n"
        "  segments                     the ratio that a density of thresholds proves\n"
        "  distribution --grid N        the best distribution of thresholds on a grid\n"
        "  limit                        the least ratio that this analysis could prove\n"
        "  family FILE | --levels K     the LP of a family of unit intervals; FILE holds\n"
        "                               {\"levels\": [[left endpoints], ...]}\n"
        "  family --worst K             the worst family of K levels, with a proof\n"
        "  bounds [--worst K]           what is known of the integrality gap; with K,\n"
        "                               found afresh\n"
        "  masses --kind KIND           search for a larger gap, from the best known",
        {"theory segments --alpha 0.25 --beta 0.45", "theory distribution --grid 50 --json",
         "theory family --levels 6"},
        {{{"alpha"}, "A", "where the density starts (default 0.25)"},
         {{"beta"}, "B", "where it ends (default 0.45)"},
         {{"grid"}, "N", QString("from 2 to %1").arg(largestDistributionGrid)},
         {{"levels"}, "K", QString("the family of Figure 3, with up to %1 levels").arg(mostFamilyLevels)},
         {{"worst"}, "K", QString("up to %1 levels; 7 levels take seconds, and 8 take minutes").arg(mostWorstLevels)},
         {{"certificate"}, "OUT", "find the bounds afresh, and write what proves them"},
         {{"kind"}, "KIND", "unit-squares or segments"},
         {{"whole"}, "D", "masses are multiples of 1/D (default: as in the best known)"},
         {{"lines"}, "K", "the largest optimum (default 45)"},
         {{"rounds"}, "N", "blocks to anneal (default 20)"},
         {{"seed"}, "N", "of the search (default 1)"},
         {{"json"}, "", "print JSON"}},
        runTheory};
}

} // namespace stablab
