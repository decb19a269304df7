#pragma once

#include "app/files/deck_content.h"

#include <map>

namespace stablab {

/// What talks have changed in their copy of a deck, until it is kept or dropped.
class LiveChanges {
public:
    /// `live` has the same slides as `prepared`. A slide's earlier change gives way to its later one.
    void add(const DeckContent& prepared, const DeckContent& live);
    /// Finds each slide again after an edit of the deck. Returns false if a change had to go, since its slide has been
    /// removed or drawn on.
    bool follow(const DeckContent& deck);
    /// The deck must be the one that was last given.
    DeckContent appliedTo(DeckContent deck) const;
    /// From 1, in order.
    QStringList slideNumbers() const;

private:
    struct Change {
        Slide prepared;
        Slide live;
    };
    std::map<int, Change> changes_;
};

} // namespace stablab
