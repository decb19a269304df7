#include "app/figures/export/printed_figure.h"

#include "app/figures/scene/typeset.h"
#include "app/files/file_error.h"

#include <QHash>
#include <QRegularExpression>

namespace stablab {
namespace {

constexpr double pointsPerCm = 72 / 2.54;
/// The space below the title of a frame in Beamer's usual themes, at both 4:3 and 16:9.
constexpr QSizeF beamerRoom(10.6 * pointsPerCm, 6.4 * pointsPerCm);

/// The size of a figure, in the pixels of its scenes.
struct PrintArea {
    explicit PrintArea(PrintWidth wanted)
        : pointsPerPixel(std::max(0.51, wanted.value_or(0) / 900)),
          width(wanted.value_or(beamerRoom.width()) / pointsPerPixel),
          height(wanted ? std::nullopt : std::optional(beamerRoom.height() / pointsPerPixel)) {
        theme.smallestType = 14;
        theme.barLength = width < 700 ? 52 : 96;
    }

    Scene blank() const { return {.background = theme.paper, .smallestType = theme.smallestType}; }

    /// Gives all the pages the same frame: the full width, and the height of their combined content.
    Figure figureOf(const QString& title, std::vector<Scene> pages) const {
        const QRectF ink = inkOf(pages);
        for (Scene& page : pages)
            page.frame = {0, std::floor(ink.top()) - 1, width, std::ceil(ink.height()) + 3};
        return {.title = title,
                .pages = std::move(pages),
                .pointsPerPixel = pointsPerPixel,
                .sized = height ? Figure::Sized::ToFrame : Figure::Sized::ToWidth};
    }

    static QRectF inkOf(const std::vector<Scene>& pages) {
        QRectF ink;
        for (const Scene& page : pages)
            ink |= page.inkBounds();
        return ink;
    }

