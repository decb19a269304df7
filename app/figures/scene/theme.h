#pragma once

#include "app/figures/scene/scene.h"
#include "geometry/axis.h"

namespace stablab {

/// Colours and sizes of every picture. The hues come from the Okabe–Ito palette, which colour-blind people can tell
/// apart.
struct Theme {
    QColor paper;
    QColor panel;
    QColor ink;
    QColor softInk;
    QColor grid;
    /// One hue for all that is vertical, one for all that is horizontal.
    PerAxis<QColor> hue;
    QColor alarm;
    QColor optimum;
    QColor selection;
    QColor highlight;
    /// Multiplies all type and line widths.
    double scale = 1;
    bool stackFractions = false;
    /// For a projector, which washes out what is small or faint.
    bool backRow = false;
    /// For print: no type is smaller, so labels thin out where they would shrink.
    double smallestType = 0;
    /// Of the bar for the value 1.
    double barLength = 72;

    static Theme light();
    static Theme dark();
    /// For exports.
    static Theme print();

    double px(double length) const { return length * scale; }
    double type(double size) const { return std::max(px(size), smallestType); }
    TextStyle text(double size, Align align = Align::Left, bool bold = false) const {
        return {type(size), ink, align, bold};
    }
    TextStyle softText(double size, Align align = Align::Left) const { return {type(size), softInk, align}; }
    /// From 0, the best, to 1, the worst. Its lightness changes steadily, so it also reads in grey.
    QColor heat(double t) const;
};

} // namespace stablab
