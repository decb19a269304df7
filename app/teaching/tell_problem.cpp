#include "app/teaching/narration.h"

#include <algorithm>

namespace stablab {
namespace {

void tellTask(Narration& story) {
    const Incidence& incidence = story.incidence;
    const QString task = incidence.continuous ? "Stab all %1 with as few horizontal and vertical lines as possible."
                         : story.weighted
                             ? "Stab all %1 with some of the given lines, at the least cost. A line costs its weight w."
                             : "Stab all %1 with as few of the given lines as possible.";
    const QString last = incidence.unstabbable.empty()
                             ? "Think of faults on a circuit board, where one test checks a whole row or column."
                             : QString("No given line stabs %1 (crossed out), so there is no solution. The steps go on "
                                       "with the other shapes.")
                                   .arg(counted(std::ssize(incidence.unstabbable), "shape"));
    const QString brief = !incidence.unstabbable.empty() ? noSolutionNote(incidence) + " We go on with the others."
                          : incidence.continuous
                              ? "Cross or touch each one, with as few horizontal and vertical lines as possible."
                          : story.weighted ? "Cross or touch each one, with given lines of the least total weight w."
                                           : "Cross or touch each one, with as few of the given lines as possible.";
    story.add({Phase::Shapes}, QString("The problem: stab %1").arg(countedShapes(incidence)), brief,
              {task.arg(countedShapes(incidence)), "A line stabs a shape if it crosses or touches it.", last});
}

void tellPlan(Narration& story) {
    const MethodWording& wording = story.wording;
    const bool fixed = story.freedom == Freedom::None;
    story.add({Phase::Method}, "In general, stabbing is NP-hard",
              QString(fixed ? "So solve it with fractions of lines, and round. The method “%1” guarantees:"
                            : "So solve it with fractions of lines, and round. The best rounding of “%1” guarantees:")
                  .arg(wording.title),
              {"In general, finding the cheapest solution, the optimum, is NP-hard.",
               "So we allow fractions of lines, which is easy to solve, and then round them to whole lines.",
               QString(fixed ? "The method “%1”, by %2, guarantees at most %3 times the optimum on %4."
                             : "The method “%1”, by %2, tries several roundings, and guarantees "
                               "that the best costs at most %3 times the optimum on %4.")
                   .arg(wording.title, wording.authors, story.ratio(), wording.scope)})
            .formula
        << QString(story.lp.dearer ? "without pins, cost ≤ %1 × optimum" : "cost ≤ %1 × optimum")
               .arg(guaranteeText(story.method.guarantee(story.incidence)));
}

void tellCandidates(Narration& story) {
    story.reveal.candidates = true;
    const bool any = story.incidence.continuous;
    const QString lines = any ? "One line through each largest group of overlapping projections does all that any line "
                                "can. That leaves %1 vertical and %2 horizontal candidates."
                              : "Only the given lines may be used: %1 vertical and %2 horizontal candidates.";
    story
        .add({Phase::Candidates}, any ? "A few candidate lines are enough" : "The given lines are the candidates",
             any ? "The margins show the shapes' projections. Each largest overlap gets one dotted line."
                 : "A line stabs the shapes whose projections, in the margins, it meets.",
             {"The margins show each shape's projection on the two axes. A line stabs a shape if it meets that "
              "projection.",
              lines.arg(grouped(story.incidence.lines.x.count()), grouped(story.incidence.lines.y.count()))},
             Narration::FindCandidates)
        .reveal.lanes = true;
}

} // namespace

void tellProblem(Narration& story) {
    tellTask(story);
    tellPlan(story);
    tellCandidates(story);
}

} // namespace stablab
