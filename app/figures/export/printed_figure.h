#pragma once

#include "app/figures/export/figure.h"

// Figures that are laid out for their size on paper, with no label below 7 pt.

namespace stablab {

/// A width in points of 1/72 inch. If empty, the figure is sized to fill a Beamer frame.
using PrintWidth = std::optional<double>;

/// Parses a length such as "7cm", "85 mm", "3.3in" or "240pt", where pt means TeX's points. Throws FileError.
double widthNamed(const QString& text);

/// The picture as it is, under its drawing's title.
Figure printedFigure(const Picture& picture, PrintWidth width);
/// A page for each step, under its title. The plot has the same place on all of them.
Figure printedSteps(const Picture& picture, const Lesson& lesson, PrintWidth width, const Stop& stop = {});
/// The charts of an Analysis page without its words. Throws FileError if it is too narrow for them.
Figure printedPage(const AnalysisPage& page, const PageContent& content, PrintWidth width);

} // namespace stablab
