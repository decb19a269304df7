#include "app/teaching/lesson_cursor.h"

#include "app/teaching/lesson.h"
#include "app/teaching/slide_lesson.h"

namespace stablab {

void LessonCursor::tell(const SolvedLp* solved, const Rounding* rounding, const QMap<QString, QString>& captions) {
    if (rounding == nullptr) {
        lesson_ = waiting();
        return;
    }
    lesson_ = buildLesson(*solved, *rounding);
    applyCaptions(lesson_, captions);
}

} // namespace stablab
