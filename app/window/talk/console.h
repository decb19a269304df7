#pragma once

#include "app/figures/export/lecture_slides.h"
#include "app/jobs/latest_job.h"
#include "app/window/lecture/presentation.h"

#include <QElapsedTimer>

class QLabel;
class QPlainTextEdit;

namespace stablab {

/// What the speaker sees on the laptop: the projector's picture, what comes next, the notes and a clock.
class Console : public QWidget {
public:
    Console(const Workspace& workspace, const Presentation& presentation, const QElapsedTimer& clock,
            const QString& keys);

private:
    void showSlide();
    void tick();
    Scene nextScene() const;

    Workspace w_;
    const Presentation& presentation_;
    const QElapsedTimer& clock_;
    QLabel* now_;
    QLabel* next_;
    QLabel* time_;
    QPlainTextEdit* notes_;
    std::shared_ptr<const WorkedSlide> following_;
    bool nextIsOld_ = true;
    QTimer ticker_;
    LatestJob job_;
};

} // namespace stablab
