#pragma once

#include "app/window/commands/file_commands.h"
#include "app/window/talk/presenter.h"

#include <QMainWindow>

namespace stablab {

class SlideEditor;
class SlideStrip;

/// The editor of one deck. It only puts the parts together; each group of commands has its own file.
class MainWindow : public QMainWindow {
public:
    explicit MainWindow(LiveSolver::LpFunction solve = solveLp);
    /// Shows an empty window that deletes itself when closed.
    static MainWindow* openAnother();

    Workspace& workspace() { return w_; }
    DeckKeeper& kept() { return kept_; }
    FileCommands& files() { return files_; }
    /// Null unless one is being given.
    Talk* talk() const { return presenter_->talk(); }
    /// Opens the small drawing of a first start, on which both sliders matter.
    void openFirstDrawing();

protected:
    void closeEvent(QCloseEvent* event) override;
    /// A large window has larger type in its bar and its panel, as it has in its picture.
    void resizeEvent(QResizeEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    void addCommands();
    void addParts();
    void escape();

    Workspace w_;
    DeckKeeper kept_{w_};
    FileCommands files_{w_, kept_};
    QWidget* bar_ = nullptr;
    QWidget* panel_ = nullptr;
    Stage* stage_ = nullptr;
    Presenter* presenter_ = nullptr;
    SlideEditor* slideEditor_ = nullptr;
    SlideStrip* strip_ = nullptr;
};

} // namespace stablab
