#include "app/model/editing/live_changes.h"

namespace stablab {
namespace {

/// With those of the drawing, the settings and the choices in which `live` differs from `prepared`.
Slide withChanges(Slide slide, const Slide& prepared, const Slide& live) {
    const Slide before = slide;
    if (live.drawing != prepared.drawing && *live.drawing != *prepared.drawing)
        slide.drawing = live.drawing;
    if (live.settings != prepared.settings)
        slide.settings = live.settings;
    if (prepared.view.withChoicesOf(live.view) != prepared.view)
        slide.view = slide.view.withChoicesOf(live.view);
    if (slide != before) { // Or its captions would be taken to be about the new outcome.
        slide.captionMarks = live.captionMarks;
        slide.captionMarks.insert(before.captionMarks);
    }
    return slide;
}

} // namespace

void LiveChanges::add(const DeckContent& prepared, const DeckContent& live) {
    for (int index = 0; index < prepared.lecture.count(); ++index) {
        Change change{prepared.lecture.slides[index], live.lecture.slides[index]};
        if (prepared.form == DeckContent::Form::Drawing) // Its thresholds are only a way to look at it.
            change.live.view = change.prepared.view;
        if (withChanges(change.prepared, change.prepared, change.live) != change.prepared)
            changes_[index] = change;
    }
}

bool LiveChanges::follow(const DeckContent& deck) {
    const std::map<int, Change> before = std::exchange(changes_, {});
    for (const auto& [was, change] : before) {
        std::optional<int> nearest;
        for (int index = 0; index < deck.lecture.count(); ++index) {
            const Slide& slide = deck.lecture.slides[index];
            // Copies of a slide share its drawing, so one that has moved must also have its title.
            if (slide.drawing == change.prepared.drawing && slide.page == change.prepared.page &&
                (index == was || slide.title == change.prepared.title) && !changes_.contains(index) &&
                (!nearest || std::abs(index - was) < std::abs(*nearest - was)))
                nearest = index;
        }
        if (nearest)
            changes_[*nearest] = change;
    }
    return changes_.size() == before.size();
}

QStringList LiveChanges::slideNumbers() const {
    QStringList numbers;
    for (const auto& [index, change] : changes_)
        numbers << QString::number(index + 1);
    return numbers;
}

DeckContent LiveChanges::appliedTo(DeckContent deck) const {
    for (const auto& [index, change] : changes_)
        deck.lecture.slides[index] = withChanges(deck.lecture.slides[index], change.prepared, change.live);
    return deck;
}

} // namespace stablab
