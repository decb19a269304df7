#include "app/window/analysis/analysis_window.h"

#include "app/window/commands/workspace.h"
#include "app/window/controls/controls.h"
#include "app/window/controls/file_dialogs.h"
#include "app/window/controls/keyboard.h"

#include <QHBoxLayout>
#include <QListWidget>
#include <QScreen>
#include <QStackedWidget>
#include <QToolButton>

namespace stablab {

AnalysisWindow::AnalysisWindow(Session& session, QWidget* parent,
                               const std::function<void(const PageView&)>& addAsSlide)
    : QDialog(parent, Qt::Window),
      list_(labelled(new QListWidget, "Pages",
                     QString("%1 and %2 turn the pages").arg(keyName("PgUp"), keyName("PgDown")))),
      pages_(new QStackedWidget) {
    setWindowTitle("StabLab Analysis");
    Actions actions(*this);
    for (const AnalysisPage& info : analysisPages()) {
        list_->addItem(info.title);
        list_->item(list_->count() - 1)->setToolTip(info.summary);
        pages_->addWidget(new PageView(info, session));
    }
    addPageCommands(actions, [this](int index) { list_->setCurrentRow(index); });
    list_->setSpacing(3);
    list_->setFixedWidth(list_->sizeHintForColumn(0) + 20);
    connect(list_, &QListWidget::currentRowChanged, pages_, &QStackedWidget::setCurrentIndex);
    const auto turn = [this](int by) {
        list_->setCurrentRow(std::clamp(list_->currentRow() + by, 0, list_->count() - 1));
    };
    actions.add(ActionId::Next, [turn] { turn(1); });
    actions.add(ActionId::Previous, [turn] { turn(-1); });
    const Command exporting{{}, "Export Figure…", "Ctrl+E", "Save this page's figure as PDF, SVG, PNG, TikZ or Ipe"};
    QAction* save = actions.add(exporting, [this] {
        if (view().busy() || view().content() == nullptr)
            ask(this, QMessageBox::Information, "The figure has not been computed yet.");
        else
            saveFigure(this, "Export Figure", view().page().key,
                       [figure = analysisFigure(view().page(), *view().content())](Proportions, const Stop&) {
                           return figure;
                       });
    });

    auto* side = new QWidget;
    auto* column = new QVBoxLayout(side);
    column->setContentsMargins({});
    column->addWidget(list_);
    const Command adding{{}, "Add as Slide", "Ctrl+L", "Add this page as it stands as a new slide"};
    QAction* add = actions.add(adding, [this, addAsSlide] {
        addAsSlide(view());
        close(); // So that the new slide can be seen.
    });
    column->addWidget(buttonFor(add, Qt::ToolButtonTextOnly));
    column->addWidget(buttonFor(save, Qt::ToolButtonTextOnly));
    auto* layout = new QHBoxLayout(this);
    layout->addWidget(side);
    layout->addWidget(pages_, 1);
    QRect place({}, QSize(1200, 720).boundedTo(screen()->availableSize() - QSize(16, 56)));
    place.moveCenter(screen()->availableGeometry().center());
    setGeometry(place);
}

void AnalysisWindow::showPage(std::optional<int> index) {
    list_->setCurrentRow(index.value_or(pages_->currentIndex()));
    show();
    raise();
    activateWindow();
}

PageView& AnalysisWindow::view() const {
    return *static_cast<PageView*>(pages_->currentWidget());
}

} // namespace stablab
