#pragma once

#include "app/teaching/reveal.h"

#include <QStringList>

namespace stablab {

/// What Predict asks before a step of a proof.
struct Poll {
    QString prompt;
    /// At most four.
    QStringList answers;
    int right = 0;
    QString why;
};

/// One claim, which is its title. Its caption is whole sentences, of about 45 words at most.
struct Step {
    LessonPlace place;
    QString title;
    QString caption;
    /// Its lines, as formula.h describes them.
    QStringList formula;
    /// Further sentences, with the drawing's own numbers, for More, the handout and a screen reader.
    QString more;
    /// It goes with `more`, if there is any. The first row is its heading, and the last is bold.
    std::vector<QStringList> table;
    /// The highlighted line of the pseudocode, or −1.
    int codeLine = -1;
    Reveal reveal;
    std::optional<Poll> poll;
    /// Whether the step has nothing to show for this drawing.
    bool idle = false;
    /// Whether the step belongs to a lecture, and is passed over when one steps through a drawing of one's own.
    bool background = false;
    /// Said before the caption and in colour: the answer to a pick, a hint or a score.
    QString remark;
    enum class Tone { Praise, Warning, Plain };
    Tone remarkTone = Tone::Praise;
    /// Whether the caption is a lecturer's own, and so is text with no markup.
    bool ownCaption = false;

    /// Returns a copy of the step with `more` added to its caption, or in place of a lecturer's own.
    Step inFull() const;
};

/// Its place in the order. Phases of one rank stand in for each other when the method changes.
int rankOf(Phase phase);
bool comesBefore(const LessonPlace& a, const LessonPlace& b);

struct Lesson {
    /// Never empty.
    std::vector<Step> steps;
    QStringList code;
    /// The step that shows the result. Those after it say why the result is good.
    int result = 0;
    /// The idle steps. A lecturer's caption brings one back.
    std::vector<Step> leftOut;

    /// The step at a place, or the nearest if this lesson has no such place.
    int indexOf(const LessonPlace& place) const;
    bool has(const LessonPlace& place) const;
    /// The first step of the next phase (+1), or of this or the previous one (−1).
    int skipPhase(int index, int direction) const;
};

} // namespace stablab
