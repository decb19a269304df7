#include "app/figures/drawing/panels.h"

#include "app/figures/scene/formula_line.h"
#include "app/figures/scene/typeset.h"
#include "app/figures/scene/user_text.h"

#include <algorithm>
#include <cmath>

namespace stablab {

namespace {

/// The remark and the caption, in smaller type if they would not fit. Returns the height used.
double addWords(Scene& scene, const QRectF& area, const Step& step, TextStyle style, double spacing,
                const Theme& theme) {
    const auto remarkStyle = [&] {
        const std::array colors{theme.optimum, theme.alarm, theme.ink};
        return TextStyle{style.size, colors[static_cast<int>(step.remarkTone)], Align::Left, true};
    };
    const auto heightOf = [&](const QString& text, const TextStyle& look) {
        return text.isEmpty() ? 0 : static_cast<double>(wrapped(text, look, area.width()).size()) * spacing * look.size;
    };
    const QString prose = step.ownCaption ? QString() : step.caption;
    while (style.size > 8 && heightOf(step.remark, remarkStyle()) + heightOf(prose, style) > area.height())
        style.size -= 1;
    const double top = step.remark.isEmpty() ? 0 : addParagraph(scene, area, step.remark, remarkStyle(), spacing);
    const QRectF rest = area.adjusted(0, top, 0, 1);
    return top + (step.ownCaption ? addUserText(scene, rest, step.caption, style)
                                  : addParagraph(scene, rest, step.caption, style, spacing));
}

/// The largest type, up to that of `style`, in which every line fits into `width`.
TextStyle formulaStyle(const QStringList& lines, TextStyle style, double width) {
    for (const QString& line : lines)
        while (style.size > 8 && FormulaLine(line).sizeIn(style).width() > width)
            style.size = std::floor(style.size - 0.5);
    return style;
}

double formulaHeight(const QStringList& lines, const TextStyle& style) {
    double height = 0;
    for (const QString& line : lines)
        height += FormulaLine(line).sizeIn(style).height();
    return height;
}

void addFormula(Scene& scene, QPointF topLeft, const QStringList& lines, const TextStyle& style, const Theme& theme) {
    for (const QString& line : lines) {
        const double height = FormulaLine(line).sizeIn(style).height();
        FormulaLine(line).addTo(scene, topLeft + QPointF(0, height / 2), style, theme);
        topLeft.ry() += height;
    }
}

bool showsTable(const Step& step) {
    return !step.table.empty() && step.more.isEmpty();
}

QSizeF addStepTable(Scene& scene, const QRectF& area, const Step& step, const TextStyle& style) {
    return addTable(scene, area, step.table, style, static_cast<int>(step.table.size()) - 1);
}

} // namespace

void addCode(Scene& scene, const QRectF& area, const QStringList& code, int current, const Theme& theme) {
    const double pitch = std::min(area.height() / static_cast<double>(code.size()), theme.px(22));
    double size = std::min(theme.px(15), pitch * 0.78);
    const double indent = 1.6 * size;
    for (const QString& line : code)
        while (size > 8 && textWidth(line, {size}) > area.width() - indent - 4)
            size -= 1;
    for (int i = 0; i <= (current < 0 ? code.size() - 1 : current);
         ++i) { // Later lines use terms that the lesson has not yet introduced.
        const QRectF row(area.left(), area.top() + i * pitch, area.width(), pitch);
        if (i == current)
            scene.box(row, theme.grid);
        const TextStyle style{size, i == current ? theme.ink : theme.softInk};
        scene.text({row.left() + 0.3 * size, row.center().y()}, QString::number(i + 1), style);
        scene.text({row.left() + indent, row.center().y()}, code[i], style);
    }
}

double addStepColumn(Scene& scene, const QRectF& area, const Step& step, double size, const Theme& theme,
                     const ColumnLook& look) {
    const double gap = theme.px(0.6 * size);
    const QPointF pad = look.plate.isValid() ? theme.scale * QPointF(10, 7) : QPointF();
    const TextStyle style = theme.text(size);
    const TextStyle maths = formulaStyle(step.formula, style, area.width() - 2 * pad.x());
    const double below = showsTable(step)
                             ? gap + 1.45 * theme.px(std::min(size, 18.0)) * static_cast<double>(step.table.size())
                         : step.formula.isEmpty() ? 0
                                                  : gap + formulaHeight(step.formula, maths) + 2 * pad.y();
    const double words = addWords(scene, area.adjusted(0, 0, 0, -below), step, style, look.spacing, theme);
    const QRectF rest(area.left(), area.top() + words + gap, area.width(), below - gap);
    if (showsTable(step)) {
        addStepTable(scene, rest, step, theme.text(std::min(size, 18.0)));
    } else if (!step.formula.isEmpty()) {
        if (look.plate.isValid())
            scene.box(rest, look.plate, {}, theme.px(controlRadius));
        addFormula(scene, rest.topLeft() + pad, step.formula, maths, theme);
    }
    return words + below;
}

void addCard(Scene& scene, const QRectF& bounds, QPointF pointer, const QStringList& lines, const QString& label,
             const Theme& theme) {
    const double size = theme.backRow ? 18 : typeSize::label;
    pointer = {std::clamp(pointer.x(), bounds.left(), bounds.right()),
               std::clamp(pointer.y(), bounds.top(), bounds.bottom())};
    const double pad = theme.px(9);
    const double widest = std::clamp(bounds.width() - 4 * pad, theme.px(120), theme.px(380));
    std::vector<Text> rows{{{}, lines.front(), theme.text(size, Align::Left, true)}};
    if (const TextStyle style{theme.px(size), theme.ink, Align::Left, false, TextForm::Verbatim}; !label.isEmpty())
        rows.push_back({{}, elided(label, style, widest), style});
    for (const QString& line : wrapped(lines.mid(1).join('\n'), theme.text(size), widest))
        rows.push_back({{}, line, theme.text(size)});
    const double pitch = lineSpacing * theme.px(size);
    QRectF card(0, 0, 0, 2 * pad + pitch * static_cast<double>(rows.size()));
    for (const Text& row : rows)
        card.setWidth(std::max(card.width(), textWidth(row.text, row.style) + 2 * pad));

    const double away = theme.px(22);
    const bool right = pointer.x() + away + card.width() < bounds.right();
    const bool below = pointer.y() + away + card.height() < bounds.bottom();
    card.moveLeft(std::max(bounds.left() + 2, right ? pointer.x() + away : pointer.x() - away - card.width()));
    card.moveTop(std::max(bounds.top() + 2, below ? pointer.y() + away : pointer.y() - away - card.height()));
    scene.box(card, theme.raised, {theme.edge, theme.px(1)}, theme.px(controlRadius));
    double y = card.top() + pad + pitch / 2;
    for (const Text& row : rows) {
        scene.text({card.left() + pad, y}, row.text, row.style);
        y += pitch;
    }
}

} // namespace stablab
