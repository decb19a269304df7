#include "app/teaching/outcome_marks.h"

#include "app/files/lesson_place.h"

#include <QCryptographicHash>
#include <QStringList>

#include <cmath>

namespace stablab {

namespace {

/// Earlier releases saved checksums of three bytes, so today's begin above those.
constexpr double firstOwnMark = 1 << 24;

double leadingBytesOfHash(const QString& text, int bytes) {
    const QByteArray hash = QCryptographicHash::hash(text.toUtf8(), QCryptographicHash::Sha1);
    return static_cast<double>(hash.left(bytes).toHex().toLongLong(nullptr, 16));
}

/// The shift keeps the noise of floating point away from the point at which a decimal is rounded.
QString millionths(double number) {
    return QString::number(std::llround(1e6 * number + 0.123));
}

QString spellTakenLines(const Rounding& rounding) {
    QString text = QString::number(rounding.missed.size());
    for (const Axis axis : axes)
        for (const LineId line : rounding.lines[axis])
            text += axisName(axis) + QString::number(line.index) +
                    (rounding.reasons[axis][line] == Reason::Net ? 'n' : 't');
    return text;
}

/// Every way in which an earlier release can have printed a number: as a short fraction, or as a decimal that is
/// rounded to the nearest or down. It does not call today's formatting, which is free to change.
QStringList releasedSpellings(double number) {
    QStringList texts;
    for (int denominator = 2; denominator < 1000 && texts.isEmpty(); ++denominator)
        if (const double numerator = std::round(number * denominator);
            std::abs(number * denominator - numerator) < 1e-9 * denominator)
            texts << QString("%1/%2").arg(std::llround(numerator)).arg(denominator);
    for (int places = 0; places <= 8; ++places)
        for (const double rounded : {number, std::floor(number * std::pow(10, places)) / std::pow(10, places)}) {
            QString text = QString::number(rounded, 'f', places);
            while (text.contains('.') && (text.endsWith('0') || text.endsWith('.')))
                text.chop(1);
            // Only from 100 on was a number that is not whole printed with fewer than two decimals.
            if (places >= 2 || number >= 100)
                texts << text;
        }
    texts.removeDuplicates();
    return texts;
}

Phase phaseOfKey(const QString& key) {
    return phaseNamed(key.section('.', 0, 0)).value_or(Phase::Shapes);
}

} // namespace

std::optional<double> OutcomeMarks::of(const QString& key) const {
    if (phaseOfKey(key) < Phase::Lp)
        return std::nullopt;
    QString text = millionths(solved_.lp.value());
    for (const Axis axis : axes)
        for (const LineId line : solved_.lp.values[axis].ids())
            if (const double value = solved_.lp.values[axis][line]; value > 0)
                text += axisName(axis) + QString::number(line.index) + '=' + millionths(value);
    if (phaseOfKey(key) >= Phase::Tau)
        text += ' ' + QString::fromUtf8(rounding_.method->name()) + millionths(rounding_.cost) + ' ' +
                spellTakenLines(rounding_);
    return firstOwnMark + leadingBytesOfHash(text, 4);
}

bool OutcomeMarks::accepts(const QString& key, double mark) const {
    if (mark >= firstOwnMark || phaseOfKey(key) < Phase::Lp)
        return of(key).value_or(mark) == mark;
    if (solved_.lp.values != solved_.plain().values) // Earlier releases had only the corner without pins.
        return false;
    QStringList roundings{QString()};
    if (phaseOfKey(key) >= Phase::Tau) {
        roundings = releasedSpellings(rounding_.cost);
        for (QString& text : roundings)
            text = QString::fromUtf8(rounding_.method->name()) + ' ' + text + ' ' + spellTakenLines(rounding_);
    }
    for (const QString& total : releasedSpellings(solved_.lp.value()))
        for (const QString& rounding : roundings)
            if (leadingBytesOfHash(total + rounding, 3) == mark)
                return true;
    return false;
}

} // namespace stablab
