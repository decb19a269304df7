#pragma once

#include "app/figures/drawing/slide_layout.h"
#include "app/window/commands/workspace.h"

#include <QWidget>

namespace stablab {

/// What a talk has besides the slide itself: the two sliders, or the answers to a question, at the foot of the column
/// of words. It also gives the canvas those words to draw.
class TalkControls : public QWidget {
public:
    explicit TalkControls(Workspace& workspace);

    void placeIn(const SlideLayout& layout);

private:
    bool showsSliders() const;
    SlideWords words() const;

    Workspace& w_;
    QWidget* sliders_;
};

} // namespace stablab
