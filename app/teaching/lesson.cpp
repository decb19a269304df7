#include "app/teaching/lesson.h"

#include "app/teaching/narration.h"

#include <algorithm>

namespace stablab {

Lesson buildLesson(const SolvedLp& solved, const Rounding& rounding) {
    Narration story(solved, rounding);
    const MethodWording& wording = story.wording;
    Lesson& lesson = story.lesson;
    lesson.code = QStringList{
        "find the candidate lines", "solve the LP for the values v",
        wording.codeChoose,         wording.codeRound,
        wording.codeNets,           rounding.pruning ? "prune, and return the lines" : "return the lines taken"};
    if (story.incidence.spans.empty()) {
        story.add({Phase::Result}, "Nothing to stab",
                  "There are no shapes yet, so no line is needed and the cost is 0.", {});
        return std::move(lesson);
    }
    tellProblem(story);
    tellRounding(story);
    if (story.incidence.unstabbable.empty())
        wording.tellProof(story);
    std::ranges::copy_if(lesson.steps, std::back_inserter(lesson.leftOut), &Step::idle);
    std::erase_if(lesson.steps, std::mem_fn(&Step::idle));
    lesson.result = lesson.indexOf({Phase::Result});
    return std::move(lesson);
}

} // namespace stablab
