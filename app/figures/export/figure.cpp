#include "app/figures/export/figure.h"

#include "app/figures/drawing/panels.h"
#include "app/figures/drawing/score_chart.h"
#include "app/figures/drawing/slide_layout.h"
#include "app/figures/scene/typeset.h"

#include <algorithm>

namespace stablab {

Figure croppedFigure(Scene scene, const QString& title) {
    constexpr double air = 4;
    scene.frame = grownBy(scene.inkBounds(), air).toAlignedRect();
    return {title, {std::move(scene)}};
}

void addScoreBelow(Scene& scene, const QRectF& frame, const Picture& picture, const Theme& theme) {
    std::vector<ScoreRow> rows = scoreRowsOf(picture.answer, picture.reveal);
    std::erase_if(rows, [](const ScoreRow& row) { return row.value == 0; });
    if (!picture.overlays.score || rows.empty())
        return;
    QRectF area(0, frame.bottom() + 4, std::min(frame.width() - 8, 380.0), 22 * static_cast<double>(rows.size()));
    area.moveLeft(frame.center().x() - area.width() / 2);
    addScore(scene, area, rows, theme.type(14), theme);
}

Figure pictureFigure(const Picture& picture, Proportions proportions) {
    const Framing framing(*picture.drawing, proportions);
    Theme theme = Theme::print();
    theme.barLength = picture.overlays.margins ? theme.barLength : 0;
    const QRectF frame(
        {}, PictureLayout::sizeAround(framing.plotSize({720, 540}, {300, 240}), theme, picture.overlays.legend));
    Scene scene{frame, theme.paper};
    const Viewport viewport = framing.addPicture(scene, picture, {frame, theme, picture.overlays.legend}, theme);
    addScoreBelow(scene, frame, picture, theme);
    const QString& title = picture.drawing->info.title;
    const TextStyle style{19, theme.ink, Align::Left, true, TextForm::Verbatim};
    const QStringList lines = wrapped(printable(title.left(400)), style, frame.width());
    for (qsizetype i = 0; i < lines.size(); ++i)
        scene.text({12, -static_cast<double>(lines.size() - i) * 25 + 6}, elided(lines[i], style, frame.width()),
                   style);
    Figure figure = croppedFigure(std::move(scene), title);
    figure.drawing = picture.drawing;
    figure.viewport = viewport;
    return figure;
}

Figure analysisFigure(const AnalysisPage& page, const PageContent& content) {
    const Theme theme = Theme::print();
    Scene scene{{0, 0, 1120, 720}, theme.paper};
    addPage(scene, scene.frame, page, content, theme);
    return croppedFigure(std::move(scene), page.title);
}

Figure lessonFigure(Picture picture, const Lesson& lesson, Proportions proportions, const SlideName& name,
                    const Stop& stop) {
    const Framing framing(*picture.drawing, proportions);
    picture.coordinates = false;
    Figure figure{name.title.isEmpty() ? picture.drawing->info.title : name.title, {}, picture.drawing};
    for (const Step& step : lesson.steps) {
        if (stop.due())
            break;
        if (step.place.index == 0)
            figure.bookmarks.emplace_back(step.title, figure.pages.size());
        picture.reveal = step.reveal;
        const SlideLayout layout(slideFrame, Theme::print(), picture.showsChart());
        Scene scene{slideFrame, layout.theme.paper};
        figure.viewport = framing.addPicture(scene, picture, layout.picture, layout.theme);
        const QString counter = pageNumber(name.number, std::ssize(figure.pages) + 1, std::ssize(lesson.steps));
        addSlideWords(scene, layout, {step, figure.title, counter}, picture);
        figure.pages.push_back(std::move(scene));
    }
    return figure;
}

} // namespace stablab
