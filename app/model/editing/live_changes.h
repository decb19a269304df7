#pragma once

#include "app/files/deck_content.h"

#include <map>

namespace stablab {

/// The changes that talks have made to their copies of a deck, held until the user keeps or drops them. A change stays
/// on offer while its slide is edited or moved. While its slide is removed it is dormant, so Undo brings it back.
class LiveChanges {
public:
    /// Records how `live` differs from `prepared`, which has the same slides. A slide's new change replaces its old
    /// one.
    void add(const DeckContent& prepared, const DeckContent& live);
    /// Finds each change's slide again. Call this after every change of the deck.
    void follow(const DeckContent& deck);
    /// Applies the changes on offer. `deck` must be the one that was last passed to `add` or `follow`.
    DeckContent appliedTo(DeckContent deck) const;
    /// Forgets the changes on offer, but not the dormant ones.
    void clearOffer() { offered_.clear(); }
    /// The indices of the slides with a change on offer, in ascending order.
    std::vector<int> changedSlides() const;

private:
    struct Change {
        Slide prepared;
        Slide live;
        /// The slide and its index as they were last seen in the editor's deck. Slides have no other identity.
        Slide seen;
        int index;
    };
    /// The changes on offer, by slide index.
    std::map<int, Change> offered_;
    std::vector<Change> dormant_;
    /// The slides that were last passed to `add` or `follow`.
    std::vector<Slide> slides_;
};

} // namespace stablab
