#pragma once

#include "app/model/editing/document.h"

#include <QLineEdit>

namespace stablab {

/// A line edit on the canvas for the selected lines' weight, or else the selected shapes' label. Enter or a loss of
/// focus applies the text, and Escape cancels.
class InlineEditor : public QLineEdit {
public:
    InlineEditor(Document& document, QWidget* canvas);
    void openAt(QPoint centre);

protected:
    bool event(QEvent* event) override;

private:
    void commit();
    void dismiss();

    Document& document_;
    bool open_ = false;
};

} // namespace stablab
