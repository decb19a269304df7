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
    /// The path that Save writes to, or an empty string if Save has to ask for one.
    QString path() const { return origin().writable ? origin().path : QString(); }
    bool modified() const;
    /// Whether a changed file has been read, and its reload is waiting until the window is free.
    bool reloadPending() const { return pendingReload_.pending(); }

    enum class Saved { Yes, No };
    /// Records that the deck was just read from `origin` or saved to it. An example also counts as `Saved::Yes`.
    void adopt(const FileOrigin& origin, Saved saved);
    /// Takes over a recovery copy whose content has just been loaded into the deck.
    void adopt(const AbandonedCopy& copy);

    /// `save` and `saveAs` return false if the user cancels or the write fails.
    bool save();
    bool saveAs();
    /// Offers to save any unsaved work. Returns false if the deck must stay open.
    bool mayDiscard();

signals:
    /// Emitted when `path` or `modified` may have changed.
    void changed();
    /// Emitted after a save or a reload, when the file and the deck have the same content.
    void synchronised();

private:
    struct File {
        FileOrigin origin;
        /// The revision of the deck that was read or saved, if there is one.
        std::optional<int> revision;
        /// Whether the file has since been removed or changed by another program.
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
    /// The file of each `Version::lineage`. Undo can turn a lecture back into a drawing, which has its own file.
    std::map<int, File> files_;
    int lineage_;
    FileWatcher watcher_;
    Recovery recovery_;
    DeferredCall pendingReload_{w_};
    LatestJob parser_;
};

/// The paths of the recently used files, newest first.
QStringList recentFiles();

} // namespace stablab
