#pragma once

#include "app/model/solving/session.h"

#include <QWidget>

namespace stablab {

/// The τx and τy sliders with their number boxes. Their size follows the font.
class ThresholdControls : public QWidget {
public:
    explicit ThresholdControls(Session& session);

protected:
    void changeEvent(QEvent* event) override;

private:
    void fitBoxes();
};

} // namespace stablab
