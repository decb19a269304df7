#include "app/window/panels/threshold_panel.h"

#include "app/teaching/method_wording.h"
#include "app/window/controls/controls.h"
#include "app/window/controls/icons.h"
#include "app/window/controls/scene_view.h"
#include "app/window/panels/threshold_controls.h"

#include <QAbstractItemView>
#include <QBoxLayout>
#include <QComboBox>
#include <QToolButton>

namespace stablab {

ThresholdPanel::ThresholdPanel(Workspace& workspace)
    : session_(workspace.session), method_(labelled(new QComboBox, "Method", "How the LP's solution is rounded (M)")) {
    method_->setFrame(false);
    method_->setFocusPolicy(Qt::TabFocus);
    method_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    method_->view()->setMinimumWidth(280);
    method_->addItem("Automatic");
    for (const Method* method : allMethods())
        method_->addItem(wordingOf(*method).title);
    connect(method_, &QComboBox::activated, this,
            [this](int index) { session_.choose(withMethod, index == 0 ? nullptr : allMethods()[index - 1]); });
    auto* heading = new SceneView([](Scene& scene, const Theme& theme) {
        scene.text({0, scene.frame.center().y()}, "Thresholds", theme.text(typeSize::text, Align::Left, true));
    });
    heading->blendIntoWindow();
    auto* top = new QHBoxLayout;
    top->addWidget(heading, 1);
    top->addWidget(method_, 2);

    const Actions& actions = workspace.actions;
    auto* buttons = new QHBoxLayout;
    buttons->setSpacing(8);
    for (const ActionId id : {ActionId::Best, ActionId::Random, ActionId::Link}) {
        QToolButton* button = buttonFor(actions[id], Qt::ToolButtonTextOnly);
        button->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        buttons->addWidget(button, id == ActionId::Best ? 9 : 7);
    }
    buttons->addWidget(
        menuButton(ellipsisIcon(), "More commands",
                   "Enlarge the cost map, try all thresholds, drop spare lines, play the steps, or predict them",
                   {actions[ActionId::LargeMap], actions[ActionId::Sweep], actions[ActionId::Prune], nullptr,
                    actions[ActionId::Play], actions[ActionId::Predict]}));

    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(4);
    column->addStretch(1);
    column->addLayout(top);
    column->addStretch(1);
    column->addWidget(new ThresholdControls(session_, ThresholdBinding::Shows::ThePicture));
    column->addSpacing(6);
    column->addStretch(1);
    column->addLayout(buttons);
    connect(&session_, &Session::answerChanged, this, &ThresholdPanel::refreshMethods);
    connect(&session_, &Session::changed, this, [this] {
        setEnabled(session_.deck().slide().showsDrawing());
        method_->setEnabled(!session_.progress().hidesAnswer());
    });
}

void ThresholdPanel::refreshMethods() {
    if (session_.stale())
        return;
    const Incidence& incidence = session_.solved()->incidence();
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
               applies ? QString("By %1").arg(wording.source) : whyNotApplicable(*method, incidence));
        chosen = method == findMethod(session_.answer()->choices.method.toStdString()) ? index : chosen;
    }
    method_->setCurrentIndex(chosen);
    method_->setProperty("summary", "Method: " + wordingOf(session_.answer()->method()).title);
    method_->update();
}

} // namespace stablab