    Theme theme = Theme::print();
    double pointsPerPixel;
    double width;
    std::optional<double> height;
};

struct PrintedStep {
    QString heading;
    TextForm form;
    Reveal reveal;
};

/// With the legend beside the picture if there is room, and otherwise below it.
PictureLayout printLayout(const Framing& framing, const PrintArea& area, QRectF room, bool withLegend) {
    constexpr double legendWidth = 200;
    const double beside = withLegend && room.width() >= 540 ? legendWidth : 0;
    const QSizeF surround = PictureLayout::sizeAround({0, 0}, area.theme, false);
    const double across = room.width() - surround.width() - beside;
    const QSizeF most(across, area.height ? room.height() - surround.height()
                                          : std::max(across * (across > 400 ? 0.8 : 1), 120.0));
    const QSizeF whole =
        framing.plotSize(most, {most.width() * (area.height ? 0.6 : 1), 0.6 * most.height()}) + surround;
    PictureLayout layout({QPointF(room.center().x() - (whole.width() + beside) / 2, room.top()), whole}, area.theme,
                         false);
    layout.chart = {room.left(), room.top(), room.width(),
                    area.height ? room.height() : std::max(whole.height(), 330.0)};
    if (beside > 0)
        layout.legend = {layout.frame.right(), layout.frame.top() + 6, beside,
                         std::max(whole.height(), area.height ? room.height() : 340) - 6};
    else if (withLegend)
        layout.legend = {room.left(), layout.frame.bottom() + 4, room.width(), 400};
    return layout;
}

std::vector<Scene> printedPages(Picture picture, const std::vector<PrintedStep>& steps, const PrintArea& area,
                                QRectF room, const Stop& stop) {
    const auto headingOf = [&](const PrintedStep& step) {
        const TextStyle style{16, area.theme.ink, Align::Left, true, step.form};
        return std::pair(step.heading.isEmpty() ? QStringList()
                                                : wrapped(printable(step.heading.left(400)), style, area.width - 2),
                         style);
    };
    qsizetype rows = 0;
    for (const PrintedStep& step : steps)
        rows = std::max(rows, headingOf(step).first.size());
    constexpr double pitch = 21;
    room.setTop(std::min(pitch * static_cast<double>(rows), room.bottom() - 260));
    const Framing framing(*picture.drawing);
    const PictureLayout layout = printLayout(framing, area, room, picture.overlays.legend);
    std::vector<Scene> pages;
    for (const PrintedStep& step : steps) {
        if (stop.due())
            break;
        Scene& scene = pages.emplace_back(area.blank());
        const auto [lines, style] = headingOf(step);
        for (qsizetype line = 0; line < lines.size(); ++line)
            scene.items.emplace_back(lineIn(
                lines[line], style, {1, room.top() + pitch * static_cast<double>(line - rows), area.width - 2, pitch}));
        picture.reveal = step.reveal;
        framing.addPicture(scene, picture, layout, area.theme);
        addScoreBelow(scene,
                      {room.left(), 0, room.width(), std::max(layout.frame.bottom(), scene.inkBounds().bottom())},
                      picture, area.theme);
    }
    return pages;
}

Figure printedPicture(const Picture& picture, const std::vector<PrintedStep>& steps, PrintWidth width,
                      const Stop& stop) {
    PrintArea area(width);
    area.theme.barLength = picture.overlays.margins ? area.theme.barLength : 0;
    const QRectF room(0, 0, area.width, area.height.value_or(1e6) - (picture.overlays.score ? 118 : 4));
    std::vector<Scene> pages = printedPages(picture, steps, area, room, stop);
    // A long number can reach beyond its margin.
    if (const QRectF ink = PrintArea::inkOf(pages); ink.left() < 0 || ink.right() > area.width)
        pages = printedPages(picture, steps, area,
                             room.adjusted(std::clamp(1 - ink.left(), 0.0, 40.0), 0,
                                           std::clamp(area.width - 1 - ink.right(), -40.0, 0.0), 0),
                             stop);
    return area.figureOf(picture.drawing->info.title, std::move(pages));
}

} // namespace

double widthNamed(const QString& text) {
    static const QRegularExpression form(R"(\A\s*(\d+[.,]?\d*|\.\d+)\s*(cm|mm|in|pt)\s*\z)");
    static const QHash<QString, double> units{
        {"cm", pointsPerCm}, {"mm", pointsPerCm / 10}, {"in", 72}, {"pt", 72 / 72.27}};
    const QRegularExpressionMatch match = form.match(text.toLower());
    if (!match.hasMatch())
        throw FileError(
            QString("\"%1\" is no width: give a number with cm, mm, in or pt, such as 7cm").arg(text.left(40)));
    const double points = match.captured(1).replace(',', '.').toDouble() * units[match.captured(2)];
    if (points < 4.999 * pointsPerCm || points > 100.001 * pointsPerCm)
        throw FileError("the width must be from 5 cm, which labels of 7 pt need, to 100 cm");
    return points;
}

Figure printedFigure(const Picture& picture, PrintWidth width) {
    return printedPicture(picture, {{picture.drawing->info.title, TextForm::Verbatim, picture.reveal}}, width, {});
}

Figure printedSteps(const Picture& picture, const Lesson& lesson, PrintWidth width, const Stop& stop) {
    std::vector<PrintedStep> steps;
    for (const Step& step : lesson.steps)
        steps.push_back({step.title, TextForm::Prose, step.reveal});
    Picture bare = picture;
    bare.overlays.legend = false; // The headings say what is new, and the picture needs the room.
    Figure figure = printedPicture(bare, steps, width, stop);
    for (int page = 0; page < std::ssize(figure.pages); ++page)
        figure.bookmarks.emplace_back(steps[page].heading, page);
    figure.mainPage = lesson.result;
    return figure;
}

Figure printedPage(const AnalysisPage& page, const PageContent& content, PrintWidth width) {
    constexpr double narrowest = 14 * pointsPerCm;
    if (width.value_or(0) < 0.999 * narrowest)
        throw FileError("an Analysis page needs a width of at least 14 cm for labels of 7 pt");
    const PrintArea area(width);
    Scene scene = area.blank();
    content.draw(scene, {2, 0, area.width - 4, 0.55 * area.width}, area.theme);
    return area.figureOf(page.title, {scene});
}

} // namespace stablab
