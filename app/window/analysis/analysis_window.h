#pragma once

#include "app/figures/export/figure.h"
#include "app/window/analysis/page_view.h"

#include <QDialog>

class QListWidget;
class QStackedWidget;

namespace stablab {

/// Experiments on the open drawing, and the paper's analysis made live.
class AnalysisWindow : public QDialog {
    Q_OBJECT
public:
    AnalysisWindow(Session& session, QWidget* parent, const std::function<void(const PageView&)>& addAsSlide);

    /// Shows the page at `index`, or the last page shown if there is no index.
    void showPage(std::optional<int> index);
    PageView& view() const;

private:
    QListWidget* list_;
    QStackedWidget* pages_;
};

} // namespace stablab
