#include "app/window/analysis/page.h"
#include "app/window/controls/controls.h"
#include "solver/theory/families.h"

#include <QKeyEvent>
#include <QPushButton>

#include <cmath>

namespace stablab {
namespace {

class FamiliesPage final : public AnalysisPage {
public:
    explicit FamiliesPage(Session& session) : AnalysisPage(session) {
        addSlider("levels k", "Build the family of Figure 3 with this many levels", {1, mostLevels}, 1, 4,
                  [this](double k) { reset(qRound(k)); });
        auto* back =
            labelled(new QPushButton("Undo Dragging"), "Undo dragging", "Put the intervals back as in Figure 3");
        back->setAutoDefault(false);
        connect(back, &QPushButton::clicked, this, [this] {
            reset(static_cast<int>(family_.size()));
            redraw();
        });
        addControl(back);
        view()->setToolTip("Drag an interval. Or choose one with Up and Down, and move it with Left and Right");
        view()->setFocusPolicy(Qt::StrongFocus);
        view()->installEventFilter(this);
        for (int k = 1; k <= mostLevels; ++k)
            staircase_ << QPointF(k, solveFamily(staircaseFamily(k)).gamma);
        reset(4);
    }

    void draw(Scene& scene, const QRectF& area, const Theme& theme) const override {
        addLevels(scene, area, theme);
        Plot plot(scene, theme, partOf(area, {0.68, 1}), {0, mostLevels + 1},
                  {std::min(1.48, solution_.gamma - 0.03), 1.68});
        plot.axes("levels k", "γ*(k): LP (dots), closed form (line)", true);
        QPolygonF closedForm;
        for (int k = 4; k <= mostLevels; ++k)
            closedForm << QPointF(k, closedFormGamma(k));
        plot.curve(closedForm, {theme.hue.y, theme.px(2.5)});
        for (const QPointF point : staircase_.mid(1))
            scene.disc(plot.at(point.x(), point.y()), theme.px(3.5), theme.ink);
        plot.level(Axis::Y, limitGamma(), "conjecture " + decimal(limitGamma(), 4), theme.alarm);
        plot.marker(static_cast<double>(family_.size()), solution_.gamma, theme.hue.x,
                    "this: " + decimal(solution_.gamma, 4));
    }

    QString prose() const override {
        const QString fraction = guessedFraction(solution_.gamma, 4);
        return QString(
                   "If a τ-net needs ℓ lines, then ℓ disjoint unit intervals each have mass at least τ. So spread one "
                   "unit of mass (the bars) to make the sum, "
                   "over the levels, of each level's lightest interval α as large as possible: here %1. The numbers β "
                   "on the intervals prove that nothing is "
                   "larger: each level's add up to 1, and no point lies under more than that sum. Drag the intervals. "
                   "No four levels give more than 19/12 "
                   "(Claim 5), no five more than 8/5 (Claim 7), and the paper conjectures that none give more than %2.")
            .arg(fraction.contains('/') ? fraction + " = " + decimal(solution_.gamma, 4) : decimal(solution_.gamma, 4),
                 decimal(limitGamma(), 4));
    }

private:
    static constexpr int mostLevels = 14;

    struct Place {
        std::size_t level = 0;
        std::size_t index = 0;
    };

    void reset(int levels) {
        family_ = staircaseFamily(levels);
        held_ = {};
        solution_ = solveFamily(family_);
    }

    Range extent() const { return {-0.75, static_cast<double>(family_.size()) + 1}; }
    static QRectF boardIn(const QRectF& area, const Theme& theme) {
        return partOf(area, {0, 0.66}, {0.07, 0.82}).adjusted(0, 0, -theme.px(84), 0);
    }
    double pixelOf(double at, const QRectF& board) const {
        return board.left() + (at - extent().low) / extent().size() * board.width();
    }

    QRectF rectOf(Place place, const QRectF& board) const {
        const double pitch = board.height() / static_cast<double>(std::max<std::size_t>(family_.size(), 4));
        const double left = family_[place.level][place.index].toDouble();
        const double height = std::min(0.8 * pitch, 34.0);
        return {pixelOf(left, board), board.top() + (static_cast<double>(place.level) + 0.5) * pitch - height / 2,
                board.width() / extent().size(), height};
    }

