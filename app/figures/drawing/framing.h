#pragma once

#include "app/figures/drawing/picture.h"

namespace stablab {

/// Whether a long, thin drawing may be stretched to the page.
enum class Proportions { Fitted, True };

/// Shows a whole drawing in a figure that does not pan or zoom.
class Framing {
public:
    explicit Framing(const Drawing& drawing, Proportions proportions = Proportions::Fitted);

    /// The plot takes the drawing's proportions, within limits that leave room for the margins' labels and the legend.
    QSizeF plotSize(QSizeF most, QSizeF least) const;
    /// Returns a layout without a legend, centred in `area`. Its plot takes at least 3/5 of the available width and
    /// height.
    PictureLayout layoutIn(const QRectF& area, const Theme& theme) const;
    Viewport viewportIn(const PictureLayout& layout) const { return {layout.plot, region_, stretch_}; }
    Viewport addPicture(Scene& scene, const Picture& picture, const PictureLayout& layout, const Theme& theme) const;

private:
    double stretch_;
    QRectF region_;
};

} // namespace stablab
