#pragma once

#include "geometry/rational.h"

#include <QLineEdit>

#include <functional>

namespace stablab {

/// A box for one number, which takes 1/3, 0.5 and 0,5 in every locale. Keys that cannot be part of a number stay
/// shortcuts.
class NumberBox : public QLineEdit {
    Q_OBJECT
public:
    explicit NumberBox(QWidget* parent = nullptr);
    /// Shows the current value, unless the user is in the middle of typing another.
    void showValue(const QString& text);

signals:
    void entered(const stablab::Rational& value);
    void refused(const QString& cause);
    /// Up (+1) or Down (−1) was pressed.
    void stepped(int direction);

protected:
    bool event(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    void commit();

    QString value_;
};

} // namespace stablab
