#include "app/figures/drawing/panels.h"

#include "app/figures/scene/typeset.h"

#include <algorithm>

namespace stablab {

void addCode(Scene& scene, const QRectF& area, const QStringList& code, int current, const Theme& theme) {
    const double pitch = std::min(area.height() / static_cast<double>(code.size()), theme.px(22));
    double size = std::min(theme.px(15), pitch * 0.78);
    const double indent = 1.6 * size;
    for (const QString& line : code)
        while (size > 8 && textWidth(line, {size}) > area.width() - indent - 4)
            size -= 1;
    for (int i = 0; i < code.size(); ++i) {
        const QRectF row(area.left(), area.top() + i * pitch, area.width(), pitch);
        if (i == current)
            scene.box(row, faded(theme.highlight, 0.5));
        const TextStyle style{size, i == current ? theme.ink : theme.softInk};
        scene.text({row.left() + 0.3 * size, row.center().y()}, QString::number(i + 1), style);
        scene.text({row.left() + indent, row.center().y()}, code[i], style);
    }
}

void addStepPanel(Scene& scene, const QRectF& area, const Step& step, const QStringList& code, const Theme& theme) {
    const double gap = theme.px(18);
    QRectF rest = area;
    if (const double width = theme.px(262);
        !code.isEmpty() && area.width() > (step.table.empty() ? 2.5 : 3.3) * width) {
        addCode(scene, {area.right() - width, area.top(), width, area.height()}, code, step.codeLine, theme);
        rest.setRight(area.right() - width - gap);
    }
    if (!step.table.empty()) {
        const double width = std::min(theme.px(320), rest.width() * 0.48);
        addTable(scene, {rest.right() - width, area.top(), width, area.height()}, step.table, theme.text(15),
                 static_cast<int>(step.table.size()) - 1);
        rest.setRight(rest.right() - width - gap);
    }
    addParagraph(scene, rest, step.caption, theme.text(18));
}

void addCard(Scene& scene, QPointF pointer, const QStringList& lines, const QString& label, const Theme& theme) {
    const double pad = theme.px(9);
    const double widest = std::min(theme.px(380), scene.frame.width() - 4 * pad);
    std::vector<Text> rows{{{}, lines.front(), theme.text(15, Align::Left, true)}};
    if (const TextStyle style{theme.px(15), theme.ink, Align::Left, false, TextForm::Verbatim}; !label.isEmpty())
        rows.push_back({{}, elided(label, style, widest), style});
    for (const QString& line : wrapped(lines.mid(1).join('\n'), theme.text(15), widest))
        rows.push_back({{}, line, theme.text(15)});
    const double pitch = lineSpacing * theme.px(15);
    QRectF card(0, 0, 0, 2 * pad + pitch * static_cast<double>(rows.size()));
    for (const Text& row : rows)
        card.setWidth(std::max(card.width(), textWidth(row.text, row.style) + 2 * pad));

    const double away = theme.px(22);
    const bool right = pointer.x() + away + card.width() < scene.frame.right();
    const bool below = pointer.y() + away + card.height() < scene.frame.bottom();
    card.moveLeft(std::max(scene.frame.left() + 2, right ? pointer.x() + away : pointer.x() - away - card.width()));
    card.moveTop(std::max(scene.frame.top() + 2, below ? pointer.y() + away : pointer.y() - away - card.height()));
    scene.box(card, theme.panel, {theme.softInk, theme.px(1)}, theme.px(5));
    double y = card.top() + pad + pitch / 2;
    for (const Text& row : rows) {
        scene.text({card.left() + pad, y}, row.text, row.style);
        y += pitch;
    }
}

} // namespace stablab
