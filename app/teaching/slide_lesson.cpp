#include "app/teaching/slide_lesson.h"

#include "app/teaching/lesson.h"
#include "solver/exact/enumeration.h"
#include "solver/rounding/draws.h"
#include "solver/theory/distribution.h"

namespace stablab {

const Method& methodOf(const RoundingChoices& choices, const Incidence& incidence) {
    const Method* chosen = findMethod(choices.method.toStdString());
    return chosen != nullptr && chosen->appliesTo(incidence.kind) ? *chosen : defaultMethod(incidence);
}

Thresholds drawnThresholds(const RoundingChoices& choices, const Method& method, Kind kind, double uniform) {
    return choices.betterDraws && &method == &segmentsMethod() ? drawFrom(betterDraws(), uniform)
                                                               : method.randomThresholds(kind, uniform);
}

Optimum quickOptimum(const SolvedLp& solved, const Stop& stop) {
    constexpr std::int64_t effort = 100'000'000;
    const Optimum rounded =
        optimumFromRounding(solved.relaxation(), roundingFor(solved, defaultMethod(solved.incidence())));
    if (rounded.proven || solved.incidence().spans.size() > 300)
        return rounded;
    const Optimum searched =
        enumerateOptimum(solved.relaxation(), effort / (10 + solved.incidence().spans.count()), 0, stop);
    return searched.cost <= rounded.cost ? searched : rounded;
}

SlideLesson::SlideLesson(const Slide& slide, const Stop& stop)
    : solved(std::make_shared<const SolvedLp>(solveInstance(slide.drawing->instance(), {.stop = stop}))),
      rounding(roundingFor(*solved, methodOf(slide.view, solved->incidence()), slide.view.tau, slide.view.prune)),
      lesson(buildLesson(*solved, rounding)) {
    if (slide.view.overlays.optimum || !slide.page.isEmpty())
        if (Optimum found = quickOptimum(*solved, stop); found.proven)
            optimum = std::move(found);
    Captions(slide).applyTo(lesson, *solved, rounding);
    keepFrames(lesson, framesOf(slide, lesson));
}

} // namespace stablab
