#pragma once

#include "app/model/saving/file_watcher.h"
#include "app/model/saving/recovery.h"
#include "app/window/commands/deferred_call.h"

namespace stablab {

/// Saves a window's deck, autosaves it for crash recovery, reloads it when its file changes on disk, and asks before
/// unsaved work is discarded.
class Keeper : public QObject {
    Q_OBJECT
public:
    /// `install` must put the content of a reloaded file into the deck, as one undo step.
    Keeper(Workspace& workspace, std::function<void(const DeckFile&)> install);

    const FileOrigin& origin() const { return file().origin; }
    /// Where Save writes. Empty if it would ask.
    QString path() const { return origin().writable ? origin().path : QString(); }
    bool modified() const;
    /// Whether a changed file has been read, and its reload is waiting until the window is free.
    bool reloadPending() const { return pendingReload_.pending(); }

    enum class Saved { Yes, No };
    /// The work has just come from there. `Yes` also suits work that can be had again, such as an example.
    void adopt(const FileOrigin& origin, Saved saved);
    /// Takes over from a copy whose content the work now has.
    void adopt(const AbandonedCopy& copy);

    /// Each returns false if the user cancels or it fails.
    bool save();
    bool saveAs();
    /// Asks about unsaved work. False means that the user wants to go on with it.
    bool mayDiscard();

signals:
    /// The path, or whether there is unsaved work.
    void changed();
    /// The file holds the work, through a save or a reload.
    void synchronised();

private:
    struct File {
        FileOrigin origin;
        /// The revision of the work that was read or saved.
        std::optional<int> revision;
        /// Whether the file has since vanished or come to hold something else.
        bool outdated = false;
    };
    const File& file() const { return files_.at(lineage_); }
    File& file() { return files_.at(lineage_); }
    bool hasEdits() const { return file().revision != w_.deck.version().revision; }
    void follow();
    void watch();
    void refresh();
    void fileFound(const QByteArray& bytes, const QByteArray& digest);
    void fileLost(const QString& cause);
    void reloadUnlessEdited(const DeckFile& read, const QByteArray& digest);
    void reload(const DeckFile& read, const QByteArray& digest);
    bool saveTo(const QString& path);

    Workspace& w_;
    std::function<void(const DeckFile&)> install_;
    /// By lineage, since Undo can go back to work that has another file.
    std::map<int, File> files_;
    int lineage_;
    FileWatcher watcher_;
    Recovery recovery_;
    DeferredCall pendingReload_{w_};
    LatestJob parser_;
};

/// The latest first.
QStringList recentFiles();

} // namespace stablab
