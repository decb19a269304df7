#include "app/figures/analysis/parts.h"
#include "solver/bounds/known.h"
#include "solver/theory/families.h"

#include <cmath>

namespace stablab {
namespace {

using Place = PageSettings::Place;
constexpr int mostLevels = 14;

/// Where the levels of a family lie in a figure.
struct FamilyBoard {
    FamilyBoard(const IntervalFamily& shown, const QRectF& area, const Theme& theme)
        : family(shown), rect(partOf(area, {0, 0.66}, {0.07, 0.82}).adjusted(0, 0, -theme.px(84), 0)),
          extent(extentOf(shown)) {}

    static Range extentOf(const IntervalFamily& family) { return {-0.75, static_cast<double>(family.size()) + 1}; }
    double pixelOf(double at) const { return rect.left() + (at - extent.low) / extent.size() * rect.width(); }
    double placeOf(double pixel) const { return extent.low + (pixel - rect.left()) / rect.width() * extent.size(); }
    QRectF rectOf(Place place) const {
        const double pitch = rect.height() / static_cast<double>(std::max<std::size_t>(family.size(), 4));
        const double height = std::min(0.8 * pitch, 34.0);
        return {pixelOf(family[place.level][place.index].toDouble()),
                rect.top() + (static_cast<double>(place.level) + 0.5) * pitch - height / 2,
                rect.width() / extent.size(), height};
    }

    const IntervalFamily& family;
    QRectF rect;
    Range extent;
};

/// γ*(k) of Figure 3, for each k.
const QPolygonF& staircaseGammas() {
    static const QPolygonF points = [] {
        QPolygonF list;
        for (int k = 1; k <= mostLevels; ++k)
            list << QPointF(k, solveFamily(staircaseFamily(k)).gamma);
        return list;
    }();
    return points;
}

class FamiliesPage final : public PageContent {
public:
    using PageContent::PageContent;

    void draw(Scene& scene, const QRectF& area, const Theme& theme) const override {
        addLevels(scene, area, theme);
        Plot plot(scene, theme, partOf(area, {0.68, 1}), {0, mostLevels + 1},
                  {std::min(1.48, solution_.gamma - 0.03), 1.68});
        plot.axes("levels k", "γ of the staircase", true);
        QPolygonF closedForm;
        for (int k = 4; k <= mostLevels; ++k)
            closedForm << QPointF(k, closedFormGamma(k));
        plot.curve(closedForm, {theme.hue.y, theme.px(2.5)});
        for (const QPointF point : staircase_.mid(1))
            scene.disc(plot.at(point.x(), point.y()), theme.px(3.5), theme.ink);
        plot.level(Axis::Y, limitGamma(), "limit " + ratioBoundText(limitGamma(), Claim::AtMost), theme.alarm);
        plot.marker(static_cast<double>(family_.size()), solution_.gamma, theme.hue.x, "this: " + worth());
    }

    QString takeaway() const override {
        if (solution_.gamma > limitGamma() + tie)
            return QString("This family is worth %1, so the arXiv version's conjecture that none is worth more than %2 "
                           "is false.")
                .arg(worth(), ratioBoundText(limitGamma(), Claim::AtMost));
        return QString("If the LP values add up to 1, the ε-net of this family is expected to have at most %1 lines.")
            .arg(worth());
    }
    std::vector<std::pair<QString, QString>> symbols() const override {
        return {{"interval", "the projection of a unit square"},
                {"level", "level 3 has 3 disjoint intervals, and so on"},
                {"k", "the number of levels"},
                {"m", "the least value in an interval of the level"},
                {"γ", "the largest sum of the levels' m"}};
    }
    QString prose() const override {
        const QString figure = ratioBoundText(solution_.gamma, Claim::AtMost);
        return QString("An ε-net needs 3 lines at threshold τ only if 3 disjoint intervals each hold value τ. So its "
                       "expected size is the sum of the levels' m. The bars spread one unit of value to make "
                       "that sum largest: here %1. "
                       "The prices prove it: each level's add up to 1, and no point lies under more than γ. No four "
                       "levels give more than 19/12, and no five more than 8/5. The paper's staircase tends to %2, but "
                       "seven levels can beat that.")
            .arg(worth().contains('/') ? worth() + ' ' + equalTo(solution_.gamma, figure) : figure,
                 ratioBoundText(limitGamma(), Claim::AtMost));
    }

private:
    QString worth() const { return guessedFraction(solution_.gamma, 4, Claim::AtMost); }

