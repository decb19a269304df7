#pragma once

#include "app/window/commands/lecture_files.h"
#include "app/window/commands/workspace.h"
#include "app/window/saving/recovery.h"
#include "app/window/saving/view_memory.h"

class QMimeData;

namespace stablab {

/// Opening, saving, following and recovering the drawing of one window. Whatever fails leaves the open drawing as it
/// was.
class FileCommands : public QObject {
public:
    explicit FileCommands(const Workspace& workspace);
    void addTo(QMenu* menu);

    /// Reads the file off the UI thread, and only then asks about unsaved work. "-" is standard input.
    void open(const QString& path);
    /// Several drawings become a new lecture, in this order.
    void openAll(const QStringList& paths);
    LectureFiles& lectures() { return lectures_; }
    bool opening() const { return loader_.running() || waiting_; }
    /// Opens dropped files or text.
    void openDropped(const QMimeData& data);
    /// Shows a drawing that has no file of its own. Returns false if the user keeps their unsaved work.
    bool openUnnamed(const DrawingFile& file, const QString& name, bool unsaved = false);
    /// Offers one abandoned copy after another until the user takes one. Returns whether they did.
    bool offerRecovery();
    /// Asks about unsaved work. False means that the user wants to go on with it.
    bool mayDiscard();

private:
    /// The bytes are read from `path` unless they are given.
    void load(const QString& path, const std::optional<QByteArray>& bytes, const ReadOptions& options);
    void importTable(const QString& path, const QByteArray& bytes, const QString& why);
    /// Runs `work` once no dialog, menu or gesture is open, since those mean the drawing that they began with.
    void whenUndisturbed(std::function<void()> work);
    void runWaiting();
    void show(const DrawingFile& file, const FileOrigin& origin, const QString& name, bool unsaved);
    void keepView();
    void adopt(const FileOrigin& origin, const ViewState& savedView);

    void fileFound(const std::shared_ptr<const LoadedFile>& file);
    void fileLost(const QString& cause);
    void reload(const LoadedFile& file);
    bool save();

    bool saveAs();
    bool saveTo(const QString& path);
    void fillRecent(QMenu* menu);
    void updateTitle();

    Workspace w_;
    /// Where an imported drawing came from, or what an example is called.
    QString name_;
    FileFollower source_;
    /// Set while the drawing counts as unsaved only because its file is gone.
    Document::Snapshot onlyCopy_;
    ViewMemory views_;
    QTimer keepView_;
    std::function<void()> waiting_;
    /// Whether what waits is a change of the open file, and not another file.
    bool followWaits_ = false;
    QTimer retry_;
    /// The view of the window's own drawing, also while a slide is on show.
    ViewState ownView_;
    Recovery recovery_;
    LectureFiles lectures_;
    LatestJob loader_;
};

} // namespace stablab
