#include "app/teaching/lesson.h"

#include "app/teaching/narration.h"

#include <QRegularExpression>

#include <algorithm>

namespace stablab {

namespace {

/// No proof uses that the solution is optimal before its last inequality. So with dearer pins, every bound holds word
/// for word with the solution's weight W in place of LP.
void restateWithWeight(Step& step) {
    static const QRegularExpression multiple(QStringLiteral("(×[ \u00A0])LP\\b"));
    const auto restate = [](QString& text) { text.replace(multiple, "\\1W"); };
    for (QString* text : {&step.title, &step.caption, &step.more})
        restate(*text);
    std::ranges::for_each(step.formula, restate);
    for (QStringList& row : step.table)
        std::ranges::for_each(row, restate);
    for (Inequality& line : step.reveal.chain)
        restate(line.relation);
}

} // namespace

Lesson buildLesson(const SolvedLp& solved, const Rounding& rounding, const Optimum* provenOptimum) {
    Narration story(solved, rounding);
    const MethodWording& wording = story.wording;
    Lesson& lesson = story.lesson;
    lesson.code = QStringList{
        "find the candidate lines", "solve the LP for the values v",
        wording.codeChoose,         wording.codeRound,
        wording.codeNets,           rounding.pruning ? "drop spare lines, return the rest" : "return the lines taken"};
    if (story.incidence.spans.empty()) {
        story.add({Phase::Result}, "Nothing to stab", "There are no shapes yet, so no line is needed.", {});
        return std::move(lesson);
    }
    tellProblem(story);
    tellLp(story);
    tellRounding(story);
    tellNets(story);
    tellResult(story);
    if (story.incidence.unstabbable.empty()) {
        tellGap(story, provenOptimum);
        wording.tellProof(story);
    }
    if (solved.lp.dearer)
        std::ranges::for_each(lesson.steps, restateWithWeight);
    std::ranges::copy_if(lesson.steps, std::back_inserter(lesson.leftOut), &Step::idle);
    std::erase_if(lesson.steps, std::mem_fn(&Step::idle));
    lesson.result = lesson.indexOf({Phase::Result});
    return std::move(lesson);
}

} // namespace stablab
