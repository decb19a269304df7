#include "app/cli/command.h"
#include "app/cli/console.h"
#include "app/files/family_reader.h"
#include "app/files/json.h"
#include "app/files/phrases.h"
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
            "The two coefficients of (6) cross at ρ = " + decimal(best.at, 6) + ", where the ratio is " +
                decimal(best.value, 6) + '.'};
}

TheoryReport segmentsReport(const Arguments& arguments) {
    const ThresholdDensity paper;
    const ThresholdDensity density{arguments.real("alpha", 0, 1, true).value_or(paper.alpha),
                                   arguments.real("beta", 0, 1).value_or(paper.beta)};
    if (density.alpha + 1e-6 > density.beta || density.beta > 0.9999)
        throw UsageError("α must be less than β by 1e-6 or more, and β at most 0.9999, but they are " +
                         shortest(density.alpha) + " and " + shortest(density.beta));
    const Extremum worst = worstLineValue(density);
    return {
        JsonList::object()
            .add("ratio", jsonNumber(worst.value))
            .add("worst_z", jsonNumber(worst.at))
            .add("alpha", jsonNumber(density.alpha))
            .add("beta", jsonNumber(density.beta)),
        QString("With α = %1 and β = %2 the ratio is %3, at a line of value z = %4.")
            .arg(decimal(density.alpha, 6), decimal(density.beta, 6), decimal(worst.value, 6), decimal(worst.at, 5))};
}

TheoryReport distributionReport(const Arguments& arguments) {
    const GridDistribution best =
        *bestDistribution(wholeNumber(arguments.required("grid"), "--grid", 2, largestDistributionGrid));
    JsonList pairs = JsonList::array(2);
    QString text = QString("On a grid of %1 the best ratio is %2. A coin decides whether a pair is swapped.\nτx        "
                           "τy        probability")
                       .arg(best.grid)
                       .arg(decimal(best.ratio, 6));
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
            QString("For the density of Figure 1 no thresholds prove less than %1, reached at τx = %2, τy = %3.")
                .arg(decimal(least.ratio, 6), decimal(least.tau.x, 4), decimal(least.tau.y, 4))};
}

TheoryReport familyReport(const Arguments& arguments) {
    const std::optional<int> k = arguments.integer("levels", 1, mostFamilyLevels);
    if (arguments.operands().size() != (k ? 1 : 2))
        throw UsageError("theory family needs either FILE or --levels K");
    const IntervalFamily family = k ? staircaseFamily(*k) : loadFamily(arguments.operands()[1]);
    const FamilySolution solution = solveFamily(family);
    JsonList levels = JsonList::array(2);
    JsonList weights = JsonList::array(2);
    QString text = "γ* = " + decimal(solution.gamma, 6) + ". Each interval's left endpoint, with its dual weight β:";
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
                                    {"family", {"levels"}, familyReport}};
    const QString name = arguments.operands().value(0) == "family" ? "family" : arguments.onlyOperand("TOPIC");
    const auto chosen =
        std::find_if(topics.begin(), topics.end(), [&](const Topic& topic) { return topic.name == name; });
    if (chosen == topics.end())
        throw UsageError("TOPIC must be one of parallel, segments, distribution, limit, family");
    for (const Topic& topic : topics)
        if (topic.name != name)
            arguments.forbid(topic.options, "theory " + name);
    const TheoryReport report = chosen->report(arguments);
    print(arguments.has("json") ? report.json.text() : report.text.toUtf8());
}

} // namespace

Command theoryCommand() {
    return {"theory",
            "TOPIC [options]",
            "Recompute a part of the paper's analysis.",
            "Topics:\n"
            "  parallel                     the ratio for one threshold\n"
            "  segments                     the ratio that a density of thresholds proves\n"
            "  distribution --grid N        the best distribution of thresholds on a grid\n"
            "  limit                        the least ratio that this analysis could prove\n"
            "  family FILE | --levels K     the LP of a family of unit intervals; FILE holds\n"
            "                               {\"levels\": [[left endpoints], ...]}",
            {"theory segments --alpha 0.25 --beta 0.45", "theory distribution --grid 50 --json",
             "theory family --levels 6"},
            {{{"alpha"}, "A", "where the density starts (default 0.25)"},
             {{"beta"}, "B", "where it ends (default 0.45)"},
             {{"grid"}, "N", QString("from 2 to %1").arg(largestDistributionGrid)},
             {{"levels"}, "K", QString("the family of Figure 3, with up to %1 levels").arg(mostFamilyLevels)},
             {{"json"}, "", "print JSON"}},
            runTheory};
}

} // namespace stablab
