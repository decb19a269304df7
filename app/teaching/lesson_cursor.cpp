#include "app/teaching/lesson_cursor.h"

#include "app/teaching/lesson.h"

namespace stablab {

void LessonCursor::tell(const SolvedLp* solved, const Rounding* rounding, const Captions& captions) {
    if (rounding == nullptr) {
        lesson_ = waiting();
        return;
    }
    lesson_ = buildLesson(*solved, *rounding);
    captions.applyTo(lesson_, *solved, *rounding);
}

} // namespace stablab
