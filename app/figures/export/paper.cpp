#include "app/figures/export/paper.h"

#include "app/figures/scene/typeset.h"

namespace stablab {

PaperFlow::PaperFlow(Paper paper, const QString& title)
    : sheet_({}, paper == Paper::A4 ? QSizeF(1190, 1684) : QSizeF(1224, 1584)),
      body_(sheet_.adjusted(90, 90, -90, -110)), figure_{.title = title, .pointsPerPixel = 0.5} {
    newSheet();
}

void PaperFlow::newSheet() {
    if (top_ == body_.top())
        return;
    figure_.pages.push_back({sheet_, theme_.paper});
    scene().text({sheet_.center().x(), sheet_.bottom() - 70}, QString::number(figure_.pages.size()),
                 theme_.softText(18, Align::Centre));
    top_ = body_.top();
}

void PaperFlow::needRoom(double height) {
    if (top_ + height > body_.bottom())
        newSheet();
}

QRectF PaperFlow::take(double height) {
    needRoom(height);
    return {body_.left(), std::exchange(top_, top_ + height), body_.width(), height};
}

void PaperFlow::addText(const QString& text, double size, bool bold) {
    if (text.isEmpty())
        return;
    const TextStyle style{size, theme_.ink, Align::Left, bold, TextForm::Verbatim};
    for (const QString& line : wrapped(text, style, width())) {
        const QRectF band = take(lineSpacing * size);
        scene().items.emplace_back(lineIn(line, style, band));
    }
    top_ += 0.6 * size;
}

void PaperFlow::addHeading(const QString& text) {
    needRoom(120);
    if (!text.isEmpty())
        figure_.bookmarks.emplace_back(text, figure_.pages.size() - 1);
    addText(text, 28, true);
}

void PaperFlow::addRows(const QStringList& heading, const std::vector<QStringList>& rows) {
    constexpr double pitch = 1.4 * 19;
    constexpr double gap = 44;
    std::vector<QStringList> all{heading};
    all.insert(all.end(), rows.begin(), rows.end());
    Scene trial;
    const double needed = addTable(trial, {0, 0, width(), 1e9}, all, theme_.text(19)).width();
    const auto columns = static_cast<std::size_t>(std::max(1.0, (width() + gap) / (needed + gap)));
    for (std::size_t next = 0; next < rows.size();) {
        needRoom(4 * pitch);
        const auto room = static_cast<std::size_t>((body_.bottom() - top_) / pitch) - 1;
        const std::size_t deep = std::min(room, (rows.size() - next + columns - 1) / columns);
        const QRectF band = take(static_cast<double>(deep + 1) * pitch);
        for (std::size_t column = 0; column < columns && next < rows.size(); ++column) {
            std::vector<QStringList> part{heading};
            for (; part.size() <= deep && next < rows.size(); ++next)
                part.push_back(rows[next]);
            addTable(
                scene(),
                {band.left() + static_cast<double>(column) * (needed + gap), band.top(), needed + 1, band.height() + 1},
                part, theme_.text(19));
        }
    }
    top_ += pitch;
}

} // namespace stablab
