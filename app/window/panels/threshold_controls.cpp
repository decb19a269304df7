#include "app/window/panels/threshold_controls.h"

#include "app/files/phrases.h"
#include "app/window/controls/controls.h"
#include "app/window/controls/number_box.h"
#include "app/window/controls/scene_view.h"
#include "app/window/panels/tau_slider.h"

#include <QEvent>
#include <QGridLayout>
#include <QLabel>

namespace stablab {

ThresholdControls::ThresholdControls(Session& session, ThresholdBinding::Shows shows) {
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins({});
    grid->setSpacing(7);
    for (const Axis axis : axes) {
        const QString name = QString("Threshold ") + axisName(axis);
        const QString meaning =
            byAxis(axis, "The threshold of the vertical lines", "The threshold of the horizontal lines");
        const ThresholdBinding threshold(session, axis, shows);
        auto* label = new SceneView([this, threshold](Scene& scene, const Theme& theme) {
            scene.text({0, scene.frame.center().y() - 2}, tauName(threshold.axis()),
                       {1.1 * fontInfo().pixelSize(), threshold.value() ? theme.hue[threshold.axis()] : theme.edge});
        });
        label->blendIntoWindow();
        auto* slider = labelled(new TauSlider(threshold), name,
                                meaning + ". The outcome changes at the ticks; the arrow keys jump past them");
        auto* box = labelled(new NumberBox, name + " value", meaning + ". Type a number such as 0.4 or 3/8");
        box->setAlignment(Qt::AlignCenter);
        box->setPlaceholderText("–");
        const int row = axis == Axis::X ? 0 : 1;
        grid->addWidget(label, row, 0);
        grid->addWidget(slider, row, 1);
        grid->addWidget(box, row, 2);

        const auto refuse = [&session](const QString& cause) {
            emit session.document().notice(QString("The threshold stays as it was: %1.").arg(cause));
        };
        connect(box, &NumberBox::refused, this, refuse);
        connect(box, &NumberBox::stepped, this, [threshold](int direction) { threshold.step(direction); });
        connect(box, &NumberBox::entered, this, [threshold, refuse](const Rational& tau) {
            if (tau.toDouble() > 0 && tau.toDouble() < 1)
                threshold.set(tau.toDouble());
            else
                refuse("it must lie strictly between 0 and 1");
        });
        const auto refresh = [=] {
            const std::optional<double> tau = threshold.value();
            slider->setEnabled(tau.has_value());
            box->setEnabled(tau.has_value());
            box->showValue(tau ? thresholdText(*tau) : QString());
            label->update();
        };
        connect(&session, &Session::changed, this, refresh);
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
        box->setFixedWidth(fontMetrics().horizontalAdvance("0.000") + 18);
    for (QWidget* label : findChildren<QWidget*>(Qt::FindDirectChildrenOnly))
        if (dynamic_cast<SceneView*>(label) != nullptr)
            label->setFixedWidth(qRound(1.4 * fontInfo().pixelSize()));
}

} // namespace stablab