    void addLevels(Scene& scene, const QRectF& area, const Theme& theme) const {
        const QRectF board = boardIn(area, theme);
        scene.text({board.left(), area.top() + theme.px(9)}, "Levels of unit intervals, with their dual weights β",
                   theme.text(14));
        const double floor = area.bottom() - theme.px(4);
        for (const FamilySolution::Point& point : solution_.points) {
            if (point.mass < tie)
                continue;
            const double x = pixelOf(point.at.toDouble(), board);
            scene.line({x, board.top()}, {x, floor}, {faded(theme.hue.y, 0.7), theme.px(1), Dash::Dotted});
            scene.line({x, floor}, {x, floor - point.mass / solution_.alpha.front() * (floor - board.bottom())},
                       {theme.hue.y, theme.px(5)});
        }
        scene.line({board.left(), floor}, {board.right(), floor}, {theme.softInk, theme.px(1)});
        scene.text({board.right() + theme.px(6), floor - theme.px(10)}, "mass x", {theme.px(14), theme.hue.y});
        for (std::size_t level = 0; level < family_.size(); ++level) {
            for (std::size_t index = 0; index < family_[level].size(); ++index) {
                const QRectF rect = rectOf({level, index}, board);
                const double beta = solution_.beta[level][index];
                const bool held =
                    !theme.stackFractions && view()->hasFocus() && held_.level == level && held_.index == index;
                scene.box(rect, faded(theme.hue.x, 0.08 + 0.5 * beta),
                          {held ? theme.selection : theme.hue.x, theme.px(held ? 3 : 1)});
                if (beta > 1e-6)
                    scene.text(rect.center(), guessedFraction(beta, 2),
                               {std::min({theme.px(16), rect.width() / 3.2, 0.7 * rect.height()}), theme.ink,
                                Align::Centre, true});
            }
            scene.text({board.right() + theme.px(6), rectOf({level, 0}, board).center().y()},
                       "α = " + guessedFraction(solution_.alpha[level], 3), theme.softText(13));
        }
    }

    /// The neighbours in its level are pushed along, so that they stay disjoint.
    void moveHeld(double left) {
        std::vector<Rational>& level = family_[held_.level];
        const Rational spacing(1001, 1000);
        const auto before = static_cast<double>(held_.index);
        const auto rest = static_cast<double>(level.size() - held_.index);
        level[held_.index] =
            Rational::nearest(std::clamp(left, extent().low + 0.02 + before, extent().high - 0.02 - rest), {1, 100});
        for (std::size_t i = held_.index + 1; i < level.size(); ++i)
            level[i] = std::max(level[i], level[i - 1] + spacing);
        for (std::size_t i = held_.index; i > 0; --i)
            level[i - 1] = std::min(level[i - 1], level[i] - spacing);
        solution_ = solveFamily(family_);
    }

    bool handleKey(int key) {
        if (key == Qt::Key_Left || key == Qt::Key_Right)
            moveHeld(family_[held_.level][held_.index].toDouble() + (key == Qt::Key_Right ? 0.05 : -0.05));
        else if (key == Qt::Key_Down)
            held_ = held_.index < held_.level ? Place{held_.level, held_.index + 1}
                                              : Place{(held_.level + 1) % family_.size(), 0};
        else if (key == Qt::Key_Up && held_.level > 0)
            held_ = held_.index > 0 ? Place{held_.level, held_.index - 1} : Place{held_.level - 1, held_.level - 1};
        else
            return false;
        return true;
    }

    bool handleMouse(const QMouseEvent& mouse) {
        const QRectF board = boardIn(figureArea(), view()->theme());
        const double at = extent().low + (mouse.position().x() - board.left()) / board.width() * extent().size();
        if (mouse.type() == QEvent::MouseMove && grip_)
            moveHeld(at - *grip_);
        else
            grip_.reset();
        for (std::size_t level = 0; level < family_.size() && mouse.type() == QEvent::MouseButtonPress; ++level)
            for (std::size_t index = 0; index < family_[level].size(); ++index)
                if (rectOf({level, index}, board).contains(mouse.position())) {
                    held_ = {level, index};
                    grip_ = at - family_[level][index].toDouble();
                }
        return grip_.has_value();
    }

    bool eventFilter(QObject* /*watched*/, QEvent* event) override {
        const auto* mouse = dynamic_cast<QMouseEvent*>(event);
        const bool handled =
            mouse != nullptr ? handleMouse(*mouse)
                             : event->type() == QEvent::KeyPress && handleKey(static_cast<QKeyEvent*>(event)->key());
        if (handled)
            redraw();
        return handled;
    }

    IntervalFamily family_;
    FamilySolution solution_;
    QPolygonF staircase_;
    Place held_;
    std::optional<double> grip_;
};

} // namespace

AnalysisPage* makeFamiliesPage(Session& session) {
    return new FamiliesPage(session);
}

} // namespace stablab
