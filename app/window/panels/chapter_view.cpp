#include "app/window/panels/chapter_view.h"

#include "app/figures/scene/formula_line.h"
#include "app/figures/scene/typeset.h"
#include "app/teaching/formula.h"
#include "app/window/controls/controls.h"

#include <QMouseEvent>

namespace stablab {

ChapterView::ChapterView(Session& session) : session_(session) {
    labelled(this, "Chapters", "Click a chapter to go there. The arrow keys go through the steps");
    blendIntoWindow();
    setFocusPolicy(Qt::TabFocus);
    setCursor(Qt::PointingHandCursor);
    setFolded(false);
    connect(&session, &Session::changed, this, &ChapterView::refresh);
}

void ChapterView::setFolded(bool folded) {
    folded_ = folded;
    setFixedHeight(folded ? pitch_ : unfoldedHeight());
    update();
}

void ChapterView::setPitch(int pitch) {
    pitch_ = pitch;
    setFolded(folded_);
}

void ChapterView::refresh() {
    if (session_.stale())
        return;
    step_ = session_.stepIndex();
    chapters_ = chaptersOf(*session_.answer(), session_.progress().hidesAnswer() ? 0 : step_);
    current_ = static_cast<int>(std::ranges::count_if(chapters_, [&](const Chapter& one) { return one.end <= step_; }));
    if (session_.attempt() != nullptr || session_.solved()->incidence().spans.empty())
        current_ = -1;
    progress_.clear();
    if (current_ >= 0 && current_ < std::ssize(chapters_)) {
        const auto shownBefore = [&](int end) {
            const auto steps = session_.lesson().steps.begin();
            return std::count_if(steps + chapters_[current_].first, steps + end,
                                 [&](const Step& step) { return !step.background || session_.deck().isLecture(); });
        };
        if (const auto all = shownBefore(chapters_[current_].end); all > 1 && !session_.step().background)
            progress_ = QString("%1 of %2").arg(shownBefore(step_ + 1)).arg(all);
    }
    QStringList words;
    for (int index = 0; index <= current_; ++index)
        words << (chapters_[index].name + ' ' + withoutTints(chapters_[index].figure)).trimmed();
    setAccessibleDescription(words.join("; "));
    update();
}

QRectF ChapterView::rectOf(int chapter) const {
    const double apart = 17 * zoomOf(*this);
    return folded_ ? QRectF(4 + chapter * apart, 0, apart, pitch_) : QRectF(0, chapter * pitch_, width(), pitch_);
}

void ChapterView::addRow(Scene& scene, int index, const Theme& theme) const {
    const Chapter& chapter = chapters_[index];
    const bool now = index == current_;
    const double y = rectOf(index).center().y();
    const Text name{{folded_ ? rectOf(6).left() + 6 : theme.px(30), y},
                    folded_ && index + 1 == std::ssize(chapters_) ? "Proof" : chapter.name, // The count needs the room.
                    {theme.labelSize(), index <= current_ ? theme.ink : theme.softInk, Align::Left, now}};
    scene.text(name.anchor, name.text, name.style);
    double end = textRect(name).right();
    if (chapter.adds != Reason::NotTaken && !folded_) {
        for (int dash = 0; dash < 3; ++dash) // Solid or dashed, as the chapter's lines are.
            scene.box({end + 8 + 8 * dash, y - 1, chapter.adds == Reason::Net || dash == 2 ? 5.0 : 8.0, 2},
                      name.style.color);
        end += 30;
    }
    const bool counts = now && chapter.figure.isEmpty() && !progress_.isEmpty();
    const QString figure = counts ? progress_ : chapter.figure;
    const TextStyle style{theme.labelSize(), now ? theme.ink : theme.softInk, Align::Right, now && !counts};
    const double room = width() - end - 16;
    const QString plain = withoutTints(figure);
    if (const FormulaLine tinted(figure); plain != figure && tinted.sizeIn(style).width() <= room)
        tinted.addTo(scene, {width() - theme.px(8) - tinted.sizeIn(style).width(), y},
                     {style.size, style.color, Align::Left, style.bold}, theme);
    else if (!folded_ || textWidth(plain, style) <= room)
        scene.text({width() - theme.px(8), y}, elided(plain, style, room), style);
}

void ChapterView::build(Scene& scene, const Theme& theme) const {
    const auto dotOf = [&](int index) {
        return folded_ ? rectOf(index).center() : QPointF(theme.px(13), rectOf(index).center().y());
    };
    const int count = static_cast<int>(chapters_.size());
    if (current_ >= 0 && current_ < count)
        scene.box(folded_ ? scene.frame : rectOf(current_), mixed(theme.panel, theme.grid, 0.75), {}, controlRadius);
    if (count > 0)
        scene.line(dotOf(0), dotOf(count - 1), {theme.edge});
    for (int index = 0; index < count; ++index) {
        const QColor color = index == current_ ? theme.ink : theme.edge;
        scene.disc(dotOf(index) + QPointF(0.5, 0.5), theme.px(4), index <= current_ ? color : theme.panel,
                   {color, 1.4});
        if (!folded_ || index == current_)
            addRow(scene, index, theme);
    }
    if (hasFocus())
        scene.box(grownBy(scene.frame, -1), {}, {theme.hue.x, 2}, controlRadius);
}

void ChapterView::mousePressEvent(QMouseEvent* event) {
    for (int index = 0; index < std::ssize(chapters_); ++index)
        if (rectOf(index).contains(event->position()) && !session_.stale()) {
            const int step = chapters_[index].main;
            if (session_.attempt() != nullptr)
                session_.setTrying(false);
            return session_.goOnTo(step, false);
        }
}

void ChapterView::keyPressEvent(QKeyEvent* event) {
    const int key = event->key();
    if (key >= Qt::Key_Left && key <= Qt::Key_Down && session_.attempt() == nullptr)
        session_.goToStep(session_.stepIndex() + (key == Qt::Key_Right || key == Qt::Key_Down ? 1 : -1));
    else
        event->ignore();
}

} // namespace stablab
