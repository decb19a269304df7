#pragma once

#include <QFrame>
#include <QTimer>

namespace stablab {

/// A small row of buttons at the foot of a talk. It appears when the mouse moves, and goes away when the mouse has
/// rested elsewhere, unless one of its tools is in use.
class TalkToolbar : public QFrame {
public:
    TalkToolbar(QWidget& talk, const QList<QAction*>& commands);

    /// Keeps it hidden, as on a black screen.
    void setSuppressed(bool suppressed);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void appear();

    QTimer rest_;
    bool suppressed_ = false;
    std::optional<QPointF> pointer_;
};

} // namespace stablab
