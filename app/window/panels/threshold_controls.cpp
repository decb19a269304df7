#include "app/window/panels/threshold_controls.h"

#include "app/files/phrases.h"
#include "app/window/controls/controls.h"
#include "app/window/controls/number_box.h"
#include "app/window/panels/tau_slider.h"

#include <QEvent>
#include <QGridLayout>
#include <QLabel>

namespace stablab {

ThresholdControls::ThresholdControls(Session& session) {
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins({});
    grid->setSpacing(2);
    for (const Axis axis : axes) {
        const QString name = QString("Threshold ") + axisName(axis);
        const QString meaning =
            byAxis(axis, "The threshold of the vertical lines", "The threshold of the horizontal lines");
        auto* label = new QLabel(richText(tauName(axis)));
        auto* slider = labelled(new TauSlider(session, axis), name,
                                meaning + ". The outcome changes at the ticks; the arrow keys jump past them");
        auto* box = labelled(new NumberBox, name + " value", meaning + ". Type a number such as 0.4 or 3/8");
        const int row = axis == Axis::X ? 0 : 1;
        grid->addWidget(label, row, 0);
        grid->addWidget(slider, row, 1);
        grid->addWidget(box, row, 2);

        const auto refuse = [&session](const QString& cause) {
            emit session.document().notice(QString("The threshold stays as it was: %1.").arg(cause));
        };
        connect(box, &NumberBox::refused, this, refuse);
        connect(box, &NumberBox::stepped, this,
                [&session, axis](int direction) { session.stepThreshold(axis, direction); });
        connect(box, &NumberBox::entered, this, [&session, axis, refuse](const Rational& tau) {
            if (tau.toDouble() > 0 && tau.toDouble() < 1)
                session.choose(withThreshold, axis, tau.toDouble());
            else
                refuse("it must lie strictly between 0 and 1");
        });
        const auto refresh = [=, &session] {
            const bool used = session.answer() && uses(session.answer()->freedom, axis) &&
                              !session.solved()->incidence().spans.empty();
            for (QWidget* widget : std::initializer_list<QWidget*>{label, slider, box})
                widget->setEnabled(used);
            box->showValue(used ? thresholdText(session.rounding()->tau[axis]) : QString());
        };
        connect(&session, &Session::answerChanged, this, refresh);
        refresh();
    }
    grid->setColumnStretch(1, 1);
    fitBoxes();
}

void ThresholdControls::changeEvent(QEvent* event) {
    if (event->type() == QEvent::FontChange)
        fitBoxes();
    QWidget::changeEvent(event);
}

void ThresholdControls::fitBoxes() {
    for (NumberBox* box : findChildren<NumberBox*>())
        box->setFixedWidth(fontMetrics().horizontalAdvance("0.00000") + 10);
}

} // namespace stablab
