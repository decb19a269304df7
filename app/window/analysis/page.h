#pragma once

#include "app/figures/scene/plot.h"
#include "app/files/phrases.h"
#include "app/window/controls/scene_view.h"
#include "app/window/solving/session.h"

class QComboBox;
class QHBoxLayout;
class QLabel;
class QSlider;

namespace stablab {

/// A page of the Analysis window: a figure, a row of controls and a few sentences. While it is on show it follows the
/// session.
class AnalysisPage : public QWidget {
public:
    explicit AnalysisPage(Session& session);

    virtual void draw(Scene& scene, const QRectF& area, const Theme& theme) const = 0;
    virtual QString prose() const = 0;
    /// Whether the figure is still being computed.
    bool busy() const { return job_.running(); }
    void setScale(double scale);

protected:
    virtual bool isAboutTheDrawing() const { return false; }
    QString noSolution() const;
    /// The session's solution or rounding has changed.
    virtual void follow() {}
    void redraw();
    void showEvent(QShowEvent* /*event*/) override { catchUp(); }

    Session& session() const { return session_; }
    /// The page's own copies, which stay consistent while the drawing is edited.
    bool hasShapes() const { return result_ && !result_->incidence().spans.empty(); }
    const std::shared_ptr<const SolvedLp>& result() const { return result_; }
    const SolvedLp& solved() const { return *result_; }
    const Rounding& rounding() const { return rounding_; }
    SceneView* view() const { return view_; }
    /// The area that `draw` is given on screen.
    QRectF figureArea() const { return QRectF(view_->rect()).adjusted(10, 10, -10, -8); }

    /// Computes off the UI thread, stores the result in `target` and redraws.
    template <class T, class Work>
    void compute(std::optional<T>& target, Work work) {
        target.reset();
        job_.start([this, &target, work](const LatestJob::Handle& job) {
            job.post([this, &target, value = std::optional<T>(work(job.stop))] {
                target = value;
                redraw();
            });
        });
    }

    void addControl(QWidget* control, int stretch = 0);
    /// A slider from `least` to `most` in steps of 1/`steps`, with its name and value beside it.
    QSlider* addSlider(const QString& name, const QString& tip, Range range, int steps, double value,
                       const std::function<void(double)>& set);
    /// Its items are in the order of `axes`. A change calls `set`, if given, and redraws.
    QComboBox* addAxisChoice(const std::function<void(Axis)>& set = {});
    /// Offers the distribution found by LP as the source of random thresholds.
    void addGridDrawsSwitch();

private:
    void catchUp();

    Session& session_;
    std::shared_ptr<const SolvedLp> result_;
    Rounding rounding_;
    SceneView* view_;
    QHBoxLayout* controls_;
    QLabel* prose_;
    LatestJob job_;
};

/// In the middle of an empty figure.
void addNote(Scene& scene, const QRectF& area, const QString& text, const Theme& theme);
/// The part of `area` between two shares of its width, and two of its height.
QRectF partOf(const QRectF& area, Range across, Range down = {0, 1});
/// Draws intervals, given in pixels, each in the first lane of `area` that has room.
void addIntervalLanes(Scene& scene, const QRectF& area, std::vector<std::pair<Range, Pen>> intervals);

AnalysisPage* makePartitionPage(Session& session);
AnalysisPage* makeDrawsPage(Session& session);
AnalysisPage* makeComparePage(Session& session);
AnalysisPage* makeOneThresholdPage(Session& session);
AnalysisPage* makeSegmentsPage(Session& session);
AnalysisPage* makeDistributionPage(Session& session);
AnalysisPage* makeLimitPage(Session& session);
AnalysisPage* makeSquaresPage(Session& session);
AnalysisPage* makeFamiliesPage(Session& session);

} // namespace stablab
