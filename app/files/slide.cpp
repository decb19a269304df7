#include "app/files/slide.h"

namespace stablab {

const std::shared_ptr<const Drawing>& Slide::drawing() const {
    static const std::shared_ptr<const Drawing> none;
    return showsDrawing() ? as<DrawingSlide>()->drawing : page() != nullptr ? page()->drawing : none;
}

const ViewState& Slide::view() const {
    static const ViewState standard;
    return showsDrawing() ? as<DrawingSlide>()->view : page() != nullptr ? page()->view : standard;
}

const Script& Slide::script() const {
    static const Script standard;
    return showsDrawing() ? as<DrawingSlide>()->script : standard;
}

const std::vector<std::shared_ptr<const Drawing>>& Slide::variants() const {
    static const std::vector<std::shared_ptr<const Drawing>> none;
    return showsDrawing() ? as<DrawingSlide>()->variants : none;
}

void Slide::setDrawing(const std::shared_ptr<const Drawing>& drawing) {
    if (auto* own = as<DrawingSlide>())
        own->drawing = drawing;
    else if (auto* page = as<PageSlide>())
        page->drawing = drawing;
}

void Slide::setView(const ViewState& view) {
    if (auto* own = as<DrawingSlide>())
        own->view = view;
    else if (auto* page = as<PageSlide>())
        page->view = view;
}

void Slide::setRegion(const std::optional<QRectF>& region) {
    if (auto* own = as<DrawingSlide>())
        own->view.region = region;
}

void Slide::setCaptionMarks(const QMap<QString, double>& marks) {
    if (auto* own = as<DrawingSlide>())
        own->script.captionMarks = marks;
}

QString ownTitleOf(const Slide& slide) {
    if (!slide.title.isEmpty())
        return slide.title;
    if (slide.picture() != nullptr && !slide.picture()->frame.title.isEmpty())
        return slide.picture()->frame.title;
    const QString& words = slide.picture() != nullptr && slide.text.isEmpty() ? slide.picture()->text : slide.text;
    return slide.drawing() ? slide.drawing()->info.title : words.section('\n', 0, 0).left(60);
}

QString captionKey(const LessonPlace& place) {
    return nameOf(place.phase) + (place.index == 0 ? QString() : '.' + QString::number(place.index));
}

Slide slideOf(const Drawing& drawing, const ViewState& view) {
    return {.content = DrawingSlide{std::make_shared<const Drawing>(drawing),
                                    view,
                                    {view.trying ? Script::Show::Try : Script::Show::Steps}}};
}

} // namespace stablab
