#include "app/model/editing/live_changes.h"

#include <algorithm>

namespace stablab {
namespace {

/// Returns `slide` with the drawing, the settings and the choices of `live`, each only if it differs from `prepared`.
Slide withChanges(Slide slide, const Slide& prepared, const Slide& live) {
    const Slide before = slide;
    if (live.drawing() != prepared.drawing() && *live.drawing() != *prepared.drawing())
        slide.setDrawing(live.drawing());
    if (auto* page = slide.as<PageSlide>(); page != nullptr && live.page()->settings != prepared.page()->settings)
        page->settings = live.page()->settings;
    if (prepared.view().withChoicesOf(live.view()) != prepared.view())
        slide.setView(slide.view().withChoicesOf(live.view()));
    if (slide != before) { // Without the marks, the captions would seem to describe the new outcome.
        QMap<QString, double> marks = live.script().captionMarks;
        marks.insert(before.script().captionMarks);
        slide.setCaptionMarks(marks);
    }
    return slide;
}

/// Compares two slides, ignoring the zoom and the caption marks, which change without an edit.
bool sameSlide(const Slide& slide, Slide other) {
    other.setRegion(slide.view().region);
    other.setCaptionMarks(slide.script().captionMarks);
    return slide == other;
}

QString pageKeyOf(const Slide& slide) {
    return slide.page() != nullptr ? slide.page()->key : QString();
}

} // namespace

void LiveChanges::add(const DeckContent& prepared, const DeckContent& live) {
    slides_ = prepared.lecture.slides;
    for (int index = 0; index < prepared.lecture.count(); ++index) {
        Change change{prepared.lecture.slides[index], live.lecture.slides[index], slides_[index], index};
        if (prepared.form == DeckContent::Form::Drawing) // Changing a lone drawing's view is not an edit.
            change.live.setView(change.prepared.view());
        if (withChanges(change.prepared, change.prepared, change.live) != change.prepared)
            offered_[index] = change;
    }
}

void LiveChanges::follow(const DeckContent& deck) {
    if (offered_.empty() && dormant_.empty())
        return;
    const std::vector<Slide> before = std::exchange(slides_, deck.lecture.slides);
    // An edit alters one slide and leaves the others in their places.
    const auto firstDifference = std::ranges::mismatch(before, slides_, sameSlide);
    const bool edited = before.size() == slides_.size() &&
                        (firstDifference.in1 == before.end() ||
                         std::equal(firstDifference.in1 + 1, before.end(), firstDifference.in2 + 1, sameSlide));

    const auto matches = [&](const Change& change, int index, bool wasOffered) {
        const Slide& slide = slides_[index];
        if (pageKeyOf(slide) != pageKeyOf(change.seen) || !slide.drawing() != !change.seen.drawing())
            return false;
        if ((wasOffered && edited && index == change.index) || sameSlide(slide, change.seen))
            return true;
        // A reload may alter many slides at once. Copies share a drawing, so rule out the slides that were there
        // before.
        return slide.drawing() == change.seen.drawing() &&
               (index == change.index || slide.title == change.seen.title) &&
               std::ranges::none_of(before, [&](const Slide& old) { return sameSlide(slide, old); });
    };
    const auto place = [&](const Change& change, bool wasOffered) {
        std::optional<int> nearest;
        for (int index = 0; index < deck.lecture.count(); ++index)
            if (!offered_.contains(index) && matches(change, index, wasOffered) &&
                (!nearest || std::abs(index - change.index) < std::abs(*nearest - change.index)))
                nearest = index;
        if (nearest)
            offered_[*nearest] = {change.prepared, change.live, slides_[*nearest], *nearest};
        else
            dormant_.push_back(change);
    };
    const std::vector<Change> dormant = std::exchange(dormant_, {});
    for (const auto& [index, change] : std::exchange(offered_, {}))
        place(change, true);
    for (const Change& change : dormant)
        place(change, false);
}

std::vector<int> LiveChanges::changedSlides() const {
    std::vector<int> indices;
    indices.reserve(offered_.size());
    for (const auto& [index, change] : offered_)
        indices.push_back(index);
    return indices;
}

DeckContent LiveChanges::appliedTo(DeckContent deck) const {
    for (const auto& [index, change] : offered_)
        deck.lecture.slides[index] = withChanges(deck.lecture.slides[index], change.prepared, change.live);
    return deck;
}

} // namespace stablab
