#include "app/figures/scene/user_text.h"

#include "app/figures/scene/typeset.h"

#include <cmath>

namespace stablab {
namespace {

struct Setting {
    double size = 0;
    int columns = 1;
    QStringList lines;
};

double columnWidth(const QRectF& area, int columns) {
    return area.width() / columns * (columns > 1 ? 0.95 : 1);
}

/// Wraps the text in the largest font that fits, or in the smallest font if none does.
Setting largestSetting(const QRectF& area, const QString& text, TextStyle style, int columns) {
    // No letter is much narrower than a quarter of its size, so larger type need not be tried.
    style.size = std::min(
        style.size, std::max(1.0, std::sqrt(4 * area.width() * area.height() / static_cast<double>(text.size()))));
    for (;; style.size = std::floor(std::min(style.size - 0.5, 0.95 * style.size))) {
        const QStringList lines = wrapped(text, style, columnWidth(area, columns));
        const double depth = std::ceil(static_cast<double>(lines.size()) / columns);
        if (depth * lineSpacing * style.size <= area.height() || style.size < 2)
            return {style.size, columns, lines};
    }
}

} // namespace

double addUserText(Scene& scene, const QRectF& area, const QString& text, TextStyle style) {
    constexpr int mostColumns = 5;
    if (text.isEmpty() || !area.isValid())
        return 0;
    style.form = TextForm::Verbatim;
    Setting best = largestSetting(area, text, style, 1);
    if (best.size < 2 * style.size / 3) {
        scene.crowded = true;
        for (int columns = 2; columns <= mostColumns; ++columns)
            if (Setting other = largestSetting(area, text, style, columns); other.size > 1.2 * best.size)
                best = std::move(other);
    }
    style.size = best.size;
    const qsizetype depth = (best.lines.size() + best.columns - 1) / best.columns;
    const double pitch = lineSpacing * best.size;
    for (qsizetype line = 0; line < best.lines.size(); ++line) {
        const qsizetype column = text.isRightToLeft() ? best.columns - 1 - line / depth : line / depth;
        const QPointF corner(area.width() * static_cast<double>(column) / best.columns,
                             pitch * static_cast<double>(line % depth));
        scene.items.emplace_back(
            lineIn(best.lines[line], style, {area.topLeft() + corner, QSizeF(columnWidth(area, best.columns), pitch)}));
    }
    return pitch * static_cast<double>(depth);
}

} // namespace stablab
