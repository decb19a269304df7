#include "app/files/slide_runs.h"

#include <algorithm>

namespace stablab {

std::vector<SlideRun> runsOf(const Lecture& lecture) {
    std::vector<SlideRun> runs;
    const SlidePicture* before = nullptr;
    for (int index = 0; index < lecture.count(); ++index) {
        const SlidePicture* page = lecture.slides[index].picture();
        if (page == nullptr || before == nullptr || !page->sharesFrameWith(*before) || page->page <= before->page)
            runs.push_back({index, index, page != nullptr ? page->frame.number : 0});
        ++runs.back().end;
        before = page;
    }
    const auto printed = std::ranges::find_if(runs, [](const SlideRun& run) { return run.number > 0; });
    if (printed == runs.end()) {
        for (int number = 0; SlideRun & run : runs)
            run.number = ++number;
    } else if (printed != runs.begin() && printed->number > 1) { // A title page often has no footer.
        runs.front().number = 1;
    }
    return runs;
}

int runHolding(const std::vector<SlideRun>& runs, int slide) {
    return static_cast<int>(std::ranges::upper_bound(runs, slide, {}, &SlideRun::end) - runs.begin());
}

SlideRun runAt(const Lecture& lecture, int slide) {
    const std::vector<SlideRun> runs = runsOf(lecture);
    return runs[runHolding(runs, slide)];
}

int slideNumbered(const Lecture& lecture, int number) {
    const std::vector<SlideRun> runs = runsOf(lecture);
    const auto run = std::ranges::find(runs, number, &SlideRun::number);
    return number > 0 && run != runs.end() ? run->first : -1;
}

Slide faceOf(const Lecture& lecture, const SlideRun& run) {
    Slide face = lecture.slides[run.end - 1];
    if (!lecture.slides[run.first].title.isEmpty())
        face.title = lecture.slides[run.first].title;
    return face;
}

QString slideName(const Lecture& lecture, int slide) {
    const std::vector<SlideRun> runs = runsOf(lecture);
    const int own = runHolding(runs, slide);
    for (int index = own; index >= 0; --index)
        if (runs[index].number > 0)
            return QString(index == own ? "slide %1" : "a slide after slide %1").arg(runs[index].number);
    return "a slide before the pages";
}

QString slideHeading(const Lecture& lecture, int slide) {
    QString text = slideName(lecture, slide);
    text[0] = text[0].toUpper();
    return text;
}

QString placeOfSlide(const Lecture& lecture, int slide) {
    const std::vector<SlideRun> runs = runsOf(lecture);
    const SlideRun run = runs[runHolding(runs, slide)];
    QString text = slideHeading(lecture, slide);
    if (run.end - run.first > 1)
        return text + QString(", overlay %1 of %2").arg(slide - run.first + 1).arg(run.end - run.first);
    return run.number > 0 ? text + QString(" of %1").arg(std::ranges::max(runs, {}, &SlideRun::number).number) : text;
}

} // namespace stablab
