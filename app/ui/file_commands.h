#pragma once

#include "app/document/recovery.h"
#include "app/ui/workspace.h"

class QMimeData;

namespace stablab {

/// Opening, saving and recovering the drawing of one window. Whatever fails leaves the open drawing as it was.
class FileCommands : public QObject {
public:
    explicit FileCommands(const Workspace& workspace);
    void addTo(QMenu* menu);

    /// Reads the file off the UI thread, and only then asks about unsaved work. "-" is standard input.
    void open(const QString& path);
    bool opening() const { return loader_.running(); }
    /// Opens dropped files or text.
    void openDropped(const QMimeData& data);
    /// Shows a drawing that has no file of its own. Returns false if the user keeps their unsaved work.
    bool openUnnamed(const DrawingFile& file, const QString& name, bool unsaved = false);

    /// Offers one abandoned copy after another until the user takes one. Returns whether they did.
    bool offerRecovery();
    /// Asks about unsaved work. False means that the user wants to go on with it.
    bool mayDiscard();

private:
    void show(const DrawingFile& file, const QString& savedAt, const QString& name, bool unsaved);
    bool save();
    bool saveAs();
    bool saveTo(const QString& path);
    void fillRecent(QMenu* menu);
    void updateTitle();

    Workspace w_;
    /// Where an imported drawing came from, or what an example is called.
    QString name_;
    Recovery recovery_;
    LatestJob loader_;
};

} // namespace stablab
