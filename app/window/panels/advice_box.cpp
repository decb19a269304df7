#include "app/window/panels/advice_box.h"

#include "app/window/controls/controls.h"
#include "app/window/panels/advice.h"

#include <QLabel>
#include <QPushButton>
#include <QVBoxLayout>

namespace stablab {

AdviceBox::AdviceBox(Workspace& workspace)
    : w_(workspace), text_(plainLabel()),
      button_(labelled(new QPushButton, "Suggested command", "Does what the advice suggests")) {
    text_->setObjectName("Advice");
    text_->setForegroundRole(QPalette::PlaceholderText);
    button_->setFocusPolicy(Qt::TabFocus);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(4);
    column->addWidget(text_);
    column->addWidget(button_, 0, Qt::AlignLeft);
    hide();
    delay_.setSingleShot(true);
    delay_.setInterval(250);
    connect(button_, &QPushButton::clicked, this, [this] { action_->trigger(); });
    connect(&delay_, &QTimer::timeout, this, &AdviceBox::refresh);
    connect(&w_.session, &Session::changed, this, [this] {
        // A drag passes through states that are not worth a message.
        if (w_.session.stale() || w_.document.shown() != w_.document.snapshot())
            return delay_.start();
        delay_.stop();
        refresh();
    });
}

void AdviceBox::refresh() {
    const Advice advice = w_.session.progress().hidesAnswer() ? Advice() : adviceFor(w_.session);
    text_->setText(advice.text);
    action_ = advice.action == ActionId::None ? nullptr : w_.actions[advice.action];
    if (action_ != nullptr) {
        button_->setText(advice.action == ActionId::Line ? "Add a Line" : action_->iconText());
        button_->setToolTip(action_->toolTip());
    }
    button_->setVisible(action_ != nullptr);
    setVisible(!advice.text.isEmpty());
}

} // namespace stablab
