#include "app/window/analysis/page_view.h"

#include "app/figures/scene/typeset.h"
#include "app/files/phrases.h"
#include "app/window/controls/controls.h"
#include "app/window/controls/progress.h"
#include "app/window/panels/threshold_controls.h"

#include <QApplication>
#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QKeyEvent>
#include <QLabel>
#include <QPushButton>
#include <QSlider>

namespace stablab {

PageView::PageView(const AnalysisPage& page, Session& session)
    : page_(page), session_(session), view_(new SceneView([this](Scene& scene, const Theme& theme) {
          if (content_)
              addPage(scene, pageArea(), page_, *content_, theme, look_);
          else
              scene.text(scene.frame.center(), working_ ? "Working it out…" : failure_,
                         theme.softText(17, Align::Centre));
      })),
      controls_(new QHBoxLayout) {
    view_->setMinimumSize(340, 300);
    view_->setObjectName("Figure");
    view_->setAccessibleName("Figure");
    if (page.handling) {
        view_->setToolTip(page.handling->tip);
        view_->setFocusPolicy(Qt::StrongFocus);
        view_->installEventFilter(this);
    }

    for (const PageControl& control : page.controls)
        std::visit([this](const auto& one) { addControl(one); }, control);
    controls_->addStretch();
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(view_, 1);
    layout->addLayout(controls_);

    setScale(1);

    connect(&session, &Session::answerChanged, this, [this] {
        if (!isVisible() || !takeSubject())
            return;
        if (saved_) // A slide's drawing is solved after the slide is shown.
            settings_.axis = restoredSettings(page_, *saved_, subject_).axis;
        settingsChanged();
    });
    connect(&job_, &LatestJob::failed, this, [this](const QString& cause) {
        working_ = false;
        content_.reset();
        failure_ = QString("This could not be computed: %1").arg(cause);
        view_->update();
    });
}

void PageView::setScale(double scale) {

    setFont(sceneFont(typeSize::label * scale, false));
    scale_ = scale;
    resizeEvent(nullptr);
}

/// A projector and a low window have no room for the prose, and a small window shrinks the page.
void PageView::resizeEvent(QResizeEvent* /*event*/) {
    look_.words = scale_ > 1 || height() < 560 ? PageWords::WithoutProse : PageWords::All;
    view_->setScale(scale_ > 1 ? scale_ : std::clamp(width() / 760.0, 0.8, 1.0));
}

void PageView::setSlide(const Slide& slide) {
    look_.title = slide.title;
    look_.text = slide.text;
    view_->update();
    if (const auto& settings = slide.page()->settings; std::exchange(saved_, settings) != settings && isVisible()) {
        settings_ = restoredSettings(page_, *saved_, subject_);
        settingsChanged();
    }
}

void PageView::showEvent(QShowEvent* /*event*/) {
    if (takeSubject())
        content_.reset(); // It is about another drawing.
    if (saved_)
        settings_ = restoredSettings(page_, *saved_, subject_);
    else if (page_.open != nullptr)
        page_.open(settings_, subject_);
    settingsChanged();
}

void PageView::userChangedSettings() {
    settingsChanged();
    if (saved_) {
        saved_ = settings();
        emit settingsEdited();
    }
}

bool PageView::eventFilter(QObject* /*watched*/, QEvent* event) {
    using enum PageHandling::Pointing;
    const QEvent::Type type = event->type();
    bool handled = type == QEvent::KeyPress &&
                   page_.handling->key(settings_, static_cast<Qt::Key>(static_cast<QKeyEvent*>(event)->key()));
    if (const auto* mouse = dynamic_cast<QMouseEvent*>(event))
        handled = page_.handling->point(settings_,
                                        type == QEvent::MouseMove            ? Move
                                        : type == QEvent::MouseButtonRelease ? Release
                                                                             : Press,
                                        mouse->position(), figureAreaIn(pageArea(), view_->theme(), look_.words),
                                        view_->theme());
    if (handled)
        userChangedSettings();
    return handled;
}

void PageView::addControl(const PageSlider& slider) {
    if (!slider.options.isEmpty()) {
        auto* choice = labelled(new QComboBox, slider.name, slider.tip);
        choice->addItems(slider.options);
        refreshers_.emplace_back([this, &slider, choice] { choice->setCurrentIndex(qRound(slider.get(settings_))); });
        connect(choice, &QComboBox::activated, this, [this, &slider](int index) {
            slider.set(settings_, index);
            userChangedSettings();
        });
        return controls_->addWidget(choice);
    }
    auto* label = new QLabel;
    label->setMinimumWidth(label->fontMetrics().horizontalAdvance(slider.name + " = 0.000"));
    auto* handle = labelled(new QSlider(Qt::Horizontal), slider.name, slider.tip);
    handle->setRange(qRound(slider.range.low * slider.steps), qRound(slider.range.high * slider.steps));
    refreshers_.emplace_back([this, &slider, label, handle] {
        const QSignalBlocker quiet(handle);
        handle->setValue(qRound(slider.get(settings_) * slider.steps));
        label->setText(richText(slider.name + " = " + decimal(slider.get(settings_))));
    });
    connect(handle, &QSlider::valueChanged, this, [this, &slider](int position) {
        slider.set(settings_, static_cast<double>(position) / slider.steps);
        userChangedSettings();
    });
    controls_->addWidget(label);
    controls_->addWidget(handle, 1);
}

void PageView::addControl(const PageButton& button) {
    auto* widget = labelled(new QPushButton(button.name), button.name, button.tip);
    widget->setAutoDefault(false);
    connect(widget, &QPushButton::clicked, this, [this, &button] {
        PageSettings next = settings_;
        std::atomic<double> share = 0;
        const auto work = [&](const Stop& stop) { return button.work(next, stop, [&](double done) { share = done; }); };
        if (button.press)
            button.press(next);
        else if (!runWithProgress(this, button.tip + "…", "That could not be computed.", work, &share))
            return;
        settings_ = next;
        userChangedSettings();
    });
    controls_->addWidget(widget);
}

void PageView::addControl(StockControl control) {
    if (control == StockControl::ThresholdSliders) {
        controls_->addWidget(new ThresholdControls(session_, ThresholdBinding::Shows::TheRounding), 1);
    } else if (control == StockControl::AxisChoice) {
        auto* choice = labelled(new QComboBox, "Axis", "Which lines to show");
        choice->addItems({"Vertical lines", "Horizontal lines"});
        refreshers_.emplace_back([this, choice] {
            const QSignalBlocker quiet(choice);
            choice->setCurrentIndex(settings_.axis == Axis::X ? 0 : 1);
        });
        connect(choice, &QComboBox::currentIndexChanged, this, [this](int index) {
            settings_.axis = axes[index];
            userChangedSettings();
        });
        controls_->addWidget(choice);
    } else {
        auto* box = labelled(
            new QCheckBox("Draw from the better distribution"), "Better distribution",
            QString("For the method Segments, draw random thresholds from the best distribution on a grid of %1")
                .arg(betterDrawsGrid));
        Deck& deck = session_.deck();
        box->setChecked(deck.slide().view().betterDraws);
        connect(box, &QCheckBox::clicked, this,
                [&deck](bool on) { deck.setChoice(&RoundingChoices::betterDraws, on); });
        connect(&deck, &Deck::changed, box, [&deck, box] { box->setChecked(deck.slide().view().betterDraws); });
        controls_->addWidget(box);
    }
}

bool PageView::takeSubject() {
    using enum AnalysisPage::Follows;
    if (session_.stale())
        return false;
    const PageSubject before = std::exchange(subject_, pageSubjectOf(*session_.answer()));
    return (page_.follows >= TheLp && before.solved != subject_.solved) ||
           (page_.follows >= TheMethod &&
            (before.rounding.method != subject_.rounding.method || before.optimum != subject_.optimum ||
             before.betterDraws != subject_.betterDraws)) ||
           (page_.follows >= TheThresholds && before.rounding.tau != subject_.rounding.tau);
}

void PageView::settingsChanged() {
    for (const std::function<void()>& refresh : refreshers_)
        refresh();
    remake();
}

void PageView::remake() {
    outdated_ = working_ && !jobDeadline_.due();
    if (outdated_)
        return;
    working_ = true;
    jobDeadline_ = Stop().after(0.2);
    job_.start([this, &page = page_, subject = subject_, settings = settings_](const LatestJob::Handle& job) {
        job.post([this, content = page.make(subject, settings, job.stop)] {
            working_ = false;
            content_ = content;
            view_->setAccessibleDescription(takeawayOf(page_, *content_) + ' ' + content_->prose());
            view_->update();
            if (outdated_)
                remake();
        });
    });
}

} // namespace stablab
