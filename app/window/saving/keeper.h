#pragma once

#include "app/figures/export/exporter.h"
#include "app/model/editing/version.h"
#include "app/model/saving/file_watcher.h"
#include "app/model/saving/recovery.h"

namespace stablab {

/// What a Keeper needs to know of the work that it keeps.
class Keepable {
public:
    /// The work as it is at one moment.
    struct Snapshot {
        const ExportFormat* format;
        /// Runs off the UI thread, and returns what it wrote. Throws FileError.
        /// A recovery copy has a folder for the large parts that seldom change.
        std::function<QByteArray(const QString& path, const QString& partsFolder)> save;
    };
    /// Puts a file's content in place of the work as an undo step, and returns whether Save may replace that file.
    using Reload = std::function<bool()>;

    virtual ~Keepable() = default;
    virtual Version version() const = 0;
    virtual Snapshot snapshot() const = 0;
    /// Runs off the UI thread. Throws FileError.
    virtual Reload parse(const QByteArray& bytes, const FileOrigin& origin) = 0;
    /// Whether the user is in the middle of something that a reload would upset.
    virtual bool engaged() const = 0;
};

/// Sees to it that a window's work is saved, can be recovered, or was dropped with the user's consent. It knows bytes
/// and paths, and nothing of what they mean.
class Keeper : public QObject {
    Q_OBJECT
public:
    Keeper(Keepable& work, QWidget& window);

    const FileOrigin& origin() const { return file().origin; }
    /// Where Save writes. Empty if it would ask.
    QString path() const { return origin().writable ? origin().path : QString(); }
    bool modified() const;

    enum class Saved { Yes, No };
    /// The work has just come from there. `Yes` also suits work that can be had again, such as an example.
    void adopt(const FileOrigin& origin, Saved saved);
    /// Takes over from a copy whose content the work now has.
    void adopt(const AbandonedCopy& copy);
    /// To be called after each change of the work.
    void follow();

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
    void notice(const QString& text);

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
    bool hasEdits() const { return file().revision != work_.version().revision; }
    void watch();
    void refresh();
    void fileFound(const QByteArray& bytes, const QByteArray& digest);
    void fileLost(const QString& cause);
    void reloadWhenFree();
    void reload(const Keepable::Reload& install, const QByteArray& digest);
    bool saveTo(const QString& path);

    Keepable& work_;
    QWidget& window_;
    /// By lineage, since Undo can go back to work that has another file.
    std::map<int, File> files_;
    int lineage_;
    FileWatcher watcher_;
    Recovery recovery_;
    std::function<void()> waitingReload_;
    QTimer retry_;
    LatestJob parser_;
};

/// The latest first.
QStringList recentFiles();

} // namespace stablab
