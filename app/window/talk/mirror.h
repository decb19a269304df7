#pragma once

#include <QPointer>
#include <QTimer>
#include <QWidget>

namespace stablab {

/// Shows another window, scaled to fit, and passes the pointer and the keys on to it.
class Mirror : public QWidget {
public:
    /// `source` must outlive the mirror.
    explicit Mirror(QWidget& source);

    /// Maps a point from the source's coordinates to the mirror's.
    QPointF fromSource(QPointF point) const;

protected:
    bool event(QEvent* event) override;
    bool eventFilter(QObject* watched, QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    double scale() const;
    void capture();
    /// Sets the widget that receives the forwarded mouse events. The target stays the same while a button is held.
    void aimAt(QWidget* widget);
    void pass(const QMouseEvent& event);
    void pass(const QWheelEvent& event);

    QWidget& source_;
    QImage image_;
    QTimer captureDelay_;
    QPointer<QWidget> target_;
};

} // namespace stablab
