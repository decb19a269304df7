#include "app/window/panels/rounding_panel.h"

#include "app/figures/scene/typeset.h"
#include "app/files/phrases.h"
#include "app/teaching/method_wording.h"
#include "app/window/controls/controls.h"
#include "app/window/panels/advice.h"
#include "app/window/panels/cost_view.h"
#include "app/window/panels/score_view.h"
#include "app/window/panels/threshold_controls.h"

#include <QComboBox>
#include <QFrame>
#include <QLabel>
#include <QProgressBar>
#include <QPushButton>
#include <QToolButton>
#include <QVBoxLayout>

namespace stablab {
namespace {

/// The drawing's title and the start of its notes, in just the height that they need.
class TitleView : public SceneView {
public:
    explicit TitleView(const Session& session) : session_(session) {
        blendIntoWindow();
        labelled(this, "Title and notes", {});
        connect(&session.document(), &Document::drawingChanged, this, &TitleView::follow);
        connect(&session, &Session::changed, this, &TitleView::follow);
    }

protected:
    void resizeEvent(QResizeEvent* /*event*/) override { fit(); }

    void build(Scene& scene, const Theme& theme) const override {
        constexpr qsizetype mostLines = 5;
        double y = 0;
        const auto addLine = [&](const QString& text, TextStyle style) {
            style.form = TextForm::Verbatim;
            scene.text({1, y + 0.6 * style.size}, elided(text, style, scene.frame.width() - 2), style);
            y += 1.25 * style.size;
        };
        if (!info_.title.isEmpty()) {
            addLine(info_.title, theme.text(16, Align::Left, true));
            y += 3;
        }
        const QStringList lines =
            wrapped(info_.notes.left(600), {13, {}, Align::Left, false, TextForm::Verbatim}, scene.frame.width() - 6);
        for (qsizetype i = 0; i < std::min(lines.size(), mostLines); ++i)
            addLine(i + 1 == mostLines ? lines.mid(i).join(' ') : lines[i], theme.softText(13));
    }

private:
    /// Notes tend to say what the answer is.
    void follow() {
        const DrawingInfo& now = session_.document().drawing().info;
        const DrawingInfo shown{now.title, session_.progress().hidesAnswer() ? QString() : now.notes};
        if (std::exchange(info_, shown) != shown)
            fit();
    }

    void fit() {
        setFixedHeight(qCeil(scene().inkBounds().bottom()) + 1);
        setAccessibleDescription(info_.title + '\n' + info_.notes);
        update();
    }

