#pragma once

#include "app/figures/export/lecture_slides.h"
#include "app/jobs/latest_job.h"
#include "app/window/commands/workspace.h"

#include <QDateTime>

class QLabel;
class QPlainTextEdit;

namespace stablab {

/// What the speaker sees on the laptop: the projector's picture, in which all works as it does there, what comes next,
/// the notes and a clock.
class Console : public QWidget {
public:
    /// `began` must outlive it.
    Console(const Workspace& workspace, const QDateTime& began, const QString& keys);

private:
    void showSlide();
    void tick();
    Scene nextScene() const;

    const Workspace& w_;
    const QDateTime& began_;
    QLabel* next_;
    QLabel* time_;
    QPlainTextEdit* notes_;
    std::shared_ptr<const WorkedSlide> following_;
    bool nextIsOld_ = true;
    QTimer ticker_;
    LatestJob job_;
};

} // namespace stablab
