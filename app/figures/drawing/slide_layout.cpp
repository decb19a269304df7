#include "app/figures/drawing/slide_layout.h"

#include "app/figures/drawing/layers.h"
#include "app/figures/drawing/panels.h"
#include "app/figures/drawing/score_chart.h"
#include "app/figures/scene/user_text.h"

namespace stablab {

namespace {

Theme slideTheme(const QRectF& frame, Theme theme) {
    theme.scale = std::min(frame.width() / 1100, frame.height() / 720);
    theme.backRow = true;
    theme.barLength = 64;
    return theme;
}

QRectF withinSlideMargins(const QRectF& frame) {
    return frame - 0.05 * QMarginsF(frame.width(), frame.height(), frame.width(), frame.height());
}

} // namespace

SlideLayout::SlideLayout(const QRectF& area, const Theme& look, bool forChart)
    : theme(slideTheme(area, look)), frame(area), heading(withinSlideMargins(frame)), column(heading),
      picture(heading.adjusted(0, theme.px(36), -theme.px(252), 0), theme, false) {
    heading.setHeight(theme.px(32));
    column.setTopLeft({column.right() - theme.px(forChart ? 360 : 240), picture.plot.top()});
    picture.chart = {QPointF(heading.left(), heading.bottom() + theme.px(12)),
                     QPointF(column.right() - theme.px(376), column.bottom())};
}

QString pageNumber(int slide, qsizetype step, qsizetype steps) {
    if (steps < 2)
        return slide > 0 ? QString("Slide %1").arg(slide) : QString();
    return (slide > 0 ? QString("Slide %1, step ").arg(slide) : "Step ") + QString("%1 of %2").arg(step).arg(steps);
}

void addPageNumber(Scene& scene, const QRectF& frame, const QString& number, const Theme& look) {
    const Theme theme = slideTheme(frame, look);
    const QRectF inner = withinSlideMargins(frame);
    scene.text(inner.bottomRight() - QPointF(0, theme.px(10)), number, theme.softText(15, Align::Right));
}

void addSlideWords(Scene& scene, const SlideLayout& layout, const SlideWords& words, const Picture& picture) {
    const Theme& theme = layout.theme;
    TextStyle claim = theme.text(28, Align::Left, true);
    while (claim.size > theme.px(16) && textWidth(words.step.title, claim) > layout.heading.width())
        claim.size -= 1;
    scene.items.emplace_back(lineIn(words.step.title, claim, layout.heading));

    QRectF column = layout.column;
    addPageNumber(scene, layout.frame, words.counter, theme);
    column.adjust(0, 0, 0, -theme.px(26 + words.reserved));
    // The slide's own title goes beside the step's heading if it fits there, and otherwise under the text column.
    const QString title = words.title.simplified();
    const TextStyle aside{theme.px(18), theme.softInk, Align::Right, false, TextForm::Verbatim};
    if (textWidth(title.left(400), aside) + textWidth(words.step.title, claim) + theme.px(32) <
        layout.heading.width()) {
        scene.text({layout.heading.right(), layout.heading.center().y()}, title, aside);
    } else {
        Scene trial;
        const QRectF room(column.topLeft(), QSizeF(column.width(), theme.px(170)));
        const double height = addUserText(trial, room, title, aside);
        addUserText(scene, room.translated(0, column.height() - height), title, aside);
        column.adjust(0, 0, 0, -height - theme.px(12));
    }

    const bool atResult = words.step.place.phase == Phase::Result && picture.answer != nullptr && !picture.stale &&
                          picture.reveal.finished && picture.attempt == nullptr;
    std::vector<ScoreRow> rows = scoreRowsOf(picture.answer, picture.reveal);
    if (picture.reference != nullptr)
        addReferenceRow(rows, *picture.reference);
    std::erase_if(rows, [&](const ScoreRow& row) {
        return !atResult || row.value == 0 || !(picture.overlays.taken || picture.overlays.score) ||
               (row.kind == ScoreRow::Kind::Optimum && !picture.overlays.optimum && !picture.overlays.score);
    });
    column.adjust(0, addStepColumn(scene, column, words.step, 21, theme) + theme.px(20), 0, 0);
    if (const double height = theme.px(28) * static_cast<double>(rows.size());
        height > 0 && height <= column.height()) {
        addScore(scene, {column.topLeft(), QSizeF(column.width(), height)}, rows, theme.px(17), theme);
        column.adjust(0, height + theme.px(12), 0, 0);
    }
    if (atResult && picture.overlays.legend) {
        PictureLayout beside = layout.picture;
        beside.legend = column;
        addLegend({scene, picture, beside, Viewport(beside.plot, *picture.drawing), theme});
    }
}

} // namespace stablab
