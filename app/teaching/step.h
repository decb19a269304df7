#pragma once

#include "app/files/view_state.h"

#include <QStringList>

#include <limits>

namespace stablab {

/// How much of a rounding a picture shows. The default is all of it.
struct Reveal {
    static constexpr int all = std::numeric_limits<int>::max();

    /// The margins hold the shapes' projections in lanes, as there are no values yet.
    bool lanes = false;
    bool candidates = true;
    bool values = true;
    /// Shows the prices even if their overlay is off.
    bool prices = false;
    bool rules = true;
    bool takenByThreshold = true;
    /// Stabbed shapes recede. A question about them must not give that away.
    bool states = true;
    /// Shapes are tinted by the net that must stab them.
    bool sorted = true;
    /// How many lines of each net.
    PerAxis<int> netLines{all, all};
    /// Pruning has happened, and what is still open is missed.
    bool finished = true;
    /// The net that is being built. The picture is then as that net sees it, without the other net's lines.
    std::optional<Axis> viewpoint;
    /// The comb of the proofs is laid over one axis's values.
    struct Comb {
        Axis axis = Axis::X;
        /// Where its first tooth stands, as a share of its spacing.
        double shift = 0.5;
    };
    std::optional<Comb> comb;
    /// The term of the bound that is pointed at: the lines taken by threshold, or what one net is charged to.
    bool pointsAtTaken = false;
    std::optional<Axis> pointsAtNet;
    /// A chart of what random thresholds cost on average stands in front of the shapes.
    bool chart = false;
    /// The chart is that of the blocks of unit squares.
    bool cuts = false;
    /// The result's lines all look alike, with no word of thresholds or nets.
    bool plain = false;
    std::optional<ShapeId> focusShape;
    std::optional<LineRef> focusLine;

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
    /// Shown beside the caption. The first row is its heading, and the last is bold.
    std::vector<QStringList> table;
    /// Shown in place of a table: rows of a word, a formula and where it holds.
    std::vector<QStringList> formulas;
    /// Said before the caption and in colour: the answer to a pick, a hint or a score.
    QString remark;
    enum class Tone { Praise, Warning, Plain };
    Tone remarkTone = Tone::Praise;
    /// Whether the caption is a lecturer's own, and so is text with no markup.
    bool ownCaption = false;
};

/// Its place in the order. Phases of one rank stand in for each other when the method changes.
int rankOf(Phase phase);

struct Lesson {
    /// Never empty.
    std::vector<Step> steps;
    QStringList code;
    /// The step that shows the result. Those after it say why the result is good.
    int result = 0;

    /// The step at a place, or the nearest if this lesson has no such place.
    int indexOf(const LessonPlace& place) const;
    /// The first step of the next phase (+1), or of this or the previous one (−1).
    int skipPhase(int index, int direction) const;
};

} // namespace stablab
