#pragma once

#include "app/files/view_state.h"

namespace stablab {

/// Keeps how one drawing was last shown, in the user's settings. So thresholds and a step that were prepared are there
/// again when it is next opened, with no question about saving, and the file itself stays as it was.
class ViewMemory {
public:
    /// Constructs a ViewMemory that stores and recalls nothing.
    ViewMemory() = default;
    /// `identity` tells this drawing from all others, and changes when its file does. `saved` is the file's own view.
    ViewMemory(const QByteArray& identity, ViewState saved);

    const ViewState& saved() const { return saved_; }
    /// Returns the view that the drawing was last left in, unless that is the file's own view.
    std::optional<ViewState> recall() const;
    void keep(const ViewState& view) const;

private:
    QString key_;
    ViewState saved_;
};

} // namespace stablab
