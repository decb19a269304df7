#include "app/teaching/captions.h"

#include "app/files/phrases.h"

#include <QCryptographicHash>

namespace stablab {
namespace {

double checksumOf(const QString& text) {
    return QCryptographicHash::hash(text.toUtf8(), QCryptographicHash::Sha1).left(3).toHex().toInt(nullptr, 16);
}

/// By the lines' order and not their places, so that nudging a shape keeps its captions.
QString spelling(const Rounding& rounding) {
    QString text =
        nameOf(*rounding.method) + ' ' + costText(rounding.cost) + ' ' + QString::number(rounding.missed.size());
    for (const Axis axis : axes)
        for (const LineId line : rounding.lines[axis])
            text += axisName(axis) + QString::number(line.index) +
                    (rounding.reasons[axis][line] == Reason::Net ? 'n' : 't');
    return text;
}

} // namespace

OutcomeMarks::OutcomeMarks(const SolvedLp& solved, const Rounding& rounding)
    : lp(checksumOf(LpWords(solved.lp).total())), lines(checksumOf(LpWords(solved.lp).total() + spelling(rounding))) {}

std::optional<double> OutcomeMarks::of(const QString& key) const {
    const std::optional<Phase> phase = phaseNamed(key.section('.', 0, 0));
    if (!phase || *phase < Phase::Lp)
        return std::nullopt;
    return *phase < Phase::Tau ? lp : lines;
}

void Captions::bindTo(const OutcomeMarks& outcome) {
    for (const QString& key : texts.keys())
        if (const std::optional<double> mark = outcome.of(key); mark && !marks.contains(key))
            marks[key] = *mark;
}

QStringList Captions::staleAt(const OutcomeMarks& outcome) const {
    QStringList keys = texts.keys();
    keys.removeIf(
        [&](const QString& key) { return !marks.contains(key) || !outcome.of(key) || outcome.of(key) == marks[key]; });
    return keys;
}

void Captions::applyTo(Lesson& lesson, const SolvedLp& solved, const Rounding& rounding) const {
    if (texts.isEmpty())
        return;
    const QStringList stale = staleAt({solved, rounding});
    const auto hasOwn = [&](const Step& step) {
        return !texts.value(captionKey(step.place)).isEmpty() && !stale.contains(captionKey(step.place));
    };
    for (const Step& step : lesson.leftOut)
        if (hasOwn(step))
            lesson.steps.insert(std::ranges::upper_bound(lesson.steps, step.place, comesBefore, &Step::place), step);
    std::erase_if(lesson.leftOut, hasOwn);
    lesson.result = lesson.indexOf({Phase::Result});
    for (Step& step : lesson.steps)
        if (hasOwn(step)) {
            step.caption = texts[captionKey(step.place)];
            step.formula.clear();
            step.ownCaption = true;
        }
}

} // namespace stablab
