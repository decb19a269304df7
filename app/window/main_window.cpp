#include "app/window/main_window.h"

#include "app/window/controls/controls.h"
#include "app/window/dialogs/gallery.h"
#include "app/window/panels/lesson_bar.h"
#include "app/window/panels/rounding_panel.h"
#include "app/window/panels/tables_panel.h"
#include "app/window/panels/welcome_bar.h"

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

MainWindow::MainWindow(LiveSolver::LpFunction solve)
    : session_(document_, std::move(solve)), player_(session_), canvas_(new Canvas(session_)),
      actions_(*this), workspace_{*this, document_, session_, player_, *canvas_, actions_}, files_(workspace_) {
    setAcceptDrops(true);
    setContextMenuPolicy(Qt::NoContextMenu);
    addMenus();
    addPanels();
    addToolBar();
    addStatusBar();
    const QSettings settings;
    if (!restoreGeometry(settings.value("window/geometry").toByteArray()))
        resize(QSize(1500, 900).boundedTo(screen()->availableSize() - QSize(4, 28)));
    restoreState(settings.value("window/layout").toByteArray());
    actions_[ActionId::Tables]->setChecked(!tables_->isHidden());
    roundingPanel_->show(); // The layout may have been saved while it was held back.
    connect(&session_, &Session::changed, this, &MainWindow::showWhatIsNeeded);
    session_.restore({});
    canvas_->setFocus();
}

/// The children refer to the members, so they have to go first.
MainWindow::~MainWindow() {
    document_.blockSignals(true);
    session_.blockSignals(true);
    while (auto* child = findChild<QWidget*>(QString(), Qt::FindDirectChildrenOnly))
        delete child;
}

MainWindow* MainWindow::openAnother() {
    auto* window = new MainWindow;
    window->setAttribute(Qt::WA_DeleteOnClose);
    window->show();
    return window;
}

void MainWindow::addMenus() {
    QMenu* file = menuBar()->addMenu("&File");
    files_.addTo(file);
    file->addSeparator();
    addExportCommands(workspace_, file);
    file->addSeparator();
    actions_.add(file, {ActionId::NewWindow, "New &Window", "Open another window", {QKeySequence("Ctrl+Shift+N")}},
                 [] { openAnother(); });
    actions_.add(file, {ActionId::Close, "&Close Window", "Close this window", {QKeySequence("Ctrl+W")}},
                 [this] { close(); });
    actions_.add(file, {ActionId::Quit, "&Quit", "Close all windows", {QKeySequence("Ctrl+Q")}},
                 [] { QApplication::closeAllWindows(); });

    addEditCommands(workspace_, menuBar()->addMenu("&Edit"));
    addToolCommands(workspace_, menuBar()->addMenu("&Tools"));
    QMenu* view = menuBar()->addMenu("&View");
    addViewCommands(workspace_, view);
    view->addSeparator();
    actions_.addSwitch(
        view,
        {ActionId::Tables, "Ta&bles", "Edit the shapes, lines, title and notes as text", {QKeySequence("Ctrl+T")}},
        [this](bool on) { tables_->setVisible(on); });
    actions_.addSwitch(view,
                       {ActionId::Present,
                        "&Present",
                        "Full screen, with only the picture, the caption and the sliders",
                        {Qt::Key_F5}},
                       [this](bool on) { setPresenting(on); });
    actions_.add(view,
                 {ActionId::Escape,
                  "Bac&k Out",
                  "Call off a drag; else stop playing; else deselect; else stop presenting; else go back to Select",
                  {Qt::Key_Escape}},
                 [this] { escape(); });
    addRoundingCommands(workspace_, menuBar()->addMenu("&Rounding"));
    addLessonCommands(workspace_, menuBar()->addMenu("&Lesson"));
    addExampleCommands(menuBar()->addMenu("E&xamples"));
    addAnalysisCommands(workspace_, menuBar()->addMenu("&Analysis"));
    QMenu* help = menuBar()->addMenu("&Help");
    actions_.add(help, {ActionId::StartScreen, "Start S&creen", "Begin again with the problem, on a small drawing"},
                 [this] { welcome(); });
    addHelpCommands(workspace_, help);
}

