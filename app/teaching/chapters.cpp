#include "app/teaching/chapters.h"

#include "app/files/phrases.h"

namespace stablab {

namespace {

int chapterOf(Phase phase) {
    if (phase == Phase::Cover)
        return 2;
    const std::array lastPhases{Phase::Method, Phase::Prices, Phase::Sort, Phase::NetY, Phase::Gap};
    return static_cast<int>(std::ranges::lower_bound(lastPhases, phase) - lastPhases.begin());
}

QString lpFigure(const Resolved& answer) {
    const Score score = answer.score();
    const QString exact = ScoreWords(score, answer.solved->lp).lp;
    if (answer.solved->lp.dearer)
        return QString("LP %1, with pins %2").arg(exact, decimal(score.weight, 2));
    if (!answer.solved->lp.optimal)
        return "LP ≥ " + exact;
    return "LP " + exact + (exact.contains('/') ? ' ' + equalTo(score.lp, decimal(score.lp, 2)) : QString());
}

/// The sizes are tinted as the groups are. A shape can be in both groups, and then their sizes add up to more than the
/// number of shapes.
QString groupsFigure(const Rounding& rounding) {
    const auto& [x, y] = rounding.plan;
    const qsizetype both = std::ranges::count_if(
        x.netShapes, [&](ShapeId r) { return std::ranges::binary_search(rounding.plan.y.netShapes, r); });
    const QString sizes =
        QString("{%1} and [%2]").arg(grouped(std::ssize(x.netShapes)), grouped(std::ssize(y.netShapes)));
    return both > 0 ? QString("%1, %2 in both").arg(sizes, grouped(both)) : sizes + " shapes";
}

} // namespace

std::vector<Chapter> chaptersOf(const Resolved& answer, int step) {
    const Incidence& incidence = answer.solved->incidence();
    const Rounding& rounding = answer.rounding;
    const bool sorts = answer.method().sortsShapes();
    std::vector<Chapter> chapters{
        {"The problem"},
        {"Allow fractions"},
        {.name = sorts ? "Form two groups" : "Round up at τ", .adds = sorts ? Reason::NotTaken : Reason::Threshold},
        {.name = sorts ? "Stab each group" : "Stab the rest", .adds = Reason::Net},
        {"Result"},
        {"Proof of the guarantee"}};
    const std::vector<Step>& steps = answer.lesson.steps;
    for (int index = 0; index < std::ssize(chapters); ++index) {
        const auto countBefore = [&](int chapter) {
            return static_cast<int>(
                std::ranges::count_if(steps, [&](const Step& one) { return chapterOf(one.place.phase) < chapter; }));
        };
        chapters[index].first = countBefore(index);
        chapters[index].end = countBefore(index + 1);
    }
    for (Chapter& chapter : chapters)
        chapter.main = chapter.first;
    chapters[1].main = answer.lesson.indexOf({Phase::Lp});
    chapters[2].main = answer.lesson.indexOf({Phase::Take});
    chapters[4].main = answer.lesson.result;
    if (incidence.spans.empty())
        return chapters;

    const Reveal& reveal = steps[std::min(step, answer.lesson.result)].reveal;
    const qsizetype netLines = std::ssize(rounding.nets.x.steps) + std::ssize(rounding.nets.y.steps);
    chapters[0].figure = countedShapes(incidence);
    if (reveal.values)
        chapters[1].figure = lpFigure(answer);
    if (sorts && reveal.sorted)
        chapters[2].figure = groupsFigure(rounding);
    else if (reveal.takenByThreshold)
        chapters[2].figure = counted(std::ssize(rounding.plan.x.taken) + std::ssize(rounding.plan.y.taken), "line");
    if (reveal.finished) {
        chapters[3].figure = (sorts ? "" : "+ ") + counted(netLines, "line");
        chapters[4].figure = rounding.missed.empty() ? linesText(incidence, rounding.cost)
                                                     : counted(std::ssize(rounding.missed), "shape") + " missed";
        if (step < std::ssize(steps) && steps[step].place.phase == Phase::Gap && answer.provenOptimum() != nullptr)
            chapters[4].figure = "optimum " + costText(answer.optimum->cost); // The picture has its lines.
    } else if (reveal.viewpoint) {
        chapters[3].figure = QString("%1 added so far").arg(reveal.netLines.x + reveal.netLines.y);
    }
    return chapters;
}

} // namespace stablab
