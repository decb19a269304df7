#include "app/window/main_window.h"

#include "app/files/disk.h"
#include "app/files/examples.h"
#include "app/window/controls/controls.h"
#include "app/window/controls/keyboard.h"
#include "app/window/dialogs/notes_dialog.h"
#include "app/window/lecture/slide_editor.h"
#include "app/window/lecture/slide_strip.h"
#include "app/window/panels/side_panel.h"
#include "app/window/top_bar.h"

#include <QApplication>
#include <QCloseEvent>
#include <QMimeData>
#include <QScreen>
#include <QSettings>
#include <QVBoxLayout>

namespace stablab {

MainWindow::MainWindow(LiveSolver::LpFunction solve) : w_(*this, Mode::Editing, std::move(solve)) {
    setAcceptDrops(true);
    setContextMenuPolicy(Qt::NoContextMenu);
    addCommands();
    addParts();
    setMinimumSize(860, 440);

    const QSettings settings;
    if (!restoreGeometry(settings.value("window/geometry").toByteArray())) {
        constexpr QSize wanted(1500, 900);
        resize(wanted.boundedTo(screen()->availableSize() - QSize(4, 28)));
        // Wayland does not say how much of the screen its panels take.
        if (size() != wanted && QApplication::platformName().startsWith("wayland"))
            setWindowState(Qt::WindowMaximized);
    }
    connect(&w_.deck, &Deck::changed, this, [this] { strip_->setVisible(w_.deck.isLecture()); });
    kept_.show({{{}, freshView()}}, {}, Keeper::Saved::Yes);
    stage_->takeFocus();
}

MainWindow* MainWindow::openAnother() {
    auto* window = new MainWindow;
    window->setAttribute(Qt::WA_DeleteOnClose);
    window->show();
    return window;
}

void MainWindow::addCommands() {
    for (const auto add : {addHistoryCommands, addToolCommands, addViewCommands, addRoundingCommands, addLessonCommands,
                           addArrangeCommands, addSettingCommands, addSlideCommands, addExportCommands,
                           addHomeworkCommands, addAnalysisCommands, addHelpCommands})
        add(w_);
    addEditCommands(w_, [this] { return strip_ != nullptr && strip_->listHasFocus(); });
    using enum ActionId;
    w_.actions.add(Title, [this] {
        w_.deck.slide().showsDrawing() ? editTitleAndNotes(this, w_.document) : slideEditor_->focusTitle();
    });
    w_.actions.add(NewWordSlide, [this] {
        if (w_.addSlides("New Text Slide", {Slide()}))
            slideEditor_->focusTitle();
    });
    w_.actions.add(NewWindow, openAnother);
    w_.actions.add(Close, [this] { close(); });
    w_.actions.add(Quit, QApplication::closeAllWindows);

    w_.actions.add(Escape, [this] { escape(); });
    w_.actions.add(StartScreen, [this] { openFirstDrawing(); });
}

void MainWindow::openFirstDrawing() {
    if (!files_.openUnnamed(readDeck(readBytes(":/start.stab"), "start.stab")))
        return;
    w_.showView(kept_.savedView());
    w_.canvas.toast({});
}

void MainWindow::addParts() {
    presenter_ = new Presenter(w_);
    slideEditor_ = new SlideEditor(w_);
    auto* row = new QHBoxLayout;
    row->addWidget(strip_ = new SlideStrip(w_));
    row->addWidget(stage_ = new Stage(w_), 1);
    row->addWidget(divider(Qt::Vertical));
    row->addWidget(panel_ = new SidePanel(w_, presenter_, slideEditor_));
    setCentralWidget(new QWidget);
    auto* column = new QVBoxLayout(centralWidget());
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addWidget(bar_ = new TopBar(w_.actions));
    column->addWidget(divider(Qt::Horizontal));
    column->addLayout(row, 1);

    kept_.settle = [this] { return presenter_->settleChanges(); };
    connect(presenter_, &Presenter::ending, this, [this] {
        slideEditor_->closeNotes();
        stage_->takeFocus();
    });
}

void MainWindow::escape() {
    if (w_.canvas.inGesture()) {
        w_.document.interrupt();
    } else if (w_.canvas.leaveChosenBar()) {
        return;
    } else if (w_.player.playing() || w_.player.sweeping()) {
        w_.player.stop();
    } else if (!w_.document.selection().empty()) {
        w_.document.select({});
    } else if (!stage_->isAncestorOf(focusWidget()) && focusWidget() != stage_) {
        stage_->takeFocus();
    } else if (w_.session.picture().reveal.chart != Chart::None && w_.actions[ActionId::Select]->isChecked()) {
        w_.session.goToStep(w_.session.lesson().result);
    } else {
        w_.actions[ActionId::Select]->trigger();
    }
}

void MainWindow::resizeEvent(QResizeEvent* /*event*/) {
    const double room = std::min(width() / 1366.0, height() / 768.0);
    const double zoom = std::clamp(std::floor(room * typeSize::label) / typeSize::label, 1.0, 17.0 / typeSize::label);
    for (QWidget* part : {bar_, panel_})
        if (qRound(zoom * typeSize::label) != part->font().pixelSize())
            setZoom(*part, zoom);
}

void MainWindow::closeEvent(QCloseEvent* event) {
    if (talk() != nullptr)
        talk()->close();
    event->setAccepted(kept_.whenSettled(&Keeper::mayDiscard));
    if (!event->isAccepted())
        return;
    kept_.rememberPlace();
    QSettings settings;
    settings.setValue("window/geometry", saveGeometry());
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    if (event->mimeData()->hasUrls() || event->mimeData()->hasText() || event->mimeData()->hasImage()) {
        event->setDropAction(Qt::CopyAction); // A move would make the source delete its original.
        event->accept();
    }
}

void MainWindow::dropEvent(QDropEvent* event) {
    event->setDropAction(Qt::CopyAction);
    event->accept();
    files_.takeDropped(*event->mimeData(), strip_->isVisible() && strip_->rect().contains(strip_->mapFrom(
                                                                      this, event->position().toPoint())));
}

} // namespace stablab
