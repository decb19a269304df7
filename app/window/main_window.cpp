#include "app/window/main_window.h"

#include "app/window/commands/lecture_commands.h"
#include "app/window/controls/controls.h"
#include "app/window/dialogs/gallery.h"
#include "app/window/dialogs/notes_dialog.h"
#include "app/window/lecture/slide_strip.h"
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
      actions_(*this), workspace_{*this, document_, session_, player_, *canvas_, actions_, lecture_},
      files_(workspace_) {
    setAcceptDrops(true);
    setContextMenuPolicy(Qt::NoContextMenu);
    addMenus();
    addPanels();
    addToolBar();
    addStatusBar();
    addPresenter();

    const QSettings settings;
    if (!restoreGeometry(settings.value("window/geometry").toByteArray())) {
        constexpr QSize wanted(1500, 900);
        resize(wanted.boundedTo(screen()->availableSize() - QSize(4, 28)));
        // Wayland does not say how much of the screen its panels take.
        if (size() != wanted && QApplication::platformName().startsWith("wayland"))
            setWindowState(Qt::WindowMaximized);
    }
    restoreState(settings.value("window/layout").toByteArray());
    actions_[ActionId::Tables]->setChecked(!tables_->isHidden());
    connect(&lecture_, &LectureDocument::changed, this, &MainWindow::showWhatIsNeeded);
    connect(&session_, &Session::changed, this, &MainWindow::showWhatIsNeeded);
    session_.restore({});
    canvas_->setFocus();
}

/// The children refer to the members, so they have to go first.
MainWindow::~MainWindow() {
    presenter_.reset();
    lecture_.blockSignals(true);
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
    actions_.add(
        file,
        {ActionId::None, "Title and Not&es…", "Name the drawing, and say what it shows", {QKeySequence("Shift+F2")}},
        [this] {
            if (lecture_.slide() == nullptr || lecture_.slide()->showsDrawing())
                editTitleAndNotes(this, document_);
            else
                slideEditor_->focusTitle();
        });
    file->addSeparator();
    handOutMenu_ = addExportCommands(workspace_, file);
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
    view->addAction(actions_[ActionId::SavedView]);
    view->addSeparator();
    actions_.addSwitch(view,
                       {ActionId::Tables, "Ta&bles", "Edit the shapes and lines as numbers", {QKeySequence("Ctrl+T")}},
                       [this](bool on) { tables_->setVisible(on); });
    actions_.add(nullptr,
                 {ActionId::Present,
                  "&Present",
                  "Give the lecture, or this drawing's steps, on the full screen from the start",
                  {Qt::Key_F5}},
                 [this] { present(true); });
    actions_.add(nullptr,
                 {ActionId::PresentHere,
                  "Present &from Here",
                  "Present from the slide and step on show",
                  {QKeySequence("Shift+F5")}},
                 [this] { present(false); });
    actions_.add(nullptr, {ActionId::Escape, "Back Out", "Call off what is under way", {Qt::Key_Escape}},
                 [this] { escape(); });
    QMenu* rounding = menuBar()->addMenu("&Rounding");
    addRoundingCommands(workspace_, rounding);
    QMenu* lesson = menuBar()->addMenu("&Steps");
    addLessonCommands(workspace_, lesson);
    lectureMenu_ = menuBar()->addMenu("&Lecture");
    addExampleCommands(menuBar()->addMenu("E&xamples"));
    QMenu* analysis = menuBar()->addMenu("&Analysis");
    addAnalysisCommands(workspace_, analysis);
    whilePresenting_ = view->actions() + rounding->actions() + lesson->actions() + analysis->actions();
    whilePresenting_.removeAll(actions_[ActionId::Tables]);
    for (const ActionId id :
         {ActionId::Undo, ActionId::Redo, ActionId::NextShape, ActionId::PreviousShape, ActionId::Select,
          ActionId::Present, ActionId::PresentHere, ActionId::Escape, ActionId::Quit, ActionId::Close})
        whilePresenting_ << actions_[id];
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
    if (!layoutBefore_.isEmpty())
        return;
    // On an empty drawing the panel comes at once, or it would shift the canvas under the first shape.
    const bool early = !document_.drawing().shapes.empty() &&
                       (session_.stale() || session_.attempt() != nullptr || !session_.picture().reveal.rules);
    introducing_ = session_.welcome() == Session::Welcome::Drawing || (introducing_ && early);
    const bool drawingOnShow = lecture_.slide() == nullptr || lecture_.slide()->showsDrawing();
    roundingPanel_->setVisible(!introducing_ && drawingOnShow);
    strip_->setVisible(lecture_.isOpen());
    for (QAction* tool : actions_[ActionId::Select]->actionGroup()->actions())
        tool->setEnabled(drawingOnShow);
    // Beside the first puzzle it would be taken for the way to answer.
    actions_[ActionId::Line]->setVisible(session_.welcome() != Session::Welcome::Problem);
}

