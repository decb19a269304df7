#pragma once

#include "app/figures/scene/theme.h"

#include <QImage>
#include <QWidget>

#include <functional>

namespace stablab {

/// The light or the dark theme, whichever goes with a palette.
Theme themeFor(const QPalette& palette);

/// A widget that shows a Scene, which it builds anew for each repaint.
class SceneView : public QWidget {
public:
    using Builder = std::function<void(Scene&, const Theme&)>;
    explicit SceneView(Builder builder = {}, QWidget* parent = nullptr);

    Scene scene() const;
    Theme theme() const;
    /// Above 1, enlarges type and lines for a projector, and strengthens what is faint.
    void setScale(double scale);
    /// Paints on the window's colour, not on paper.
    void blendIntoWindow() { blends_ = true; }

protected:
    /// The scene's frame and background are set.
    virtual void build(Scene& scene, const Theme& theme) const;
    void paintEvent(QPaintEvent* event) override;
    void paint(const Scene& scene);
    /// What was painted last.
    const QImage& image() const { return image_; }

private:
    Builder builder_;
    QImage image_;
    double scale_ = 1;
    bool blends_ = false;
};

} // namespace stablab
