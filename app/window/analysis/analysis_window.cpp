#include "app/window/analysis/analysis_window.h"

#include "app/window/controls/actions.h"
#include "app/window/controls/controls.h"
#include "app/window/controls/file_dialogs.h"

#include <QHBoxLayout>
#include <QListWidget>
#include <QScreen>
#include <QStackedWidget>
#include <QToolButton>

namespace stablab {

AnalysisWindow::AnalysisWindow(Session& session, QWidget* parent,
                               const std::function<void(const PageView&)>& addToLecture)
    : QDialog(parent, Qt::Window), list_(labelled(new QListWidget, "Pages", "Page Up and Page Down turn the pages")),
      pages_(new QStackedWidget) {
    setWindowTitle("StabLab Analysis");
    Actions actions(*this);
    for (const AnalysisPage& info : analysisPages()) {
        const int index = list_->count();
        list_->addItem(info.title);
        list_->item(index)->setToolTip(info.summary);
        pages_->addWidget(new PageView(info, session));
        actions.add(nullptr,
                    {ActionId::None, info.title, info.summary, {QKeySequence(QString("Alt+%1").arg((index + 1) % 10))}},
                    [this, index] { list_->setCurrentRow(index); });
    }
    list_->setSpacing(3);
    list_->setFixedWidth(list_->sizeHintForColumn(0) + 20);
    connect(list_, &QListWidget::currentRowChanged, pages_, &QStackedWidget::setCurrentIndex);
    const auto turn = [this](int by) {
        list_->setCurrentRow(std::clamp(list_->currentRow() + by, 0, list_->count() - 1));
    };
    actions.add(nullptr, {ActionId::NextPage, "Next Page", "Turn the page", {Qt::Key_PageDown}}, [turn] { turn(1); });
    actions.add(nullptr, {ActionId::PreviousPage, "Previous Page", "Turn back", {Qt::Key_PageUp}},
                [turn] { turn(-1); });
    QAction* save = actions.add(nullptr,
                                {ActionId::ExportPage,
                                 "Export Figure…",
                                 "Save this page's figure as PDF, SVG, PNG, TikZ or Ipe",
                                 {QKeySequence("Ctrl+E")}},
                                [this] {
                                    if (view().busy() || view().content() == nullptr)
                                        ask(this, QMessageBox::Information, "The figure has not been computed yet.");
                                    else
                                        saveFigure(this, "Export Figure", view().page().key,
                                                   [figure = analysisFigure(view().page(), *view().content())](
                                                       Proportions, const Stop&) { return figure; });
                                });

    auto* side = new QWidget;
    auto* column = new QVBoxLayout(side);
    column->setContentsMargins({});
    column->addWidget(list_);
    QAction* add = actions.add(nullptr,
                               {ActionId::AddToLecture,
                                "Add to Lecture",
                                "Add this page as it stands to the lecture, as a slide",
                                {QKeySequence("Ctrl+L")}},
                               [this, addToLecture] {
                                   addToLecture(view());
                                   close(); // So that the new slide can be seen.
                               });
    column->addWidget(buttonFor(add, Qt::ToolButtonTextOnly));
    column->addWidget(buttonFor(save, Qt::ToolButtonTextOnly));
    auto* layout = new QHBoxLayout(this);
    layout->addWidget(side);
    layout->addWidget(pages_, 1);
    fitOnScreen();
}

void AnalysisWindow::fitOnScreen() {
    QRect place({}, QSize(1200, 720).boundedTo(screen()->availableSize() - QSize(20, 90)));
    place.moveCenter(screen()->availableGeometry().center());
    setGeometry(place);
}

void AnalysisWindow::showPage(int index, bool presenting) {

    list_->setCurrentRow(index);
    list_->parentWidget()->setVisible(!presenting);
    for (int i = 0; i < pages_->count(); ++i)
        static_cast<PageView*>(pages_->widget(i))
            ->setScale(presenting ? std::max(1.2, screen()->size().height() / 600.0) : 1);
    const bool leavesFullScreen = isFullScreen() && !presenting;
    setWindowState(windowState().setFlag(Qt::WindowFullScreen, presenting));
    if (leavesFullScreen) // Left as large as the screen, its title bar would lie beyond the edge.
        fitOnScreen();
    show();
    raise();
    activateWindow();
}

PageView& AnalysisWindow::view() const {
    return *static_cast<PageView*>(pages_->currentWidget());
}

} // namespace stablab
