#pragma once

#include "app/model/editing/document.h"

#include <QLineEdit>

#include <functional>

namespace stablab {

/// A line edit on the canvas for the selected lines' weight, or else the selected shapes' label. Enter or a loss of
/// focus applies the text, and Escape cancels.
class InlineEditor : public QLineEdit {
public:
    InlineEditor(Document& document, QWidget* canvas);
    void openAt(QPoint centre);
    /// Asks for what `noun` names. `apply` gets the text if it was changed, and may throw NumberError.
    void askAt(QPoint centre, const QString& noun, const QString& text, std::function<void(const QString&)> apply);
    /// Asks for the weight of an automatic candidate. Another weight than 1 makes all candidates given lines.
    void askForWeight(QPoint centre, Axis axis, const Rational& at);

protected:
    bool event(QEvent* event) override;

private:
    void commit();
    void dismiss();

    Document& document_;
    bool open_ = false;
    std::function<void(const QString&)> apply_;
};

} // namespace stablab