void MainWindow::addExampleCommands(QMenu* menu) {
    actions_.add(
        menu, {ActionId::Gallery, "&Gallery…", "Pick an example by its picture", {QKeySequence("Ctrl+G")}, "Examples"},
        [this] {
            if (const Example* example = pickExample(this))
                openExample(example->name);
        });
    actions_.add(menu,
                 {ActionId::Generate,
                  "Gene&rate…",
                  "Make a random instance, harmonic rows or the grid",
                  {QKeySequence("Ctrl+R")}},
                 [this] {
                     if (const std::optional<Drawing> drawing = askGeneratedDrawing(this))
                         files_.openUnnamed({*drawing}, {});
                 });
    const auto turn = [this](int direction) {
        const int count = static_cast<int>(allExamples().size());
        openExample(allExamples()[example_ < 0 ? 0 : (example_ + direction + count) % count].name);
    };
    actions_.add(
        menu,
        {ActionId::NextExample, "&Next Example", "Open the next example of the gallery", {QKeySequence("Ctrl+PgDown")}},
        [turn] { turn(1); });
    actions_.add(menu,
                 {ActionId::PreviousExample,
                  "&Previous Example",
                  "Open the previous example of the gallery",
                  {QKeySequence("Ctrl+PgUp")}},
                 [turn] { turn(-1); });
    menu->addSeparator();
    for (const Example& example : allExamples())
        actions_.add(menu, {ActionId::None, menuText(example.file.drawing.info.title), example.file.drawing.info.notes},
                     [this, name = example.name] { openExample(name); });
}

void MainWindow::openExample(const QString& name) {
    const Example& example = exampleNamed(name);
    if (!files_.openUnnamed(example.file, name))
        return;
    example_ = static_cast<int>(&example - allExamples().data());
    if (isFullScreen())
        canvas_->toast(example.file.drawing.info.title);
}

void MainWindow::welcome() {
    const Example& example = exampleNamed("first");
    if (!files_.openUnnamed(example.file, example.name))
        return;
    example_ = 0;
    session_.restore(example.file.view);
    canvas_->camera().fit(example.file.drawing);
    canvas_->toast({});
    introducing_ = true;
    session_.setWelcome(Session::Welcome::Problem);
}

void MainWindow::showWhatIsNeeded() {
    if (session_.welcome() == Session::Welcome::Problem && document_.modified())
        return session_.setWelcome(Session::Welcome::Drawing);
    welcomeBar_->setVisible(session_.welcoming());
    lessonBar_->setVisible(!session_.welcoming());
    if (!introducing_)
        return;
    introducing_ = session_.stale() || session_.attempt() != nullptr || !session_.picture().reveal.rules ||
                   document_.drawing().shapes.empty();
    roundingPanel_->setVisible(!introducing_);
}

void MainWindow::addPanels() {
    auto* centre = new QWidget;
    auto* layout = new QVBoxLayout(centre);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(canvas_, 1);
    layout->addWidget(lessonBar_ = new LessonBar(session_, player_, actions_));
    const WelcomeBar::Invitations invitations{[this] { actions_[ActionId::Try]->trigger(); },
                                              [this] {
                                                  actions_[ActionId::Select]->trigger();
                                                  session_.goToStep(0);
                                                  session_.setWelcome(Session::Welcome::Over);
                                                  canvas_->setFocus();
                                                  canvas_->toast("Page Down or the > button goes to the next step.");
                                              },
                                              [this] {
                                                  if (!files_.openUnnamed({}, {}))
                                                      return;
                                                  session_.setWelcome(Session::Welcome::Drawing);
                                                  actions_[ActionId::Segment]->trigger();
                                                  canvas_->setFocus();
                                              }};
    layout->addWidget(welcomeBar_ = new WelcomeBar(session_, invitations));
    setCentralWidget(centre);

    const auto addDock = [this](const QString& name, QWidget* panel, Qt::DockWidgetArea area) {
        auto* dock = new QDockWidget(name, this);
        dock->setObjectName(name);
        dock->setFeatures(QDockWidget::NoDockWidgetFeatures);
        dock->setTitleBarWidget(new QWidget);
        dock->setWidget(panel);
        addDockWidget(area, dock);
        return dock;
    };
    roundingPanel_ = addDock("Rounding panel", new RoundingPanel(session_, actions_), Qt::RightDockWidgetArea);
    resizeDocks({roundingPanel_}, {320}, Qt::Horizontal);
    tables_ = addDock("Tables panel", new TablesPanel(session_, actions_), Qt::LeftDockWidgetArea);
    tables_->hide();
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
        bar->addAction(actions_[id]);
        prepareButton(qobject_cast<QToolButton*>(bar->widgetForAction(actions_[id])),
                      id == Undo || id == Redo ? Qt::ToolButtonIconOnly : Qt::ToolButtonTextBesideIcon);
    }
}

