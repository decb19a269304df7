#include "app/teaching/narration.h"

#include <algorithm>
#include <numeric>
#include <set>

namespace stablab {
namespace {

void tellTask(Narration& story) {
    const Incidence& incidence = story.incidence;
    const QString task = incidence.continuous
                             ? "We want to stab every shape with as few horizontal and vertical lines as possible."
                         : story.weighted ? "Only the given lines may be used, and each costs its weight w. We want to "
                                            "stab every shape at the least cost."
                                          : "We want to stab every shape with as few of the given lines as possible.";
    const QString trouble = incidence.unstabbable.empty()
                                ? QString()
                                : QString(" No given line stabs %1 (crossed out), so the steps go on with the others.")
                                      .arg(counted(std::ssize(incidence.unstabbable), "shape"));
    story.add({Phase::Shapes}, QString("Stab %1").arg(countedShapes(incidence)),
              "A line stabs a shape if it crosses or touches it. " + task + trouble,
              {"The best answer is called the optimum.",
               "Think of faults on a circuit board, where one test checks a whole row or column."});
}

/// Whether each shape is a point with one line of each direction, and there are few enough to draw them as edges.
bool isSmallGraph(const Narration& story) {
    return story.incidence.spans.count() <= 24 && std::ranges::all_of(story.incidence.spans, [](const Spans& spans) {
               return spans.x.size() == 1 && spans.y.size() == 1;
           });
}

void tellPlan(Narration& story) {
    const MethodWording& wording = story.wording;
    const bool points = std::ranges::all_of(story.solved.instance().shapes,
                                            [](const Shape& shape) { return shape.x.isPoint() && shape.y.isPoint(); });
    const QString promise = QString(story.freedom == Freedom::None
                                        ? "The method “%1”, by %2, guarantees at most %3 times the optimum on %4."
                                        : "The method “%1”, by %2, tries several roundings, and guarantees that the "
                                          "best costs at most %3 times the optimum on %4.")
                                .arg(wording.title, wording.authors, story.ratio(), wording.scope);
    if (points) {
        Step& step = story.add(
            {Phase::Method}, "Stabbing points is vertex cover",
            "Make each line a vertex, and each point an edge between its two lines. Lines that stab every point are a "
            "vertex cover. This graph is bipartite, and in such a graph a smallest cover is found quickly from a "
            "maximum matching. So points are easy, but longer shapes make the problem NP-hard.",
            {"As for vertex cover in any graph, we then solve a linear programme and round its solution.", promise});
        step.reveal.chart = isSmallGraph(story) ? Chart::Graph : Chart::None;
        step.background = true;
        return;
    }
    Step& step = story.add({Phase::Method}, "In general, stabbing is NP-hard",
                           QString("So we first allow fractions of lines, which makes the problem easy, and then round "
                                   "the fractions to whole lines. The method “%1” does that with a guarantee.")
                               .arg(wording.title),
                           {promise});
    step.formula << QString(story.lp.dearer ? "without pins, %1 ≤ %2 × optimum" : "%1 ≤ %2 × optimum")
                        .arg(story.measure(), guaranteeText(story.method.guarantee(story.incidence)));
    step.background = true;
}

/// Finds the line that has the longest way to slide to its candidate. Between the left ends of two shapes that have
/// the same first candidate, a line stabs only shapes which that candidate stabs too.
void showStrayLine(const Narration& story, Reveal& reveal) {
    double longest = 0;
    for (const Axis axis : axes) {
        PerLine<std::set<double>> starts(story.incidence.lines[axis].count());
        for (const ShapeId shape : story.incidence.spans.ids())
            starts[story.incidence.spans[shape][axis].first].insert(
                story.solved.instance().shapes[shape][axis].low.toDouble());
        for (const LineId line : starts.ids()) {
            if (starts[line].size() < 2)
                continue;
            const double at = std::midpoint(*starts[line].begin(), *std::next(starts[line].begin()));
            if (const double way = story.incidence.lines[axis][line].at.toDouble() - at; way > longest) {
                longest = way;
                reveal.strayLine = at;
                reveal.focusLine = LineRef{axis, line};
            }
        }
    }
}

void tellCandidates(Narration& story) {
    story.reveal.candidates = true;
    const bool any = story.incidence.continuous;
    Step& step =
        story.add({Phase::Candidates}, any ? "A few candidate lines are enough" : "The given lines are the candidates",
                  any ? "The margins show the shapes' projections. A clique is a set of projections with a common "
                        "point. It is maximal if no other can be added. Any line can slide to a maximal clique without "
                        "losing a shape, so one dotted line for each such clique is enough."
                      : "The margins show the shapes' projections. A line stabs a shape if it meets its projection.",
                  {QString("There are %1 vertical and %2 horizontal candidates.")
                       .arg(grouped(story.incidence.lines.x.count()), grouped(story.incidence.lines.y.count()))},
                  Narration::FindCandidates);
    step.reveal.lanes = true;
    step.background = true;
    if (any && story.incidence.spans.count() <= 100)
        showStrayLine(story, step.reveal);
}

} // namespace

void tellProblem(Narration& story) {
    tellTask(story);
    tellPlan(story);
    tellCandidates(story);
}

} // namespace stablab
