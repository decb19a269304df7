#pragma once

#include "app/figures/export/figure.h"
#include "app/window/analysis/page_view.h"

#include <QDialog>

#include <span>

class QListWidget;
class QStackedWidget;

namespace stablab {

/// Experiments on the open drawing, and the paper's analysis made live.
class AnalysisWindow : public QDialog {
    Q_OBJECT
public:
    AnalysisWindow(Session& session, QWidget* parent, const std::function<void(const PageView&)>& addToLecture);

    /// With `presenting`, on the full screen and in larger type.
    void showPage(int index, bool presenting = false);
    PageView& view() const;

private:
    void fitOnScreen();

    QListWidget* list_;
    QStackedWidget* pages_;
};

} // namespace stablab
