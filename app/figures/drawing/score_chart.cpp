#include "app/figures/drawing/score_chart.h"

#include "app/figures/scene/typeset.h"

namespace stablab {

namespace {

void addScoreBar(Scene& scene, const ScoreRow& row, const QRectF& room, double unit, const Theme& theme) {
    const bool ours = row.kind == ScoreRow::Kind::Rounding;
    const auto colorAt = [&](double place) {
        return row.kind == ScoreRow::Kind::Pinned ? theme.selection
               : !ours                            ? theme.edge
               : row.fails                        ? theme.alarm
                                                  : theme.hue[place < row.vertical - tie ? Axis::X : Axis::Y];
    };
    const auto addBlock = [&](double from, double to, double gap) {
        if (to > from)
            scene.box({room.left() + from * unit, room.top(), std::max(1.0, (to - from) * (unit - gap)), room.height()},
                      colorAt(from), {}, (to - from) * unit > theme.px(9) ? theme.px(1.5) : 0);
    };
    const bool whole = row.vertical == std::floor(row.vertical);
    if (unit >= theme.px(6) && whole) {
        for (int block = 0; block < row.value - tie; ++block)
            addBlock(block, std::min(block + 1.0, row.value), theme.px(unit > theme.px(10) ? 2 : 1));
    } else {
        addBlock(0, row.vertical, 0);
        addBlock(row.vertical, row.value, 0);
    }
}

} // namespace

void addScore(Scene& scene, const QRectF& area, const std::vector<ScoreRow>& rows, double size, const Theme& theme) {
    const double pitch = area.height() / static_cast<double>(rows.size());
    double names = 0;
    double numbers = textWidth("00.00", {size});
    double longest = 0;
    for (const ScoreRow& row : rows) {
        names = std::max(names, textWidth(row.name, {size}));
        numbers = std::max(numbers, textWidth(row.text, {.size = size, .bold = true}));
        longest = std::max(longest, row.value);
    }
    const double room = area.width() - names - numbers - 1.5 * size;
    // The unit changes only in large steps, so that the bars keep still while a slider moves.
    const double unit = room / (longest <= 8    ? 8
                                : longest <= 10 ? 10
                                : longest <= 14 ? 14
                                : longest <= 20 ? 20
                                                : longest);
    for (double y = area.top() + pitch / 2; const ScoreRow& row : rows) {
        const bool ours = row.kind == ScoreRow::Kind::Rounding && !row.text.isEmpty();
        // The rows above this rule are about the thresholds on show.
        if (row.kind == ScoreRow::Kind::Mean && !row.text.isEmpty() && pitch > 1.6 * size) {
            scene.line({area.left(), y - 0.4 * pitch}, {area.right(), y - 0.4 * pitch}, {theme.grid});
            y += 0.2 * pitch;
        }
        const QColor ink = row.fails ? theme.alarm : theme.ink;
        scene.text({area.left(), y}, row.text.isEmpty() ? QString() : row.name,
                   {size, ours ? ink : theme.softInk, Align::Left, ours});
        scene.text({area.right(), y}, row.text, {size, ink, Align::Right, ours});
        if (room > 4 * size)
            addScoreBar(scene, row, {area.left() + names + 0.8 * size, y - 0.45 * size, room, 0.9 * size}, unit, theme);
        y += pitch;
    }
}

} // namespace stablab
