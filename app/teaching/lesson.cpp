#include "app/teaching/lesson.h"

#include "app/teaching/method_wording.h"
#include "app/teaching/narration.h"

namespace stablab {

Lesson buildLesson(const SolvedLp& solved, const Rounding& rounding) {
    Narration story(solved, rounding);
    const MethodWording wording = wordingOf(story.method, story.incidence.kind);
    story.lesson.code = QStringList{
        "find the candidate lines", "solve the LP for the values v",
        wording.codeChoose,         wording.codeRound,
        wording.codeNets,           rounding.pruning ? "prune, and return the lines" : "return the lines taken"};
    if (story.incidence.spans.empty()) {
        story.add({Phase::Result}, "Nothing to stab",
                  {"There are no shapes yet, so no line is needed and the cost is 0."}, Narration::NoCode);
        return std::move(story.lesson);
    }
    tellProblem(story);
    tellRounding(story);
    story.lesson.result = static_cast<int>(story.lesson.steps.size()) - 1;
    if (story.incidence.unstabbable.empty())
        tellProof(story);
    return std::move(story.lesson);
}

} // namespace stablab
