#pragma once

#include "app/window/lecture/stage.h"

namespace stablab {

/// A lecture being given: where it stands, and what the next press of a clicker does. It works on a copy, so nothing
/// that happens on the projector changes a file.
class Presentation : public QObject {
    Q_OBJECT
public:
    Presentation(const Workspace& workspace, Stage& stage, Lecture lecture);

    const Lecture& lecture() const { return lecture_; }
    int index() const { return index_; }
    /// At its first step, or at `view` if that is given.
    void show(int index, const std::optional<ViewState>& view = {});
    /// Through the steps, and from the last into the next slide; or back.
    void advance(int direction);
    /// Whether the next press leaves this slide.
    bool atSlideEnd() const;
    bool atEnd() const { return index_ + 1 == lecture_.count() && !w_.session.stale() && atSlideEnd(); }
    /// Drops the live edits and thresholds of this slide.
    void resetSlide();
    /// Each slide's drawing as it has been edited live, by its index.
    std::map<int, Document::Snapshot> liveEdits() const;

signals:
    void slideShown();

private:
    bool stepsThrough() const;

    Workspace w_;
    Stage& stage_;
    Lecture lecture_;
    int index_ = -1;
    /// Of the slides that have been left.
    std::map<int, std::pair<Document::Snapshot, ViewState>> left_;
    /// Presses that came while the slide was still being solved.
    int pending_ = 0;
};

} // namespace stablab
