#pragma once

#include "app/figures/export/lecture_slides.h"
#include "app/jobs/latest_job.h"
#include "app/window/commands/workspace.h"

#include <QDateTime>

class QLabel;
class QPlainTextEdit;

namespace stablab {

/// The speaker's window on the laptop. It shows an interactive mirror of the projector, the next frame, the notes and a
/// clock.
class Console : public QWidget {
public:
    /// `began` must outlive the console.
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
