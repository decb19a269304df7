#include "app/teaching/frames.h"

#include <algorithm>

namespace stablab {

ViewState viewOnArrival(const Slide& slide, int direction) {
    ViewState view = slide.view();
    view.trying = slide.script().show == Script::Show::Try && direction > 0;
    if (slide.script().show == Script::Show::Try)
        view.step = {Phase::Result};
    else if (slide.script().show == Script::Show::Steps && !slide.script().steps.empty())
        view.step = direction > 0 ? std::ranges::min(slide.script().steps, comesBefore)
                                  : std::ranges::max(slide.script().steps, comesBefore);
    else if (slide.script().show == Script::Show::Steps && direction > 0)
        view.step = {slide.script().brief ? Phase::Lp : Phase::Shapes};
    else if (slide.script().show == Script::Show::Steps)
        view.step = {slide.script().brief ? Phase::Result : Phase::Guarantee};
    return view;
}

std::vector<Frame> framesOf(const Slide& slide, const Lesson& lesson) {
    std::vector<Frame> frames;
    if (slide.script().show == Script::Show::Try)
        frames.push_back({.asks = true});
    const int last = lesson.indexOf(viewOnArrival(slide, -1).step);
    for (int step = lesson.indexOf(viewOnArrival(slide, 1).step); step <= last; ++step)
        if (const auto isHere = [&](const LessonPlace& place) { return lesson.indexOf(place) == step; };
            slide.script().show != Script::Show::Steps || slide.script().steps.empty() ||
            std::ranges::any_of(slide.script().steps, isHere))
            frames.push_back({step});
    return frames;
}

std::optional<Frame> frameBeside(const std::vector<Frame>& frames, Frame from, int direction) {
    const auto order = [](Frame frame) { return frame.asks ? -1 : frame.step; };
    if (direction > 0) {
        const auto after = std::ranges::upper_bound(frames, order(from), {}, order);
        return after != frames.end() ? std::optional(*after) : std::nullopt;
    }
    const auto here = std::ranges::lower_bound(frames, order(from), {}, order);
    return here != frames.begin() ? std::optional(*(here - 1)) : std::nullopt;
}

void showOnly(Slide& slide, const Lesson& lesson, const std::vector<int>& steps) {
    DrawingSlide& drawn = std::get<DrawingSlide>(slide.content);
    const auto shows = [&] { return std::ranges::equal(framesOf(slide, lesson), steps, {}, &Frame::step); };
    drawn.script.steps.clear();
    drawn.script.brief = false;
    drawn.script.show = steps.size() == 1 ? Script::Show::View : Script::Show::Steps;
    drawn.view.step = steps.size() == 1 ? lesson.steps[steps.front()].place : LessonPlace();
    if (shows())
        return;
    drawn.script.brief = true;
    if (shows())
        return;
    drawn.script.brief = false;
    for (const int step : steps)
        drawn.script.steps.push_back(lesson.steps[step].place);
}

void keepFrames(Lesson& lesson, const std::vector<Frame>& frames) {
    std::vector<Step> shown;
    for (const Frame frame : frames) {
        shown.push_back(lesson.steps[frame.step]);
        if (frame.asks)
            shown.back().title = "Try it yourself";
    }
    lesson.steps = std::move(shown);
    lesson.result = lesson.indexOf({Phase::Result});
}

} // namespace stablab
