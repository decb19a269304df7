#pragma once

#include "app/figures/charts/chart.h"
#include "app/figures/drawing/framing.h"
#include "app/figures/web/parts.h"

namespace stablab {

/// The theme for web pages. Its fonts are at least 14 scene pixels, which page.css displays at 12 CSS pixels or more.
Theme webTheme();

/// The layout of one drawing's pictures on a web page. Unless the drawing has many shapes, they fit a phone's screen.
struct WebFrame {
    /// A task needs no room for bars.
    enum class Use { Lesson, Task };
    WebFrame(const Drawing& drawing, Use use);

    struct Scenes {
        StoredScene picture;
        int legend = 0;
        /// The index of the text that says which lines are taken.
        int taken = 0;
        ChartControls controls;
        bool chart = false;

        QJsonObject toJson() const {
            return {{"picture", picture.id}, {"legend", legend}, {"taken", taken}, {"chart", chart}};
        }
    };
    Scenes scenesOf(const Picture& picture, WebParts& parts) const;
    /// Only the shapes' numbers, to lay over any of its pictures. Empty if there are too many.
    Scene numbersOf(const Drawing& drawing) const;
    /// The numbered shapes and the given lines.
    Scene taskOf(const Drawing& drawing) const;

    Theme theme = webTheme();
    Framing framing;
    PictureLayout layout;
    Viewport viewport;
};

} // namespace stablab
