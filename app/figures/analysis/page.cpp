#include "app/figures/analysis/page.h"

#include "app/figures/analysis/parts.h"
#include "app/figures/scene/typeset.h"
#include "app/figures/scene/user_text.h"
#include "app/files/phrases.h"

namespace stablab {
namespace {

void restoreSliders(const AnalysisPage& page, const QMap<QString, double>& saved, PageSettings& settings) {
    for (const PageControl& control : page.controls)
        if (const auto* slider = std::get_if<PageSlider>(&control); slider != nullptr && saved.contains(slider->key))
            slider->set(settings, std::clamp(saved[slider->key], slider->range.low, slider->range.high));
}

} // namespace

std::span<const AnalysisPage> analysisPages() {
    static const std::array pages{partitionPage(),    drawsPage(), comparePage(), oneThresholdPage(), segmentsPage(),
                                  distributionPage(), limitPage(), squaresPage(), familiesPage(),     knownPage()};
    return pages;
}

const AnalysisPage* findPage(const QString& key) {
    const auto found = std::ranges::find_if(analysisPages(), [&](const AnalysisPage& page) { return key == page.key; });
    return found == analysisPages().end() ? nullptr : &*found;
}

QMap<QString, double> savedSettings(const AnalysisPage& page, const PageSettings& settings) {
    QMap<QString, double> saved;
    for (const PageControl& control : page.controls) {
        if (const auto* slider = std::get_if<PageSlider>(&control);
            slider != nullptr && slider->get(settings) != slider->get({}))
            saved[slider->key] = slider->get(settings);
        if (const auto* stock = std::get_if<StockControl>(&control);
            stock != nullptr && *stock == StockControl::AxisChoice)
            saved["horizontal"] = settings.axis == Axis::Y ? 1 : 0;
    }
    if (page.handling && page.handling->save != nullptr) {
        PageSettings standard;
        restoreSliders(page, saved, standard);
        page.handling->save(settings, standard, saved);
    }
    return saved;
}

PageSettings restoredSettings(const AnalysisPage& page, const QMap<QString, double>& saved,
                              const PageSubject& subject) {
    PageSettings settings;
    if (saved.contains("horizontal"))
        settings.axis = saved["horizontal"] != 0 ? Axis::Y : Axis::X;
    else if (page.open != nullptr)
        page.open(settings, subject);
    restoreSliders(page, saved, settings);
    if (page.handling && page.handling->restore != nullptr)
        page.handling->restore(settings, saved);
    return settings;
}

QString takeawayOf(const AnalysisPage& page, const PageContent& content) {
    if (page.isExperiment() && !content.subject().hasShapes())
        return "This page is about the open drawing, which has no shapes yet.";
    if (page.isExperiment() && content.subject().solved->lp.dearer)
        return content.takeaway() +
               " With the pins, each guarantee is a multiple of their solution's weight W, not of LP.";
    const QString note = page.isExperiment() ? noSolutionNote(content.subject().solved->incidence()) : QString();
    return note.isEmpty() ? content.takeaway() : note + " This page is about the other shapes.";
}

QRectF figureAreaIn(const QRectF& area, const Theme& theme, PageWords words) {
    return area.adjusted(0, theme.px(90), 0, -theme.px(words == PageWords::All ? 160 : 66));
}

void addPage(Scene& scene, const QRectF& area, const AnalysisPage& page, const PageContent& content, const Theme& theme,
             const PageLook& look) {
    const PageWords words = look.words;
    const TextStyle heading{theme.px(22), theme.ink, Align::Left, true, TextForm::Verbatim};
    const QString title = look.title.isEmpty() ? QString(page.title) : look.title.simplified();
    addUserText(scene, {area.topLeft(), QSizeF(area.width(), theme.px(32))}, title, heading);
    const TextStyle aside = theme.softText(13, Align::Right);
    if (!title.isRightToLeft() &&
        textWidth(title.left(400), heading) + textWidth(page.reference, aside) + theme.px(20) < area.width())
        scene.text({area.right(), area.top() + theme.px(15)}, page.reference, aside);
    const QRectF sentence(area.left(), area.top() + theme.px(34), area.width(), theme.px(48));
    if (look.text.isEmpty())
        addParagraph(scene, sentence, takeawayOf(page, content), theme.text(18));
    else
        addUserText(scene, sentence, look.text, theme.text(18));
    const QRectF figure = figureAreaIn(area, theme, words);
    content.draw(scene, figure, theme);

    const QRectF below(QPointF(area.left(), figure.bottom() + theme.px(12)), area.bottomRight());
    const std::vector<std::pair<QString, QString>> symbols = content.symbols();
    // The symbols take one column beside the prose, or two columns if there is no prose.
    const std::size_t perColumn = words == PageWords::All ? symbols.size() : (symbols.size() + 1) / 2;
    const double width = (words == PageWords::All ? 0.42 : 0.5) * area.width();
    const double pitch = std::min(theme.px(22), below.height() / static_cast<double>(perColumn));
    double size = std::min(theme.px(15), 0.8 * pitch);
    double indent = 0;
    for (const auto& [symbol, meaning] : symbols)
        indent = std::max(indent, textWidth(symbol, {size, {}, Align::Left, true}) + 0.6 * size);
    for (const auto& [symbol, meaning] : symbols)
        while (size > 8 && indent + textWidth(meaning, {size}) > width - theme.px(12))
            size -= 1;
    for (std::size_t i = 0; i < symbols.size(); ++i) {
        const QPointF start =
            below.topLeft() + QPointF(i < perColumn ? 0 : width, (static_cast<double>(i % perColumn) + 0.5) * pitch);
        scene.text(start, symbols[i].first, {size, theme.ink, Align::Left, true});
        scene.text(start + QPointF(indent, 0), symbols[i].second, {size, theme.ink});
    }
    if (words == PageWords::All)
        addParagraph(scene, below.adjusted(width, 0, 0, 0), content.prose(), theme.text(15));
}

} // namespace stablab
