#pragma once

#include "app/figures/charts/chart.h"
#include "app/figures/drawing/framing.h"
#include "app/figures/web/parts.h"

namespace stablab {

/// Where all the pictures of one drawing go on a web page: small enough for a phone, and scaled up elsewhere.
struct WebFrame {
    explicit WebFrame(const Drawing& drawing);

    struct Scenes {
        StoredScene picture;
        int legend = 0;
        ChartControls controls;

        QJsonObject toJson() const { return {{"picture", picture.id}, {"legend", legend}}; }
    };
    Scenes scenesOf(const Picture& picture, WebParts& parts) const;

    Theme theme;
    Framing framing;
    PictureLayout layout;
    Viewport viewport;
};

/// Try It: the shapes, and each place for a line with what it stabs and costs. It says nothing of a solution.
QJsonObject taskJson(const Drawing& drawing, const WebFrame& frame, WebParts& parts);

} // namespace stablab