    const Session& session_;
    DrawingInfo info_;
};

} // namespace

RoundingPanel::RoundingPanel(Session& session, const Actions& actions)
    : session_(session), actions_(actions), summary_(plainLabel()),
      method_(labelled(new QComboBox, "Method", "How the LP solution is rounded (M)")), answer_(new QWidget) {
    method_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    method_->addItem("Automatic");
    for (const Method* method : allMethods())
        method_->addItem(wordingOf(*method).title);
    connect(method_, &QComboBox::activated, this,
            [this](int index) { session_.choose(withMethod, index == 0 ? nullptr : allMethods()[index - 1]); });

    auto* methodRow = new QHBoxLayout;
    methodRow->addWidget(new QLabel("Method"));
    methodRow->addWidget(method_, 1);
    auto* buttons = new QHBoxLayout;
    buttons->setSpacing(3);
    auto* inner = new QVBoxLayout(answer_);
    inner->setContentsMargins({});
    inner->setSpacing(5);
    inner->addLayout(methodRow);
    inner->addWidget(new ThresholdControls(session));
    inner->addLayout(buttons);
    for (const ActionId id : {ActionId::Link, ActionId::Best, ActionId::Random, ActionId::Sweep, ActionId::Prune}) {
        QToolButton* button = buttonFor(actions[id], Qt::ToolButtonTextOnly);
        button->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
        buttons->addWidget(button);
    }
    inner->addWidget(new ScoreView(session));
    inner->addWidget(new CostView(session), 1);
    inner->addWidget(makeAdviceBox());

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(8, 6, 8, 2);
    layout->setSpacing(5);
    layout->addWidget(new TitleView(session));
    layout->addWidget(summary_);
    layout->addWidget(answer_, 1);
    layout->addStretch();
    setMinimumWidth(300);

    adviceDelay_.setSingleShot(true);
    adviceDelay_.setInterval(250);
    connect(&adviceDelay_, &QTimer::timeout, this, &RoundingPanel::refreshAdvice);
    connect(&session, &Session::changed, this, &RoundingPanel::refresh);
}

QWidget* RoundingPanel::makeAdviceBox() {
    auto* box = new QFrame;
    box->setFrameShape(QFrame::StyledPanel);
    box->setBackgroundRole(QPalette::Base);
    box->setAutoFillBackground(true);
    adviceText_ = plainLabel();
    adviceText_->setObjectName("Advice");
    adviceButton_ = labelled(new QPushButton, "Suggested command", "Does what the advice suggests");
    adviceButton_->setFocusPolicy(Qt::TabFocus);
    progress_ = labelled(new QProgressBar, "Progress", "Work is going on");
    progress_->setRange(0, 0);
    connect(adviceButton_, &QPushButton::clicked, this, [this] { adviceAction_->trigger(); });
    auto* row = new QHBoxLayout;
    row->addWidget(progress_);
    row->addWidget(adviceButton_);
    auto* layout = new QVBoxLayout(box);
    layout->setContentsMargins(6, 4, 6, 6);
    layout->addWidget(adviceText_);
    layout->addLayout(row);
    box->hide();
    return adviceBox_ = box;
}

void RoundingPanel::refresh() {
    answer_->setVisible(!session_.progress().hidesAnswer());
    if (session_.stale() || session_.document().shown() != session_.document().snapshot()) {
        adviceDelay_.start(); // A drag passes through states that are not worth a jump in the layout.
    } else {
        adviceDelay_.stop();
        refreshAdvice();
    }
    if (session_.stale())
        return;
    const Incidence& incidence = session_.solved()->incidence();
    summary_->setText(describe(incidence));
    const auto rename = [this](int index, const QString& text, const QString& tip) {
        if (method_->itemText(index) != text) {
            method_->setItemText(index, text);
            method_->setItemData(index, tip, Qt::ToolTipRole);
        }
    };
    rename(0, QString("Automatic: %1").arg(wordingOf(defaultMethod(incidence)).title),
           "The method with the best guarantee for these shapes");
    int index = 0;
    int chosen = 0;
    for (const Method* method : allMethods()) {
        const MethodWording wording = wordingOf(*method);
        const bool applies = method->appliesTo(incidence.kind);
        rename(++index,
               applies ? QString("%1 (ratio %2)").arg(wording.title, guaranteeText(method->guarantee(incidence)))
                       : QString("%1 (does not apply)").arg(wording.title),
               applies ? wording.source : whyNotApplicable(*method, incidence));
        chosen = method == findMethod(session_.answer()->choices.method.toStdString()) ? index : chosen;
    }
    method_->setCurrentIndex(chosen);
}

void RoundingPanel::refreshAdvice() {
    const Advice advice = adviceFor(session_);
    adviceText_->setText(advice.text);
    adviceAction_ = advice.action == ActionId::None ? nullptr : actions_[advice.action];
    if (adviceAction_ != nullptr) {
        adviceButton_->setText(advice.action == ActionId::Line ? "Add a Line" : adviceAction_->iconText());
        adviceButton_->setToolTip(adviceAction_->toolTip());
    }
    adviceButton_->setVisible(adviceAction_ != nullptr);
    progress_->setVisible(advice.busy);
    adviceBox_->setVisible(!advice.text.isEmpty());
}

} // namespace stablab
