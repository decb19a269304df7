#pragma once

#include "app/model/solving/session.h"
#include "app/window/controls/actions.h"

#include <QWidget>

class QComboBox;
class QLabel;
class QProgressBar;
class QPushButton;

namespace stablab {

/// The panel beside the canvas: the method, the thresholds, the score and the cost plot.
class RoundingPanel : public QWidget {
public:
    RoundingPanel(Session& session, const Actions& actions);

private:
    QWidget* makeAdviceBox();
    void refresh();
    void refreshAdvice();

    Session& session_;
    const Actions& actions_;
    QLabel* summary_;
    QComboBox* method_;
    /// All that would give the answer away during "Try it yourself".
    QWidget* answer_;
    QWidget* adviceBox_ = nullptr;
    QLabel* adviceText_ = nullptr;
    QPushButton* adviceButton_ = nullptr;
    QProgressBar* progress_ = nullptr;
    QAction* adviceAction_ = nullptr;
    QTimer adviceDelay_;
};

} // namespace stablab
