#pragma once

#include "app/window/panels/threshold_binding.h"

#include <QWidget>

namespace stablab {

/// The τx and τy sliders with their number boxes. Their size follows the font.
class ThresholdControls : public QWidget {
public:
    ThresholdControls(Session& session, ThresholdBinding::Shows shows);

protected:
    void changeEvent(QEvent* event) override;

private:
    void fitBoxes();
};

} // namespace stablab
