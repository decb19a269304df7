#include "app/window/commands/workspace.h"

#include <QAbstractItemView>
#include <QApplication>

namespace stablab {

ViewState Workspace::view() const {
    ViewState state = session.viewState();
    if (!canvas.camera().fitted())
        state.region = canvas.camera().region();
    return state;
}

void Workspace::showView(const ViewState& view) const {
    session.restore(view);
    canvas.camera().fit(document.drawing());
    if (view.region)
        canvas.camera().show(*view.region);
}

Lecture Workspace::whatToHandOut() const {
    document.interrupt();
    if (!lecture.lecture().slides.empty())
        return lecture.lecture();
    Slide slide = slideOf(document.drawing(), view());
    slide.show = Slide::Show::Steps;
    return {.slides = {slide}};
}

bool Workspace::isEngaged() const {
    const QWidget* editor = window.focusWidget();
    const bool typing =
        editor != nullptr && editor->isVisible() && editor->inherits("QLineEdit") &&
        (editor->parent() == &canvas || qobject_cast<QAbstractItemView*>(editor->parent()->parent()) != nullptr);
    return QApplication::activeModalWidget() != nullptr || QApplication::activePopupWidget() != nullptr ||
           canvas.inGesture() || typing;
}

} // namespace stablab
