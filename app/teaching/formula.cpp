#include "app/teaching/formula.h"

#include <QRegularExpression>

#include <algorithm>
#include <utility>

namespace stablab {

namespace {

void addTerms(std::vector<FormulaTerm>& terms, const QString& text, std::optional<Axis> tint) {
    static const QRegularExpression fraction(R"((?|\(([^()]+)\)|([\w.]+))/(?|\(([^()]+)\)|(\w+(?:\.\d+)?)))",
                                             QRegularExpression::UseUnicodePropertiesOption);
    qsizetype start = 0;
    for (const QRegularExpressionMatch& match : fraction.globalMatch(text)) {
        terms.push_back({text.mid(start, match.capturedStart() - start), tint});
        terms.push_back({match.captured(1), tint, match.captured(2)});
        start = match.capturedEnd();
    }
    terms.push_back({text.mid(start), tint});
}

} // namespace

std::vector<ProsePart> partsOfProse(const QString& text) {
    static const QRegularExpression variable(QStringLiteral(
        R"((?<![\pL\pN'’_])(?|(τ)([xy])|([α-ωceijkmnprstvwxyW])(\d*)|([a-z])_([a-z]))(?![\pL\pN\pM_]))"));
    if (std::ranges::none_of(text, [](QChar letter) { return letter.isLetter(); }))
        return {{text}};
    std::vector<ProsePart> parts;
    qsizetype start = 0;
    for (const QRegularExpressionMatch& match : variable.globalMatch(text)) {
        const QString index = match.captured(2);
        parts.push_back({text.mid(start, match.capturedStart() - start)});
        parts.push_back({match.captured(1), true});
        parts.push_back({index, !index.isEmpty() && index.front().isLetter(), true});
        start = match.capturedEnd();
    }
    parts.push_back({text.mid(start)});
    std::erase_if(parts, [](const ProsePart& part) { return part.text.isEmpty(); });
    return parts;
}

QString tinted(Axis axis, const QString& term) {
    return QString(axis == Axis::X ? "{%1}" : "[%1]").arg(term);
}

std::vector<FormulaTerm> termsOfFormula(const QString& line) {
    std::vector<FormulaTerm> terms;
    std::optional<Axis> tint;
    QString text;
    for (const QChar letter : line)
        if (QStringView(u"{}[]").contains(letter)) {
            addTerms(terms, std::exchange(text, {}), tint);
            tint.reset();
            if (letter == '{' || letter == '[')
                tint = letter == '{' ? Axis::X : Axis::Y;
        } else {
            text += letter;
        }
    addTerms(terms, text, tint);
    std::erase_if(terms, [](const FormulaTerm& term) { return term.text.isEmpty(); });
    return terms;
}

QString withoutTints(QString line) {
    static const QRegularExpression marks(R"([][{}])");
    return line.remove(marks);
}

} // namespace stablab
