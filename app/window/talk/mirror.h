#pragma once

#include <QPointer>
#include <QTimer>
#include <QWidget>

namespace stablab {

/// Shows another window, scaled to fit, and passes the pointer and the keys on to it.
class Mirror : public QWidget {
public:
    /// `source` must outlive it.
    explicit Mirror(QWidget& source);

    /// Where a point of the source is seen here.
    QPointF fromSource(QPointF point) const;

protected:
    bool event(QEvent* event) override;
    bool eventFilter(QObject* watched, QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    double scale() const;
    void capture();
    /// What gets the pointer's events. It keeps them while a button is held.
    void aimAt(QWidget* widget);
    void pass(const QMouseEvent& event);
    void pass(const QWheelEvent& event);

    QWidget& source_;
    QImage image_;
    QTimer captureDelay_;
    QPointer<QWidget> target_;
};

} // namespace stablab
