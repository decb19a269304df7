#include "app/window/analysis/page.h"

#include "app/figures/scene/lanes.h"
#include "app/files/phrases.h"
#include "app/window/controls/controls.h"

#include <QApplication>
#include <QCheckBox>
#include <QComboBox>
#include <QHBoxLayout>
#include <QLabel>
#include <QSlider>

namespace stablab {

AnalysisPage::AnalysisPage(Session& session)
    : session_(session),
      view_(new SceneView([this](Scene& scene, const Theme& theme) { draw(scene, figureArea(), theme); })),
      controls_(new QHBoxLayout), prose_(new QLabel) {
    view_->setMinimumSize(560, 300);
    view_->setObjectName("Figure");
    view_->setAccessibleName("Figure");
    prose_->setObjectName("Explanation");
    prose_->setWordWrap(true);
    prose_->setAlignment(Qt::AlignTop);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(view_, 1);
    layout->addLayout(controls_);
    layout->addWidget(prose_);
    setScale(1);
    connect(&session, &Session::changed, this, [this] {
        if (isVisible())
            catchUp();
    });
    connect(&job_, &LatestJob::failed, prose_,
            [this](const QString& cause) { prose_->setText(richText("This could not be computed: " + cause)); });
}

void AnalysisPage::setScale(double scale) {
    view_->setScale(scale);
    QFont large = QApplication::font();
    large.setPointSizeF(large.pointSizeF() * scale);
    setFont(large);
    large.setPixelSize(qRound(15 * scale));
    prose_->setFont(large);
    prose_->setMinimumHeight(5 * prose_->fontMetrics().lineSpacing() + 8);
}

void AnalysisPage::catchUp() {
    if (!session_.stale()) {
        result_ = session_.sharedSolved();
        rounding_ = *session_.rounding();
        follow();
    }
    redraw();
}

void AnalysisPage::redraw() {
    const QString note = noSolution();
    prose_->setText(richText(note.isEmpty() ? prose() : note + " This page is about the other shapes. " + prose()));
    view_->update();
}

QString AnalysisPage::noSolution() const {
    return result_ && isAboutTheDrawing() ? noSolutionNote(solved().incidence()) : QString();
}

void AnalysisPage::addControl(QWidget* control, int stretch) {
    controls_->addWidget(control, stretch);
}

QSlider* AnalysisPage::addSlider(const QString& name, const QString& tip, Range range, int steps, double value,
                                 const std::function<void(double)>& set) {
    auto* label = new QLabel;
    label->setMinimumWidth(label->fontMetrics().horizontalAdvance(name + " = 0.000"));
    auto* slider = labelled(new QSlider(Qt::Horizontal), name, tip);
    slider->setRange(qRound(range.low * steps), qRound(range.high * steps));
    slider->setValue(qRound(value * steps));
    const auto showValue = [=] {
        label->setText(richText(name + " = " + decimal(static_cast<double>(slider->value()) / steps)));
    };
    showValue();
    connect(slider, &QSlider::valueChanged, this, [this, showValue, set, steps](int position) {
        showValue();
        set(static_cast<double>(position) / steps);
        redraw();
    });
    addControl(label);
    addControl(slider, 1);
    return slider;
}

QComboBox* AnalysisPage::addAxisChoice(const std::function<void(Axis)>& set) {
    auto* choice = labelled(new QComboBox, "Axis", "Which lines to show");
    choice->addItems({"Vertical lines", "Horizontal lines"});
    connect(choice, &QComboBox::currentIndexChanged, this, [this, set](int index) {
        if (set)
            set(axes[index]);
        redraw();
    });
    addControl(choice);
    return choice;
}

void AnalysisPage::addGridDrawsSwitch() {
    auto* box =
        labelled(new QCheckBox("Draw from the better distribution"), "Better distribution",
                 QString("For the method Segments, draw random thresholds from the best distribution on a grid of %1")
                     .arg(Session::drawGrid));
    box->setChecked(session_.drawsFromGrid());
    connect(box, &QCheckBox::clicked, &session_, &Session::setDrawsFromGrid);
    connect(&session_, &Session::changed, box, [this, box] { box->setChecked(session_.drawsFromGrid()); });
    addControl(box);
}

void addNote(Scene& scene, const QRectF& area, const QString& text, const Theme& theme) {
    addParagraph(scene, partOf(area, {0.1, 0.9}, {0.42, 1}), text, theme.softText(17, Align::Centre));
}

QRectF partOf(const QRectF& area, Range across, Range down) {
    return {area.left() + across.low * area.width(), area.top() + down.low * area.height(),
            across.size() * area.width(), down.size() * area.height()};
}

void addIntervalLanes(Scene& scene, const QRectF& area, std::vector<std::pair<Range, Pen>> intervals) {
    constexpr std::size_t mostDrawn = 1500;
    intervals.resize(std::min(intervals.size(), mostDrawn));
    std::vector<Range> spans;
    spans.reserve(intervals.size());
    for (const auto& interval : intervals)
        spans.push_back(interval.first);
    const Lanes lanes = assignLanes(spans, 5);
    const double pitch = std::min(14.0, area.height() / std::max(lanes.count, 1));
    for (std::size_t i = 0; i < spans.size(); ++i) {
        const double y = area.center().y() + (lanes.of[i] + 0.5 - lanes.count / 2.0) * pitch;
        Pen pen = intervals[i].second;
        pen.width = std::clamp(0.6 * pitch, 1.0, pen.width);
        scene.line({spans[i].low - 1.5, y}, {spans[i].high + 1.5, y}, pen);
    }
}

} // namespace stablab
