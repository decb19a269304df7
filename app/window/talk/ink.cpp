#include "app/window/talk/ink.h"

#include "app/figures/scene/typeset.h"
#include "app/window/controls/scene_view.h"

#include <QMouseEvent>
#include <QPainter>

namespace stablab {

Ink::Ink(QWidget* parent) : QWidget(parent) {
    setObjectName("Ink");
    parent->installEventFilter(this);
    refresh();
}

void Ink::setNib(Nib nib) {
    nib_ = nib;
    refresh();
}

void Ink::clear() {
    strokes_.clear();
    refresh();
}

void Ink::setBlank(bool blank, const QString& words) {
    words_ = words;
    blank_ = blank;
    refresh();
}

void Ink::refresh() {
    setAttribute(Qt::WA_TransparentForMouseEvents, nib_ == Nib::None && !blank_);
    setCursor(blank_ ? Qt::BlankCursor : Qt::CrossCursor);
    setGeometry(parentWidget()->rect());
    setVisible(blank_ || nib_ != Nib::None || !strokes_.empty());
    raise();
    update();
}

bool Ink::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() == QEvent::Resize)
        setGeometry(parentWidget()->rect());
    return false;
}

void Ink::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    if (blank_) {
        painter.fillRect(rect(), Qt::black);
        painter.setPen(Qt::lightGray);
        painter.setFont(sceneFont(height() / 28.0, false));
        return painter.drawText(rect(), Qt::AlignCenter, words_);
    }
    const Theme theme = themeFor(palette());
    painter.setRenderHint(QPainter::Antialiasing);
    for (const auto& [nib, points] : strokes_) {
        const bool pen = nib == Nib::Pen;
        painter.setPen(QPen(pen ? theme.alarm : faded(Theme::light().highlight, 0.45), height() / (pen ? 170.0 : 28.0),
                            Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
        painter.drawPolyline(QTransform::fromScale(width(), height()).map(points));
    }
}

void Ink::mousePressEvent(QMouseEvent* event) {
    if (blank_ || event->button() != Qt::LeftButton)
        return;
    strokes_.emplace_back(nib_, QPolygonF{{(event->position().x() + 0.1) / width(),
                                           event->position().y() / height()}}); // So that a click leaves a dot.
    mouseMoveEvent(event);
}

void Ink::mouseMoveEvent(QMouseEvent* event) {
    if (blank_ || strokes_.empty() || !event->buttons().testFlag(Qt::LeftButton))
        return;
    strokes_.back().second << QPointF(event->position().x() / width(), event->position().y() / height());
    update();
}

} // namespace stablab
