#pragma once

#include "app/files/view_state.h"

#include <QStringList>

#include <limits>

namespace stablab {

/// How much of a rounding a picture shows. The default is all of it.
struct Reveal {
    static constexpr int all = std::numeric_limits<int>::max();
    /// What is new in this step, and so is animated.
    enum class Fresh { Nothing, Values, TakenLines, FocusLine };

    /// The margins hold the shapes' projections in lanes, as there are no values yet.
    bool lanes = false;
    bool candidates = true;
    bool values = true;
    /// Shows the prices even if their overlay is off.
    bool prices = false;
    bool rules = true;
    bool takenByThreshold = true;
    /// Shapes are tinted by the net that must stab them.
    bool sorted = true;
    /// How many lines of each net.
    PerAxis<int> netLines{all, all};
    /// Pruning has happened, and what is still open is missed.
    bool finished = true;
    std::optional<ShapeId> focusShape;
    std::optional<LineRef> focusLine;
    Fresh fresh = Fresh::Nothing;

    static Reveal nothing() {
        return {.candidates = false,
                .values = false,
                .rules = false,
                .takenByThreshold = false,
                .sorted = false,
                .netLines = {0, 0},
                .finished = false};
    }
};

struct Step {
    LessonPlace place;
    QString title;
    QString caption;
    /// The highlighted line of the pseudocode, or −1.
    int codeLine = -1;
    Reveal reveal;
    /// Shown beside the caption, with its last row in bold.
    std::vector<QStringList> table;
};

struct Lesson {
    /// Never empty.
    std::vector<Step> steps;
    QStringList code;

    /// The step at a place, or the nearest if this lesson has no such place.
    int indexOf(const LessonPlace& place) const;
    /// The first step of the next phase (+1), or of this or the previous one (−1).
    int skipPhase(int index, int direction) const;
};

} // namespace stablab
