#include "app/window/main_window.h"

#include "app/files/examples.h"
#include "app/window/controls/controls.h"
#include "app/window/controls/keyboard.h"
#include "app/window/dialogs/notes_dialog.h"
#include "app/window/lecture/slide_editor.h"
#include "app/window/lecture/slide_strip.h"
#include "app/window/panels/rounding_panel.h"
#include "app/window/panels/tables_panel.h"

#include <QActionGroup>
#include <QApplication>
#include <QCloseEvent>
#include <QDockWidget>
#include <QLabel>
#include <QMenuBar>
#include <QMimeData>
#include <QScreen>
#include <QSettings>
#include <QStatusBar>
#include <QToolBar>
#include <QToolButton>
#include <QVBoxLayout>

namespace stablab {

MainWindow::MainWindow(LiveSolver::LpFunction solve) : w_(*this, Mode::Editing, std::move(solve)) {
    setAcceptDrops(true);
    setContextMenuPolicy(Qt::NoContextMenu);
    addCommands();
    addCentre();
    addDocks();
    addToolBar();
    addStatusBar();
    w_.actions.fillMenus(*menuBar());

    const QSettings settings;
    if (!restoreGeometry(settings.value("window/geometry").toByteArray())) {
        constexpr QSize wanted(1500, 900);
        resize(wanted.boundedTo(screen()->availableSize() - QSize(4, 28)));
        // Wayland does not say how much of the screen its panels take.
        if (size() != wanted && QApplication::platformName().startsWith("wayland"))
            setWindowState(Qt::WindowMaximized);
    }
    restoreState(settings.value("window/layout").toByteArray());
    w_.actions[ActionId::Tables]->setChecked(!tables_->isHidden());
    connect(&w_.deck, &Deck::changed, this, &MainWindow::showWhatIsNeeded);

    connect(
        &w_.session, &Session::progressChanged, this, [this] { // A tool that draws would hide what the step is about.
            if (w_.session.picture().reveal.chart != Chart::None && !w_.canvas.tool().picks() && !w_.canvas.inGesture())
                w_.actions[ActionId::Select]->trigger();
        });
    kept_.show({}, {}, Keeper::Saved::Yes);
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
                           addSettingCommands, addSlideCommands, addExportCommands, addHomeworkCommands,
                           addAnalysisCommands, addHelpCommands})
        add(w_);
    addEditCommands(w_, [this] { return strip_ != nullptr && strip_->listHasFocus(); });
    using enum ActionId;
    w_.actions.add(Title, [this] {
        w_.deck.slide().showsDrawing() ? editTitleAndNotes(this, w_.document) : slideEditor_->focusTitle();
    });
    w_.actions.add(NewWordSlide, [this] {
        if (w_.addSlides("New Word Slide", {Slide()}))
            slideEditor_->focusTitle();
    });
    w_.actions.add(NewWindow, openAnother);
    w_.actions.add(Close, [this] { close(); });
    w_.actions.add(Quit, QApplication::closeAllWindows);
    w_.actions.addSwitch(Tables, [this](bool on) { tables_->setVisible(on); });
    w_.actions.add(Escape, [this] { escape(); });
    w_.actions.add(StartScreen, [this] { welcome(); });
}

void MainWindow::welcome() {
    if (!files_.openExample("first"))
        return;
    w_.showView(kept_.savedView());
    w_.canvas.toast({});
}

void MainWindow::showWhatIsNeeded() {
    roundingPanel_->setVisible(w_.deck.slide().showsDrawing());
    strip_->parentWidget()->setVisible(w_.deck.isLecture());
}

void MainWindow::addCentre() {
    setCentralWidget(new QWidget);
    auto* column = new QVBoxLayout(centralWidget());
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addWidget(presenter_ = new Presenter(w_));
    column->addWidget(slideEditor_ = new SlideEditor(w_));
    column->addWidget(stage_ = new Stage(w_), 1);

    kept_.settle = [this] { return presenter_->settleChanges(); };
    connect(presenter_, &Presenter::ending, this, [this] {
        slideEditor_->closeNotes();
        stage_->takeFocus();
    });
}

void MainWindow::addDocks() {
    const auto addDock = [this](const QString& name, QWidget* panel, Qt::DockWidgetArea area) {
        auto* dock = new QDockWidget(name, this);
        dock->setObjectName(name);
        dock->setFeatures(QDockWidget::NoDockWidgetFeatures);
        dock->setTitleBarWidget(new QWidget);
        dock->setWidget(panel);
        addDockWidget(area, dock);
        return dock;
    };
    roundingPanel_ = addDock("Rounding panel", new RoundingPanel(w_.session, w_.actions), Qt::RightDockWidgetArea);
    resizeDocks({roundingPanel_}, {320}, Qt::Horizontal);
    tables_ = addDock("Tables panel", new TablesPanel(w_.session, w_.actions), Qt::LeftDockWidgetArea);
    tables_->hide();
    resizeDocks({addDock("Slide strip", strip_ = new SlideStrip(w_), Qt::LeftDockWidgetArea)}, {170}, Qt::Horizontal);
}

void MainWindow::addToolBar() {
    QToolBar* bar = QMainWindow::addToolBar("Tools");
    bar->setObjectName("Tools");
    bar->setMovable(false);
    bar->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    bar->setIconSize({20, 20});
    using enum ActionId;
    for (const ActionId id : {Select, Segment, Square, Rectangle, Line, None, Undo, Redo, None, Snap, Fit, Tables, None,
                              Gallery, Try, Present}) {
        if (id == None) {
            bar->addSeparator();
            continue;
        }
        bar->addAction(w_.actions[id]);
        prepareButton(qobject_cast<QToolButton*>(bar->widgetForAction(w_.actions[id])),
                      id == Undo || id == Redo ? Qt::ToolButtonIconOnly : Qt::ToolButtonTextBesideIcon);
    }
}

void MainWindow::addStatusBar() {
    auto* hint = new QLabel;
    hint->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    auto* coordinates = new QLabel;
    coordinates->setObjectName("Coordinates");
    coordinates->setFixedWidth(fontMetrics().horizontalAdvance("x = -0000.000   y = -0000.000"));
    coordinates->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    statusBar()->setSizeGripEnabled(false);
    statusBar()->addWidget(hint, 1);
    statusBar()->addPermanentWidget(coordinates);
    connect(&w_.canvas, &Canvas::toastMissed, this,
            [this](const QString& text) { statusBar()->showMessage(text, 8000); });
    // The status bar shows and hides it around its messages, so only the text is ours.
    const auto showHint = [this, hint] {
        const QAction* tool = w_.actions[ActionId::Select]->actionGroup()->checkedAction();
        hint->setText(tool != nullptr && w_.deck.slide().showsDrawing() ? tool->statusTip() : QString());
    };
    connect(&w_.deck, &Deck::changed, hint, showHint);
    connect(&w_.canvas, &Canvas::pointerMoved, coordinates, &QLabel::setText);
    for (const QAction* tool : w_.actions[ActionId::Select]->actionGroup()->actions())
        connect(tool, &QAction::toggled, hint, showHint, Qt::QueuedConnection);
}

void MainWindow::escape() {
    if (w_.canvas.inGesture()) {
        w_.document.interrupt();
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

void MainWindow::closeEvent(QCloseEvent* event) {
    if (talk() != nullptr)
        talk()->close();
    event->setAccepted(kept_.whenSettled(&Keeper::mayDiscard));
    if (!event->isAccepted())
        return;
    kept_.rememberPlace();
    QSettings settings;
    settings.setValue("window/geometry", saveGeometry());
    settings.setValue("window/layout", saveState());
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
