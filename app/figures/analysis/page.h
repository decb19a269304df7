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
    /// Null if there is no drawing.
    std::shared_ptr<const SolvedLp> solved;
    Rounding rounding;
    /// The cost of the integer optimum, if it is proven.
    std::optional<double> optimum;
    /// Whether random thresholds for `segments` come from `betterDraws`.
    bool betterDraws = false;

    bool hasShapes() const { return solved && !solved->incidence().spans.empty(); }
};

inline PageSubject pageSubjectOf(const Resolved& answer) {
    return {answer.solved, answer.rounding, answer.score().optimum, answer.choices.betterDraws};
}

/// The state of the controls of all the Analysis pages. Each page reads only its own fields.
struct PageSettings {
    Axis axis = Axis::X;
    /// The offset of the shifted partition (the comb's first tooth), as a fraction of its spacing.
    double combShift = 0.4;
    int draws = 200;
    /// The paper's ρ: the single threshold is uniformly distributed from 0 to this value.
    double thresholdRange = 0.45;
    ThresholdDensity density;
    int grid = betterDrawsGrid;
    Thresholds tried{0.25, 0.25};
    /// Where the first cut between blocks falls, in sides of a square.
    double blockShift = 2.5;

    IntervalFamily family = staircaseFamily(4);
    /// True if `family` is a worst one for its number of levels, and false if it came from the paper's Figure 3.
    bool worstFamily = false;
    /// The KnownBound whose proof is shown, and the number of vertical lines in the Split of the hardest squares.
    int bound = 1;
    int verticalLines = 6;
    struct Place {
        std::size_t level = 0;
        std::size_t index = 0;
    };
    /// The selected interval, which the keys or the mouse move.
    std::optional<Place> held;
    /// During a drag, the distance from the interval's left endpoint to the point that was grabbed.
    std::optional<double> grip;
};

/// An Analysis page computed for one subject and one set of settings: a figure and its text. It is immutable.
class PageContent {
public:
    PageContent(PageSubject subject, PageSettings settings)
        : subject_(std::move(subject)), settings_(std::move(settings)) {}
    virtual ~PageContent() = default;

    virtual void draw(Scene& scene, const QRectF& area, const Theme& theme) const = 0;
    /// The page's main point, in one sentence.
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
    /// The slider's key in a lecture slide's `settings`.
    const char* key;
    QString name;
    QString tip;
    Range range;
    /// The slider's values are the multiples of 1 / steps.
    int steps = 1;
    std::function<double(const PageSettings&)> get;
    std::function<void(PageSettings&, double)> set;
    /// If not empty, the control is a list of these options, and its value is the selected index.
    QStringList options;
};
struct PageButton {
    QString name;
    QString tip;
    std::function<void(PageSettings&)> press;
    /// Replaces `press` for long work off the UI thread. Returns false if it was stopped. Throws SolverError.
    bool (*work)(PageSettings&, const Stop&, const std::function<void(double share)>& progress) = nullptr;
};
/// Controls that the window supplies itself: one for `PageSettings::axis`, and two for the drawing's own settings.
enum class StockControl { AxisChoice, ThresholdSliders, BetterDraws };
using PageControl = std::variant<PageSlider, PageButton, StockControl>;

/// Mouse and key handlers for an interactive figure. `point` and `key` return whether they changed anything.
struct PageHandling {
    enum class Pointing { Press, Move, Release };
    QString tip;
    bool (*point)(PageSettings&, Pointing, QPointF pixel, const QRectF& area, const Theme&) = nullptr;
    bool (*key)(PageSettings&, Qt::Key) = nullptr;
    /// Persist the state that no slider holds: `save` adds what differs from `standard` to a slide's settings, and
    /// `restore` reads it back.
    void (*save)(const PageSettings&, const PageSettings& standard, QMap<QString, double>&) = nullptr;
    void (*restore)(PageSettings&, const QMap<QString, double>&) = nullptr;
};

/// A page of the Analysis window, as a description with no widget in it.
struct AnalysisPage {
    /// Which parts of the subject the page depends on. Each value includes those before it.
    enum class Follows { Nothing, TheLp, TheMethod, TheThresholds };

    /// The page's name in files and on the command line.
    const char* key;
    const char* title;
    const char* summary;
    /// The part of the paper that the page explains, shown beside the title.
    const char* reference;
    Follows follows = Follows::Nothing;
    /// Computes the page, on any thread. Returns null if it was stopped. Throws SolverError.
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

/// Returns null for an unknown key.
const AnalysisPage* findPage(const QString& key);

/// A page's settings as a lecture keeps them: those that are not the defaults.
QMap<QString, double> savedSettings(const AnalysisPage& page, const PageSettings& settings);
/// Values beyond a slider's range are moved into it.
PageSettings restoredSettings(const AnalysisPage& page, const QMap<QString, double>& saved, const PageSubject& subject);

/// Returns the content's takeaway. For an experiment, it is replaced if the drawing is empty or infeasible, and
/// qualified if pins have raised the LP value.
QString takeawayOf(const AnalysisPage& page, const PageContent& content);

/// A projector has no room for the prose.
enum class PageWords { All, WithoutProse };
/// Options for laying out a page. A `title` or `text` that is not empty replaces the page's own title or takeaway.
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
