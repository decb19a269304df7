#pragma once

#include "app/model/saving/view_memory.h"
#include "app/window/saving/keeper.h"

namespace stablab {

/// Ties a window's deck to its Keeper, names it in the window's title, and remembers how it was left.
class DeckKeeper : public QObject {
public:
    explicit DeckKeeper(Workspace& workspace);

    Keeper& keeper() { return keeper_; }
    /// Runs before a save or a discard, for work that is not in the deck yet. False calls that off.
    std::function<bool()> settle = [] { return true; };
    /// Calls `Keeper::save`, `saveAs` or `mayDiscard` once nothing is left hanging.
    bool whenSettled(bool (Keeper::*action)());
    /// Replaces the deck with no question. `name` stands for work that has no file.
    void show(const DeckFile& file, const FileOrigin& origin, Keeper::Saved saved, const QString& name = {},
              int slide = 0);
    const QString& name() const { return name_; }
    const ViewState& savedView() const { return views_.saved(); }

    /// For the next start, and for when this drawing is opened again.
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
    /// The view in the file that is being reloaded, which the deck does not take if another has been prepared.
    std::optional<ViewState> reloadedView_;
    QTimer rememberDelay_;
    Keeper keeper_;
};

} // namespace stablab
