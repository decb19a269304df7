#include "app/teaching/formula.h"

#include <QRegularExpression>

namespace stablab {

QString tinted(Axis axis, const QString& term) {
    return QString(axis == Axis::X ? "{%1}" : "[%1]").arg(term);
}

std::vector<FormulaTerm> termsOfFormula(const QString& line) {
    std::vector<FormulaTerm> terms(1);
    for (const QChar letter : line)
        if (letter == '{' || letter == '[')
            terms.push_back({{}, letter == '{' ? Axis::X : Axis::Y});
        else if (letter == '}' || letter == ']')
            terms.emplace_back();
        else
            terms.back().text += letter;
    std::erase_if(terms, [](const FormulaTerm& term) { return term.text.isEmpty(); });
    return terms;
}

QString withoutTints(QString line) {
    static const QRegularExpression marks(R"([][{}])");
    return line.remove(marks);
}

} // namespace stablab