void MainWindow::addStatusBar() {
    auto* hint = new QLabel(canvas_->tool().info().hint);
    hint->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    auto* coordinates = new QLabel;
    coordinates->setObjectName("Coordinates");
    coordinates->setFixedWidth(fontMetrics().horizontalAdvance("x = -0000.000   y = -0000.000"));
    coordinates->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    statusBar()->setSizeGripEnabled(false);
    statusBar()->addWidget(hint, 1);
    statusBar()->addPermanentWidget(coordinates);
    connect(canvas_, &Canvas::pointerMoved, coordinates, &QLabel::setText);
    for (const QAction* tool : actions_[ActionId::Select]->actionGroup()->actions())
        connect(tool, &QAction::toggled, hint, [hint, tool](bool on) {
            if (on)
                hint->setText(tool->statusTip());
        });
}

void MainWindow::setPresenting(bool presenting) {
    document_.interrupt();
    actions_[ActionId::Present]->setChecked(presenting);
    if (std::exchange(introducing_, false)) {
        roundingPanel_->show();
        session_.setWelcome(Session::Welcome::Over);
    }
    constexpr double heightAtScaleOne = 560;
    const double scale =
        presenting
            ? std::max(1.25, std::min(screen()->size().height() / heightAtScaleOne, screen()->size().width() / 900.0))
            : 1;
    if (presenting) {
        layoutBefore_ = saveState();
        geometryBefore_ = saveGeometry();
        for (QWidget* part : findChildren<QWidget*>(Qt::FindDirectChildrenOnly))
            if (qobject_cast<QDockWidget*>(part) != nullptr || qobject_cast<QToolBar*>(part) != nullptr)
                part->hide();
    } else {
        restoreState(std::exchange(layoutBefore_, {}));
    }
    actions_[ActionId::Tables]->setEnabled(!presenting);
    menuBar()->setVisible(!presenting);
    statusBar()->setVisible(!presenting);
    canvas_->setScale(scale);
    canvas_->setPresenting(presenting);
    lessonBar_->setPresenting(scale);
    setWindowState(windowState().setFlag(Qt::WindowFullScreen, presenting));
    canvas_->setFocus();
}

void MainWindow::escape() {
    if (canvas_->inGesture()) {
        document_.interrupt();
    } else if (player_.playing() || player_.sweeping()) {
        player_.setPlaying(false);
        player_.setSweeping(false);
    } else if (!document_.selection().empty()) {
        document_.select({});
    } else if (actions_[ActionId::Present]->isChecked()) {
        setPresenting(false);
    } else {
        actions_[ActionId::Select]->trigger();
    }
}

void MainWindow::closeEvent(QCloseEvent* event) {
    event->setAccepted(files_.mayDiscard());
    if (!event->isAccepted())
        return;
    const bool presenting = !layoutBefore_.isEmpty();
    QSettings settings;
    settings.setValue("window/geometry", presenting ? geometryBefore_ : saveGeometry());
    settings.setValue("window/layout", presenting ? layoutBefore_ : saveState());
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    if (event->mimeData()->hasUrls() || event->mimeData()->hasText()) {
        event->setDropAction(Qt::CopyAction); // A move would make the source delete its original.
        event->accept();
    }
}

void MainWindow::dropEvent(QDropEvent* event) {
    event->setDropAction(Qt::CopyAction);
    event->accept();
    files_.openDropped(*event->mimeData());
}

} // namespace stablab