    void addLevels(Scene& scene, const QRectF& area, const Theme& theme) const {
        const FamilyBoard places(family_, area, theme);
        const QRectF& board = places.rect;
        scene.text({board.left(), area.top() + theme.px(9)}, "Levels of unit intervals, with their prices",
                   theme.text(14));
        const double floor = area.bottom() - theme.px(4);
        for (const FamilySolution::Point& point : solution_.points) {
            if (point.mass < tie)
                continue;
            const double x = places.pixelOf(point.at.toDouble());
            scene.line({x, board.top()}, {x, floor}, {faded(theme.hue.y, 0.7), theme.px(1), Dash::Dotted});
            scene.line({x, floor}, {x, floor - point.mass / solution_.alpha.front() * (floor - board.bottom())},
                       {theme.hue.y, theme.px(5)});
        }
        scene.line({board.left(), floor}, {board.right(), floor}, {theme.softInk, theme.px(1)});
        scene.text({board.right() + theme.px(6), floor - theme.px(10)}, "values", {theme.px(14), theme.hue.y});
        for (std::size_t level = 0; level < family_.size(); ++level) {
            for (std::size_t index = 0; index < family_[level].size(); ++index) {
                const QRectF rect = places.rectOf({level, index});
                const double beta = solution_.beta[level][index];
                const bool held = !theme.stackFractions && settings().held && settings().held->level == level &&
                                  settings().held->index == index;
                scene.box(rect, faded(theme.hue.x, 0.08 + 0.5 * beta),
                          {held ? theme.selection : theme.hue.x, theme.px(held ? 3 : 1)});
                if (beta > 1e-6)
                    scene.text(rect.center(), guessedFraction(beta, 2),
                               {std::min({theme.px(16), rect.width() / 3.2, 0.7 * rect.height()}), theme.ink,
                                Align::Centre, true});
            }
            scene.text({board.right() + theme.px(6), places.rectOf({level, 0}).center().y()},
                       "m = " + guessedFraction(solution_.alpha[level], 3), theme.softText(13));
        }
    }

