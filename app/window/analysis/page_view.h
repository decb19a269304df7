#pragma once

#include "app/figures/analysis/page.h"
#include "app/files/lecture.h"
#include "app/jobs/latest_job.h"
#include "app/model/solving/session.h"
#include "app/window/controls/scene_view.h"

class QHBoxLayout;

namespace stablab {

/// Shows any Analysis page: its figure, a row of its controls and its words. While it is visible it follows the
/// session.
class PageView : public QWidget {
    Q_OBJECT
public:
    PageView(const AnalysisPage& page, Session& session);

    const AnalysisPage& page() const { return page_; }
    /// Null until the page has been worked out, and if that failed.
    const PageContent* content() const { return content_.get(); }
    /// Whether what is on show is still to be brought up to date.
    bool busy() const { return working_; }
    void setScale(double scale);
    QMap<QString, double> settings() const { return savedSettings(page_, settings_); }
    /// Shows the page with a slide's own words and settings.
    void setSlide(const Slide& slide);

signals:
    /// The user has moved a control of a slide's page.
    void settingsEdited();

protected:
    void showEvent(QShowEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void addControl(const PageSlider& slider);
    void addControl(const PageButton& button);
    void addControl(StockControl control);
    QRectF pageArea() const { return QRectF(view_->rect()).adjusted(14, 8, -14, -8); }
    /// Returns whether the page depends on what has changed.
    bool takeSubject();
    void settingsChanged();
    void userChangedSettings();
    void remake();

    const AnalysisPage& page_;
    Session& session_;
    PageSubject subject_;
    PageSettings settings_;
    std::shared_ptr<const PageContent> content_;
    SceneView* view_;
    QHBoxLayout* controls_;
    QString failure_;
    PageLook look_;
    double scale_ = 1;
    /// Set if it shows a slide.
    std::optional<QMap<QString, double>> saved_;
    /// Each function updates one control from the settings.
    std::vector<std::function<void()>> refreshers_;
    bool working_ = false;
    bool outdated_ = false;
    /// A running job is not replaced before this deadline, so that the figure still updates while a slider is dragged.
    Stop jobDeadline_;
    LatestJob job_;
};

} // namespace stablab