void MainWindow::addPanels() {
    auto* centre = new QWidget;
    auto* layout = new QVBoxLayout(centre);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    auto* upper = new QHBoxLayout;
    upper->addWidget(canvas_, 1);
    upper->addWidget(side_ = new SideView(session_));
    layout->addLayout(upper, 1);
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
    stage_ = new Stage(workspace_, centre);
    slideEditor_ = new SlideEditor(workspace_, *stage_);
    addLectureCommands(workspace_, files_.lectures(), *slideEditor_, lectureMenu_);
    for (const ActionId id : {ActionId::Present, ActionId::PresentHere})
        lectureMenu_->addAction(actions_[id]);
    lectureMenu_->addMenu(handOutMenu_);
    auto* whole = new QWidget;
    auto* column = new QVBoxLayout(whole);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addWidget(slideEditor_);
    column->addWidget(stage_, 1);
    setCentralWidget(whole);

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
    strip_ = addDock("Slide strip", new SlideStrip(workspace_), Qt::LeftDockWidgetArea);
    strip_->hide();
    resizeDocks({strip_}, {170}, Qt::Horizontal);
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

void MainWindow::addPresenter() {
    presenter_ = std::make_unique<Presenter>(workspace_, *stage_, *side_, whilePresenting_);
    connect(presenter_.get(), &Presenter::started, this, [this] { showOnlyTheStage(true); });
    connect(presenter_.get(), &Presenter::stopped, this, [this] { showOnlyTheStage(false); });
    connect(presenter_.get(), &Presenter::scaled, this, [this](double scale) {
        canvas_->setScale(scale);
        lessonBar_->setPresenting(scale);
        stage_->setScale(scale);
        side_->setScale(scale);
    });
    connect(&session_, &Session::changed, this,
            [this] { lessonBar_->setSlide(stage_->slide(), !lecture_.lecture().slides.empty()); });
}

/// With no lecture, an example is presented as one of the gallery, so that a clicker goes on into the next.
void MainWindow::present(bool fromTheBeginning) {
    Lecture drawings;
    const bool ofGallery =
        example_ >= 0 && document_.drawing().info.title == allExamples()[example_].file.drawing.info.title;
    for (const Example& example : ofGallery ? allExamples() : std::vector<Example>(1))
        drawings.slides.push_back(slideOf(example.file.drawing, example.file.view));
    const int own = ofGallery ? example_ : 0;
    drawings.slides[own] = slideOf(document_.drawing(), workspace_.view());
    presenter_->start(fromTheBeginning, drawings, own);
}

void MainWindow::showOnlyTheStage(bool only) {
    introducing_ = false;
    if (only) {
        layoutBefore_ = saveState();
        for (QWidget* part : findChildren<QWidget*>(Qt::FindDirectChildrenOnly))
            if (qobject_cast<QDockWidget*>(part) != nullptr || qobject_cast<QToolBar*>(part) != nullptr)
                part->hide();
        for (QAction* tool : actions_[ActionId::Select]->actionGroup()->actions())
            tool->setEnabled(true);
    } else {
        restoreState(std::exchange(layoutBefore_, {}));
    }
    menuBar()->setVisible(!only);
    statusBar()->setVisible(!only);
    canvas_->setPresenting(only);
    slideEditor_->setSuspended(only);
    showWhatIsNeeded();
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

    } else {
        actions_[ActionId::Select]->trigger();
    }
}

void MainWindow::closeEvent(QCloseEvent* event) {
    presenter_->stop();
    event->setAccepted(files_.mayDiscard() && files_.lectures().mayDiscard());
    if (!event->isAccepted())
        return;
    QSettings settings;
    settings.setValue("window/geometry", saveGeometry());
    settings.setValue("window/layout", saveState());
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
