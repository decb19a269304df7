#pragma once

#include "app/window/saving/deck_keeper.h"

class QMimeData;

namespace stablab {

/// The commands that open, import and save files, examples and dropped data. A failure leaves the deck unchanged.
class FileCommands : public QObject {
public:
    FileCommands(Workspace& workspace, DeckKeeper& kept);

    /// Reads the file off the UI thread, and only then asks about unsaved work. "-" is standard input.
    void open(const QString& path, int slide = 0) { load(path, std::nullopt, {}, slide); }
    /// Opens a single file as it is, or joins several into a new lecture, in the given order.
    void openAll(const QStringList& paths);
    void addAsSlides(const QStringList& paths);
    bool opening() const { return loader_.running() || waiting_.pending(); }
    /// Whether a file has been read, and is waiting until the window is free.
    bool openPending() const { return waiting_.pending(); }
    /// Opens dropped files or text, or with `asSlides` adds the files. Images join a lecture in any case.
    void takeDropped(const QMimeData& data, bool asSlides);
    /// Shows work that has no file of its own. Returns false if the user keeps their unsaved work.
    bool openUnnamed(const DeckFile& file, const QString& name = {}, Keeper::Saved saved = Keeper::Saved::Yes);
    bool openExample(const QString& name);

private:
    /// The bytes are read from `path` unless they are given.
    void load(const QString& path, const std::optional<QByteArray>& bytes, const ReadOptions& options, int slide = 0);
    void readAsSlides(const QStringList& paths, const std::function<void(const DeckFile&)>& use);
    void openPictures(const QString& path, const QByteArray& bytes);
    void updatePages();
    void importTable(const QString& path, const QByteArray& bytes, const QString& why);
    /// Runs `read` off the UI thread. The function that it returns runs on the UI thread once the window is free.
    void readThen(std::function<std::function<void()>()> read);
    /// Adds `content` as a slide if it is a drawing and a lecture is open. Otherwise opens it.
    void take(const DeckContent& content, const QString& name);
    void turn(int direction);

    Workspace& w_;
    DeckKeeper& kept_;
    DeferredCall waiting_{w_};
    LatestJob loader_;
};

} // namespace stablab
