#pragma once

#include "app/window/commands/workspace.h"

class QLineEdit;
class QListWidget;

namespace stablab {

/// The lecture's title and its slides as thumbnails, which a click opens and a drag reorders.
class SlideStrip : public QWidget {
public:
    explicit SlideStrip(Workspace& workspace);
    bool listHasFocus() const;

protected:
    void changeEvent(QEvent* event) override;

private:
    void refresh();

    Workspace& w_;
    QLineEdit* title_;
    QListWidget* list_;
    /// There is a thumbnail for each.
    std::vector<SlideRun> runs_;
    /// The slide and the number that each thumbnail was drawn from.
    std::vector<std::optional<std::pair<Slide, int>>> drawn_;
};

} // namespace stablab
