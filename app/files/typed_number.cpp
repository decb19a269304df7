#include "app/files/typed_number.h"

#include "geometry/number_text.h"

#include <QRegularExpression>

#include <algorithm>

namespace stablab {
namespace {

/// Longer text is no number, and is kept away from the regular expressions.
constexpr qsizetype longestTypedNumber = 200;

bool plainlySpelt(const QString& text) {
    return std::all_of(text.begin(), text.end(),
                       [](QChar c) { return (c >= '0' && c <= '9') || c == '.' || c == '-'; }) &&
           text.count('.') <= 1;
}

} // namespace

QString withPlainDigits(QString text) {
    if (std::all_of(text.cbegin(), text.cend(), [](QChar c) { return c.unicode() < 0x600; }))
        return text;
    constexpr int fullWidthOffset = 0xFEE0;
    for (QChar& c : text)
        if (c.isDigit())
            c = QChar('0' + c.digitValue());
        else if (c >= u'！' && c <= u'～')
            c = QChar(c.unicode() - fullWidthOffset);
    return text;
}

Rational parseTyped(QString text) {
    text = withPlainDigits(std::move(text));
    if (!plainlySpelt(text) && text.size() < longestTypedNumber) {
        static const QRegularExpression grouped(
            QStringLiteral(R"(^([+-]?[1-9]\d{0,2}([,.'’ \x{A0}\x{202F}\x{2009}])\d{3}(?:\2\d{3})*)((?!\2)[.,]\d*)?$)"));
        text = text.trimmed().replace(QChar(0x2212), '-');
        const QRegularExpressionMatch match = grouped.match(text);
        if (match.hasMatch() && !mayBeGrouped(text, ',') && !mayBeGrouped(text, '.'))
            text = match.captured(1).remove(match.captured(2)) + match.captured(3);
        if (text.count(',') == 1 && !text.contains('.') && looksNumeric(text))
            text.replace(',', '.');
    }
    return parseRational(text.toStdString());
}

bool looksNumeric(const QString& text) {
    static const QRegularExpression number(
        QStringLiteral(
            R"(^[+\-−]?(nan|inf|infinity|[.,]?\d[\d.,'’\x{A0}\x{202F}\x{2009}]*(e[+-]?\d+)?(/[+-]?[\d.]+)?)$)"),
        QRegularExpression::CaseInsensitiveOption);
    return text.size() < longestTypedNumber && number.match(withPlainDigits(text)).hasMatch();
}

bool mayBeGrouped(const QString& text, QChar mark) {
    static const QRegularExpression once(QStringLiteral(R"(^[+\-−]?[1-9]\d{0,2}[.,]\d{3}$)"));
    return text.size() > 4 && text[text.size() - 4] == mark && once.match(text).hasMatch();
}

} // namespace stablab
