#pragma once

#include "app/window/commands/file_commands.h"
#include "app/window/lecture/presenter.h"
#include "app/window/lecture/slide_editor.h"

#include <QMainWindow>

namespace stablab {

class LessonBar;

/// One drawing's window. It only puts the parts together; each group of commands has its own file.
class MainWindow : public QMainWindow {
public:
    explicit MainWindow(LiveSolver::LpFunction solve = solveLp);
    ~MainWindow() override;
    /// Shows an empty window that deletes itself when closed.
    static MainWindow* openAnother();

    const Workspace& workspace() const { return workspace_; }
    FileCommands& files() { return files_; }
    Presenter& presenter() { return *presenter_; }
    void openExample(const QString& name);
    /// The first screen: the problem, on a small drawing, with nothing else until it is needed.
    void welcome();

protected:
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    void addMenus();
    void addExampleCommands(QMenu* menu);
    void addPanels();
    void addToolBar();
    void showWhatIsNeeded();
    void addStatusBar();
    void addPresenter();
    void present(bool fromTheBeginning);
    void showOnlyTheStage(bool only);
    void escape();

    Document document_;
    LectureDocument lecture_;
    Session session_;
    Player player_;
    Canvas* canvas_;
    Actions actions_;
    Workspace workspace_;
    FileCommands files_;
    LessonBar* lessonBar_ = nullptr;
    QDockWidget* tables_ = nullptr;
    QDockWidget* roundingPanel_ = nullptr;
    QWidget* welcomeBar_ = nullptr;
    /// Whether the rounding panel is held back until the picture has thresholds.
    bool introducing_ = false;
    Stage* stage_ = nullptr;
    SlideEditor* slideEditor_ = nullptr;
    QDockWidget* strip_ = nullptr;
    SideView* side_ = nullptr;
    QMenu* lectureMenu_ = nullptr;
    QMenu* handOutMenu_ = nullptr;
    /// The commands that keep their keys in a presentation.
    QList<QAction*> whilePresenting_;
    std::unique_ptr<Presenter> presenter_;
    int example_ = -1;
    /// While presenting: the layout to go back to.
    QByteArray layoutBefore_;
};

} // namespace stablab
