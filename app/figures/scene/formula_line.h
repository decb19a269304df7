#pragma once

#include "app/figures/scene/theme.h"

namespace stablab {

/// One line of a formula, as app/teaching/formula.h describes it, with its fractions stacked.
class FormulaLine {
public:
    explicit FormulaLine(QString line) : line_(std::move(line)) {}

    /// Its height includes the space above and below it.
    QSizeF sizeIn(const TextStyle& style) const;
    /// `start` is the left end of the line, at its vertical centre.
    void addTo(Scene& scene, QPointF start, const TextStyle& style, const Theme& theme) const;

private:
    QString line_;
};

} // namespace stablab
