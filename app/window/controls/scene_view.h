#pragma once

#include "app/figures/scene/theme.h"

#include <QImage>
#include <QWidget>

#include <functional>

namespace stablab {

/// The light or the dark theme, whichever goes with a palette.
Theme themeFor(const QPalette& palette);

/// How much larger a widget's type is than the usual. The bar and the panel of a large window have larger type, and
/// their controls and gaps grow with it.
double zoomOf(const QWidget& widget);
/// Gives a widget and all within it larger type and wider gaps. A zoom of 1 takes that back.
void setZoom(QWidget& widget, double zoom);

/// A widget that shows a Scene, which it builds anew for each repaint.
class SceneView : public QWidget {
public:
    using Builder = std::function<void(Scene&, const Theme&)>;
    explicit SceneView(Builder builder = {}, QWidget* parent = nullptr);

    Scene scene() const;
    virtual Theme theme() const;
    /// A scale above 1 enlarges text and lines for a projector, and raises the contrast of faint colours.
    void setScale(double scale);
    /// Uses the window's background colour instead of the theme's paper colour, and the zoom of the widgets around it.
    void blendIntoWindow() { blends_ = true; }

protected:
    /// Fills `scene`, whose frame and background are already set.
    virtual void build(Scene& scene, const Theme& theme) const;
    void paintEvent(QPaintEvent* event) override;
    void paint(const Scene& scene);
    /// The image that was painted last.
    const QImage& image() const { return image_; }

private:
    Builder builder_;
    QImage image_;
    double scale_ = 1;
    bool blends_ = false;
};

} // namespace stablab