    const IntervalFamily& family_ = settings().family;
    FamilySolution solution_ = solveFamily(family_);
    QPolygonF staircase_ = staircaseGammas();
};

void moveHeld(PageSettings& settings, double left) {
    const Range extent = FamilyBoard::extentOf(settings.family);
    slideInterval(settings.family[settings.held->level], settings.held->index, left, extent.low, extent.high);
}

bool pressKeyOnFamily(PageSettings& settings, Qt::Key key) {
    if (key != Qt::Key_Left && key != Qt::Key_Right && key != Qt::Key_Up && key != Qt::Key_Down)
        return false;
    const auto [level, index] = *(settings.held = settings.held.value_or(Place{}));
    if (key == Qt::Key_Left || key == Qt::Key_Right)
        moveHeld(settings, settings.family[level][index].toDouble() + (key == Qt::Key_Right ? 0.05 : -0.05));
    else if (key == Qt::Key_Down)
        settings.held = index < level ? Place{level, index + 1} : Place{(level + 1) % settings.family.size(), 0};
    else if (level > 0)
        settings.held = index > 0 ? Place{level, index - 1} : Place{level - 1, level - 1};
    return true;
}

bool pointAtFamily(PageSettings& settings, PageHandling::Pointing pointing, QPointF pixel, const QRectF& area,
                   const Theme& theme) {
    const FamilyBoard board(settings.family, area, theme);
    if (pointing == PageHandling::Pointing::Move && settings.grip)
        moveHeld(settings, board.placeOf(pixel.x()) - *settings.grip);
    else
        settings.grip.reset();
    for (std::size_t level = 0; level < settings.family.size() && pointing == PageHandling::Pointing::Press; ++level)
        for (std::size_t index = 0; index < settings.family[level].size(); ++index)
            if (board.rectOf({level, index}).contains(pixel)) {
                settings.held = {level, index};
                settings.grip = board.placeOf(pixel.x()) - settings.family[level][index].toDouble();
            }
    return settings.grip.has_value();
}

QString leftEndKey(std::size_t level, std::size_t index) {
    return QString("left.%1.%2").arg(level + 1).arg(index + 1);
}

void saveFamily(const PageSettings& settings, const PageSettings& standard, QMap<QString, double>& saved) {
    for (std::size_t level = 0; level < settings.family.size(); ++level)
        for (std::size_t index = 0; index <= level; ++index)
            if (settings.family[level][index] != standard.family[level][index])
                saved[leftEndKey(level, index)] = settings.family[level][index].toDouble();
}

/// Restores the intervals' saved left endpoints, unless they would make two intervals of a level overlap.
void restoreFamily(PageSettings& settings, const QMap<QString, double>& saved) {
    IntervalFamily family = settings.family;
    const Range extent = FamilyBoard::extentOf(family);
    for (std::size_t level = 0; level < family.size(); ++level)
        for (std::size_t index = 0; index <= level; ++index)
            if (const auto left = saved.find(leftEndKey(level, index)); left != saved.end())
                family[level][index] = Rational::nearest(std::clamp(*left, extent.low, extent.high), {1, 1000});
    if (!faultyLevel(family))
        settings.family = std::move(family);
}

void showFamily(PageSettings& settings, IntervalFamily family, bool worst = false) {
    settings.worstFamily = worst;
    settings.family = std::move(family);
    settings.held.reset();
    settings.grip.reset();
}

} // namespace

AnalysisPage familiesPage() {
    const PageSlider levels{"levels",
                            "levels k",
                            "Build the family of Figure 3 with this many levels",
                            {1, mostLevels},
                            1,
                            [](const PageSettings& settings) { return static_cast<double>(settings.family.size()); },
                            [](PageSettings& settings, double k) { showFamily(settings, staircaseFamily(qRound(k))); }};
    const PageSlider which{"counterexample",
                           "Family",
                           "Show a family afresh",
                           {0, 1},
                           1,
                           [](const PageSettings& settings) {
                               return settings.worstFamily && settings.family.size() == knownLevels ? 1.0 : 0.0;
                           },
                           [](PageSettings& settings, double worst) {
                               showFamily(settings,
                                          worst > 0 ? counterexampleFamily()
                                                    : staircaseFamily(static_cast<int>(settings.family.size())),
                                          worst > 0);
                           },
                           {"From Figure 3", "The counterexample"}};
    const PageButton search{"Find the Worst",
                            "Search all families of this many levels",
                            {},
                            [](PageSettings& settings, const Stop& stop, const std::function<void(double)>& progress) {
                                if (settings.family.size() > mostWorstLevels)
                                    throw SolverError("the search takes at most " + std::to_string(mostWorstLevels) +
                                                      " levels");
                                const std::optional<WorstFamily> worst =
                                    worstFamily(static_cast<int>(settings.family.size()), stop, progress);
                                if (worst)
                                    showFamily(settings, worst->family, true);
                                return worst.has_value();
                            }};
    return {.key = "families",
            .title = "Interval Families",
            .summary = "The worst case within one block",
            .reference = "In the paper: Claims 5 and 7, and Figure 3",
            .make = makeContent<FamiliesPage>,
            .controls = {levels, which, search},
            .handling =
                PageHandling{"Drag an interval. Or choose one with Up and Down, and move it with Left and Right",
                             pointAtFamily, pressKeyOnFamily, saveFamily, restoreFamily}};
}

} // namespace stablab
