#pragma once

#include "app/model/saving/view_memory.h"
#include "app/window/saving/keeper.h"

namespace stablab {

/// Opens decks in a window, keeps the window's title up to date, and remembers the last file, slide and view. Its
/// Keeper does the saving.
class DeckKeeper : public QObject {
public:
    explicit DeckKeeper(Workspace& workspace);

    Keeper& keeper() { return keeper_; }
    /// Called before a save or a discard, to ask about changes that are not in the deck yet. Returning false cancels.
    std::function<bool()> settle = [] { return true; };
    /// Ends any drag or sweep, calls `settle`, and then calls `Keeper::save`, `saveAs` or `mayDiscard`.
    bool whenSettled(bool (Keeper::*action)());
    /// Replaces the deck without asking about unsaved work. `name` identifies a deck with no file, such as an example.
    void show(const DeckFile& file, const FileOrigin& origin, Keeper::Saved saved, const QString& name = {},
              int slide = 0);
    const QString& name() const { return name_; }
    const ViewState& savedView() const { return views_.saved(); }

    /// Stores the file and the slide for the next start, and the view for when this drawing is opened again.
    void rememberPlace();
    /// The file that was last open in any window, with its slide. The path is empty if there never was one.
    static std::pair<QString, int> lastPlace();

private:
    void reload(const DeckFile& file);
    void recogniseDrawing(const ViewState& savedView);
    void updateTitle();

    Workspace& w_;
    QString name_;
    ViewMemory views_;
    /// The view stored in the file that is being reloaded. The deck keeps its own view if the user has changed that.
    std::optional<ViewState> reloadedView_;
    QTimer rememberDelay_;
    Keeper keeper_;
};

} // namespace stablab
