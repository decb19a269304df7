#pragma once

#include "app/figures/charts/chart.h"
#include "app/figures/drawing/framing.h"
#include "app/figures/web/parts.h"

namespace stablab {

/// Its type is at least 14 pixels, which page.css shows at no less than 12.
Theme webTheme();

/// Where the pictures of one drawing go on a web page. Unless it has many shapes, they fit a phone at that size.
struct WebFrame {
    /// A task needs no room for bars.
    enum class Use { Lesson, Task };
    WebFrame(const Drawing& drawing, Use use);

    struct Scenes {
        StoredScene picture;
        int legend = 0;
        /// The text that says which lines are taken.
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
