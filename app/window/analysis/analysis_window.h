#pragma once

#include "app/figures/export/figure.h"
#include "app/window/analysis/page.h"

#include <QDialog>

#include <span>

class QListWidget;
class QStackedWidget;

namespace stablab {

struct PageInfo {
    const char* title;
    const char* summary;
    AnalysisPage* (*make)(Session&);
};

/// First those about the open drawing, then the paper's analysis in its order.
std::span<const PageInfo> analysisPages();

/// Experiments on the open drawing, and the paper's analysis made live.
class AnalysisWindow : public QDialog {
    Q_OBJECT
public:
    AnalysisWindow(Session& session, QWidget* parent);

    /// With `presenting`, on the full screen and in larger type.
    void showPage(int index, bool presenting = false);
    AnalysisPage& page() const;
    Figure figure() const;

private:
    void fitOnScreen();

    QListWidget* list_;
    QStackedWidget* pages_;
};

} // namespace stablab
