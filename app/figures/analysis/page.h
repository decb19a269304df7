#pragma once

#include "app/figures/scene/plot.h"
#include "app/teaching/resolve.h"
#include "solver/rounding/solved_lp.h"
#include "solver/rounding/threshold_density.h"
#include "solver/theory/distribution.h"
#include "solver/theory/families.h"

#include <QMap>

#include <span>
#include <variant>

namespace stablab {

/// The drawing that a page is about.
struct PageSubject {
    /// Null if there is none.
    std::shared_ptr<const SolvedLp> solved;
    Rounding rounding;
    /// If it is proven.
    std::optional<double> optimum;
    /// Whether random thresholds for `segments` come from `betterDraws`.
    bool betterDraws = false;

    bool hasShapes() const { return solved && !solved->incidence().spans.empty(); }
};

inline PageSubject pageSubjectOf(const Resolved& answer) {
    return {answer.solved, answer.rounding, answer.score().optimum, answer.choices.betterDraws};
}

/// What the pages' controls set. Each page reads its own few.
struct PageSettings {
    Axis axis = Axis::X;
    /// Where the comb's first tooth stands, as a share of its spacing.
    double combShift = 0.4;
    int draws = 200;
    /// The one threshold is uniform up to this.
    double thresholdRange = 0.45;
    ThresholdDensity density;
    int grid = betterDrawsGrid;
    Thresholds tried{0.25, 0.25};
    /// Where the first cut between blocks falls, in sides of a square.
    double blockShift = 2.5;

    IntervalFamily family = staircaseFamily(4);
    /// Whether `family` came from the paper's Figure 3, or is a worst one of its levels.
    bool worstFamily = false;
    /// The bound whose reason is shown, and how many vertical lines face the witness for squares.
    int bound = 1;
    int verticalLines = 6;
    struct Place {
        std::size_t level = 0;
        std::size_t index = 0;
    };
    /// The interval that the keys or the pointer move, once one has been chosen.
    std::optional<Place> held;
    /// During a drag, how far from its left end it is held.
    std::optional<double> grip;
};

/// A page worked out for one subject and one set of settings: a figure and its words. It never changes.
class PageContent {
public:
    PageContent(PageSubject subject, PageSettings settings)
        : subject_(std::move(subject)), settings_(std::move(settings)) {}
    virtual ~PageContent() = default;

    virtual void draw(Scene& scene, const QRectF& area, const Theme& theme) const = 0;
    /// What to remember, in one sentence.
    virtual QString takeaway() const = 0;
    /// Each symbol of the page, with its meaning.
    virtual std::vector<std::pair<QString, QString>> symbols() const = 0;
    virtual QString prose() const = 0;

    const PageSubject& subject() const { return subject_; }

protected:
    const PageSettings& settings() const { return settings_; }
    bool hasShapes() const { return subject_.hasShapes(); }
    const SolvedLp& solved() const { return *subject_.solved; }
    const Rounding& rounding() const { return subject_.rounding; }

private:
    PageSubject subject_;
    PageSettings settings_;
};

struct PageSlider {
    /// In a lecture's `settings`.
    const char* key;
    QString name;
    QString tip;
    Range range;
    /// Its stops are the multiples of 1 / steps.
    int steps = 1;
    std::function<double(const PageSettings&)> get;
    std::function<void(PageSettings&, double)> set;
    /// With these it is a list to choose from, and its value is the index.
    QStringList options;
};
struct PageButton {
    QString name;
    QString tip;
    std::function<void(PageSettings&)> press;
    /// In place of `press`, for long work off the UI thread. False if it was stopped. Throws SolverError.
    bool (*work)(PageSettings&, const Stop&, const std::function<void(double share)>& progress) = nullptr;
};
/// The controls that need no description: `PageSettings::axis`, and two that belong to the drawing.
enum class StockControl { AxisChoice, ThresholdSliders, BetterDraws };
using PageControl = std::variant<PageSlider, PageButton, StockControl>;

/// For a figure that can be handled. Each function returns whether it changed anything.
struct PageHandling {
    enum class Pointing { Press, Move, Release };
    QString tip;
    bool (*point)(PageSettings&, Pointing, QPointF pixel, const QRectF& area, const Theme&) = nullptr;
    bool (*key)(PageSettings&, Qt::Key) = nullptr;
    /// For what is moved and no slider holds: adds what differs from `standard` to a lecture's settings, and reads it
    /// back.
    void (*save)(const PageSettings&, const PageSettings& standard, QMap<QString, double>&) = nullptr;
    void (*restore)(PageSettings&, const QMap<QString, double>&) = nullptr;
};

/// A page of the Analysis window, as a description with no widget in it.
struct AnalysisPage {
    /// How much of the subject it depends on. Each includes those before it.
    enum class Follows { Nothing, TheLp, TheMethod, TheThresholds };

    /// In files and on the command line.
    const char* key;
    const char* title;
    const char* summary;
    /// Where the paper has it, as an aside.
    const char* reference;
    Follows follows = Follows::Nothing;
    /// Safe on any thread. Null if it was stopped. Throws SolverError.
    std::shared_ptr<const PageContent> (*make)(const PageSubject&, const PageSettings&, const Stop&) = nullptr;
    std::vector<PageControl> controls;
    /// Adjusts the settings to the subject as the page comes into view.
    void (*open)(PageSettings&, const PageSubject&) = nullptr;
    std::optional<PageHandling> handling;

    /// Whether it is an experiment on the subject, and not a part of the paper's analysis.
    bool isExperiment() const { return follows >= Follows::TheMethod; }
};

/// `AnalysisPage::make` for a content class whose constructor does all the work.
template <class Content>
std::shared_ptr<const PageContent> makeContent(const PageSubject& subject, const PageSettings& settings,
                                               const Stop& stop) {
    std::shared_ptr<const PageContent> content;
    if constexpr (std::is_constructible_v<Content, PageSubject, PageSettings, Stop>)
        content = std::make_shared<const Content>(subject, settings, stop);
    else
        content = std::make_shared<const Content>(subject, settings);
    return stop.due() ? nullptr : content;
}

/// First the experiments, then the paper's analysis in its order.
std::span<const AnalysisPage> analysisPages();

/// Null if there is none such.
const AnalysisPage* findPage(const QString& key);

/// A page's settings as a lecture keeps them: those that are not the defaults.
QMap<QString, double> savedSettings(const AnalysisPage& page, const PageSettings& settings);
/// Values beyond a slider's range are moved into it.
PageSettings restoredSettings(const AnalysisPage& page, const QMap<QString, double>& saved, const PageSubject& subject);

/// The content's takeaway, unless there is something more pressing to say: that the drawing has no shapes, or no
/// solution.
QString takeawayOf(const AnalysisPage& page, const PageContent& content);

/// A projector has no room for the prose.
enum class PageWords { All, WithoutProse };
/// How a page is set. A lecturer's own title and text stand in place of the page's title and takeaway.
struct PageLook {
    PageWords words = PageWords::All;
    QString title;
    QString text;
};
/// The title, the takeaway, the figure, and below it the symbols and the prose.
void addPage(Scene& scene, const QRectF& area, const AnalysisPage& page, const PageContent& content, const Theme& theme,
             const PageLook& look = {});
/// Where `addPage` puts the figure.
QRectF figureAreaIn(const QRectF& area, const Theme& theme, PageWords words = PageWords::All);

} // namespace stablab
