#include "app/window/panels/lesson_bar.h"

#include "app/figures/drawing/panels.h"
#include "app/figures/scene/typeset.h"
#include "app/files/phrases.h"
#include "app/teaching/formula.h"
#include "app/window/controls/controls.h"
#include "app/window/panels/advice.h"
#include "app/window/panels/question_buttons.h"
#include "app/window/panels/threshold_controls.h"

#include <QComboBox>
#include <QHBoxLayout>
#include <QLabel>
#include <QSlider>
#include <QToolButton>

namespace stablab {
namespace {

QHBoxLayout* tightRow(QWidget* owner) {
    auto* row = new QHBoxLayout(owner);
    row->setContentsMargins({});
    row->setSpacing(3);
    return row;
}

} // namespace

LessonBar::LessonBar(Workspace& workspace)
    : deck_(workspace.deck), session_(workspace.session), canvas_(workspace.canvas), header_(new QWidget),
      tryButtons_(new QWidget), questionButtons_(new QuestionButtons(session_)), title_(plainLabel()),
      caption_(new SceneView([this](Scene& scene, const Theme& theme) { build(scene, theme); })),
      sliders_(new ThresholdControls(session_)) {
    QFont bold = font();
    bold.setBold(true);
    bold.setPixelSize(17);
    title_->setFont(bold);
    title_->setWordWrap(false);
    title_->setObjectName("Step title");
    title_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    title_->setMinimumWidth(140);
    caption_->setObjectName("Caption");
    caption_->setAccessibleName("Caption");
    caption_->blendIntoWindow();

    QHBoxLayout* tryRow = tightRow(tryButtons_);
    for (const ActionId id : {ActionId::Hint, ActionId::Compare, ActionId::StartOver, ActionId::Done})
        tryRow->addWidget(buttonFor(workspace.actions[id], Qt::ToolButtonTextOnly));
    QHBoxLayout* headerRow = tightRow(header_);
    headerRow->setContentsMargins(7, 3, 6, 0);
    // On the left, Next stays under the pointer when a step brings the panel.
    headerRow->addWidget(makeTransport(workspace.actions));
    headerRow->addSpacing(3);
    headerRow->addWidget(title_, 1);
    headerRow->addWidget(makeStepControls(workspace.player, workspace.actions));
    headerRow->addWidget(tryButtons_);

    auto* body = new QHBoxLayout;
    body->setContentsMargins(0, 0, 6, 0);
    body->addWidget(caption_, 1);
    body->addWidget(questionButtons_, 0, Qt::AlignVCenter);
    body->addWidget(sliders_, 0, Qt::AlignVCenter);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(header_);
    layout->addLayout(body);

    connect(&session_, &Session::changed, this, [this] {
        if (session_.stale() && session_.rounding() != nullptr) // Later, so that a quick solve does not flicker.
            QTimer::singleShot(150, this, &LessonBar::refresh);
        else
            refresh();
    });
    setMinimumWidth(400);
    header_->setVisible(!canvas_.presenting());
    setScale(1);
}

QWidget* LessonBar::makeTransport(const Actions& actions) {
    transport_ = new QWidget;
    QHBoxLayout* row = tightRow(transport_);
    for (const ActionId id : {ActionId::First, ActionId::Previous, ActionId::Play, ActionId::Next, ActionId::Last}) {
        QToolButton* button = buttonFor(actions[id], Qt::ToolButtonIconOnly);
        button->setAutoRaise(true);
        button->setIconSize({18, 18});
        row->addWidget(button);
        if (id == ActionId::Play)
            extras_.push_back(button);
    }
    return transport_;
}

QWidget* LessonBar::makeStepControls(Player& player, const Actions& actions) {
    stepControls_ = new QWidget;
    QHBoxLayout* row = tightRow(stepControls_);
    scrubber_ = labelled(new QSlider(Qt::Horizontal), "Step", "Drag through the steps of the rounding");
    scrubber_->setTickPosition(QSlider::TicksBelow);
    scrubber_->setPageStep(1);
    scrubber_->setFixedWidth(150);
    connect(scrubber_, &QSlider::valueChanged, &session_, &Session::goToStep);
    counter_ = new QLabel;
    counter_->setAlignment(Qt::AlignCenter);
    counter_->setMinimumWidth(counter_->fontMetrics().horizontalAdvance("00 / 00") + 6);
    auto* speed = labelled(new QComboBox, "Speed", "The speed of Play and Sweep");
    for (const double factor : {0.5, 1.0, 2.0, 4.0})
        speed->addItem(QString::number(factor) + u'×', factor);
    speed->setCurrentIndex(1);
    connect(speed, &QComboBox::currentIndexChanged, &player,
            [&player, speed] { player.setSpeed(speed->currentData().toDouble()); });
    connect(&player, &Player::changed, speed,
            [&player, speed] { speed->setVisible(player.playing() || player.sweeping()); });
    row->addWidget(speed);
    speed->hide();
    row->addWidget(scrubber_);
    row->addWidget(counter_);
    row->addWidget(buttonFor(actions[ActionId::More], Qt::ToolButtonTextOnly));
    extras_.push_back(buttonFor(actions[ActionId::Predict], Qt::ToolButtonTextOnly));
    row->addWidget(extras_.back());
    return stepControls_;
}

void LessonBar::setScale(double scale) {
    caption_->setScale(scale);
    QFont large = font();
    large.setPixelSize(qRound(16 * scale));
    sliders_->setFont(large);
    questionButtons_->setFont(large);
    sliders_->setFixedWidth(qRound(230 * scale));
    refresh();
}

/// A presentation has no score panel, so the result brings its own, and an integral LP its way out.
QString LessonBar::scoreText() const {
    const LpSolution& lp = session_.solved()->lp;
    const Step& step = session_.step();
    const bool offers = !deck_.isLecture() && adviceFor(session_).action == ActionId::Interesting;
    const bool wanted = session_.stepIndex() == session_.lesson().result || (offers && step.place.phase == Phase::Lp);
    if (!wanted || !lp.optimal || !session_.solved()->incidence().unstabbable.empty())
        return {};
    const Score score = session_.answer()->score();
    const ScoreWords words(score, lp);
    const QString value = equalTo(score.lp, words.lp);
    if (score.optimum && session_.deck().slide().view().overlays.optimum && score.lp > 0)
        return QString("LP %1, optimum = %2, gap %3")
            .arg(value, words.optimum, equalTo(score.overLp(*score.optimum), ratioText(score.overLp(*score.optimum))));
    return QString(offers ? "LP %1. Press I to make it interesting" : "LP %1").arg(value);
}

void LessonBar::resizeEvent(QResizeEvent* /*event*/) {
    scrubber_->setVisible(width() >= 840);
    for (QWidget* extra : extras_)
        extra->setVisible(width() >= 640);
}

void LessonBar::build(Scene& scene, const Theme& theme) const {
    Step step = session_.shownStep();
    QRectF area = scene.frame.adjusted(theme.px(10), theme.px(2), -theme.px(6), -theme.px(2));
    const bool teaching = session_.attempt() == nullptr && !session_.stale();
    if (canvas_.presenting()) {
        const double y = area.top() + theme.px(15);
        const TextStyle heading = theme.text(21, Align::Left, true);
        scene.text({area.left(), y}, step.title, heading);
        const std::vector<Frame> frames = framesOf(deck_.slide(), session_.lesson());
        const auto at = std::ranges::find(frames, Frame{session_.stepIndex()});
        QStringList notes{teaching ? scoreText() : QString()};
        if (teaching && deck_.slide().script().show == Script::Show::Steps && at != frames.end())
            notes << QString("step %1 of %2").arg(at - frames.begin() + 1).arg(frames.size());
        notes.removeAll(QString());
        const TextStyle quiet{theme.px(17), theme.softInk, Align::Right, false, TextForm::Verbatim};
        const double left = area.left() + textWidth(step.title, heading) + theme.px(20);
        const double right = area.right() - theme.px(10);
        while (notes.size() > 1 && textWidth(notes.join("  ·  "), quiet) > right - left)
            notes.removeLast();
        scene.text({right, y}, elided(notes.join("  ·  "), quiet, right - left), quiet);
        area.adjust(0, theme.px(32), -theme.px(10), -theme.px(8)); // Projectors often crop the edge.
    }
    addStepPanel(scene, area, step,
                 teaching && session_.tellsMore() && !canvas_.presenting() ? session_.lesson().code : QStringList(),
                 theme);
}

void LessonBar::refresh() {
    const bool trying = session_.attempt() != nullptr;
    transport_->setVisible(!trying);
    stepControls_->setVisible(!trying);
    tryButtons_->setVisible(trying);
    // Only where the thresholds are the point, since the words need the room.
    const Phase phase = session_.step().place.phase;
    sliders_->setVisible(
        canvas_.presenting() && !session_.progress().hidesAnswer() && session_.answer() &&
        session_.answer()->freedom != Freedom::None &&
        (trying ||
         QList{Phase::Tau, Phase::Take, Phase::Sort, Phase::Cover, Phase::Result, Phase::Bound}.contains(phase)));
    // The height does not change from step to step, or the picture would jump.
    const bool wordy =
        trying || session_.tellsMore() || session_.predicting() || !deck_.slide().script().captions.isEmpty();
    caption_->setFixedHeight(qRound(caption_->theme().px(canvas_.presenting() ? (wordy ? 176 : 130)
                                                         : wordy              ? 118
                                                                              : 80)));
    const int count = static_cast<int>(session_.lesson().steps.size());
    const QSignalBlocker quiet(scrubber_);
    scrubber_->setRange(0, count - 1);
    scrubber_->setValue(session_.stepIndex());
    counter_->setText(QString("%1 / %2").arg(session_.stepIndex() + 1).arg(count));
    const Step step = session_.shownStep();
    title_->setText(step.title);
    caption_->setAccessibleDescription(
        QStringList{step.remark, step.caption, withoutTints(step.formula.join(' ')), step.more}.join(' ').simplified());
    caption_->update();
}

} // namespace stablab
