#pragma once

namespace stablab {

/// Tells one state of a window's work from every other. Undo goes back to the earlier version.
struct Version {
    /// Changes when the deck becomes a different document, which needs a file of its own.
    int lineage = 0;
    /// Changes with each edit.
    int revision = 0;
    bool operator==(const Version&) const = default;
};

} // namespace stablab
