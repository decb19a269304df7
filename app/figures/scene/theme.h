#pragma once

#include "app/figures/scene/scene.h"
#include "geometry/axis.h"

namespace stablab {

/// The sizes of type, in pixels. Widgets and scenes both take theirs from here.
namespace typeSize {
inline constexpr int note = 12;
inline constexpr int label = 13;
inline constexpr int text = 15;
inline constexpr int heading = 20;
inline constexpr int figure = 32;
} // namespace typeSize

/// The sizes of controls, in pixels. The gaps between things are 4, 8, 12, 16 or 24.
inline constexpr int controlHeight = 32;
inline constexpr int controlRadius = 6;

/// The colours of the window and of every picture, and how large a picture's marks are. Text in any of the inks has
/// a contrast of at least 4.5 on `paper` and on `panel`. Colour-blind people can tell the two hues apart.
struct Theme {
    QColor paper;
    QColor panel;
    /// Buttons and fields, which stand on a panel.
    QColor raised;
    /// Dividing lines, the grid and the selected row.
    QColor grid;
    /// The outline of an input field, and of a muted shape. Its contrast ratio is at least 3.
    QColor edge;
    /// The inside of a shape.
    QColor body;
    QColor ink;
    QColor softInk;
    /// One hue for all that is vertical, one for all that is horizontal.
    PerAxis<QColor> hue;
    PerAxis<QColor> tint;
    QColor alarm;
    QColor optimum;
    QColor optimumTint;
    QColor selection;
    QColor highlight;
    /// Multiplies all type and line widths.
    double scale = 1;
    bool stackFractions = false;
    /// For slides and projectors: labels are larger, lines are heavier, and there is less space around the plot.
    bool backRow = false;
    /// Whether drag handles are drawn. Printed output has none.
    bool handles = true;
    /// The minimum font size, for print. Labels that do not fit at this size are omitted.
    double smallestType = 0;
    /// The depth of a margin, which is the length of the bar for the value 1.
    double barLength = 140;

    static Theme light();
    static Theme dark();
    /// For exports.
    static Theme print();

    double px(double length) const { return length * scale; }
    double type(double size) const { return std::max(px(size), smallestType); }
    /// The size of the numbers in and around a drawing.
    double labelSize() const { return type(backRow ? 16 : typeSize::label); }
    TextStyle text(double size, Align align = Align::Left, bool bold = false) const {
        return {type(size), ink, align, bold};
    }
    TextStyle softText(double size, Align align = Align::Left) const { return {type(size), softInk, align}; }
    /// The colour of a cell in a cost map. `dearness` runs from 0 for the cheapest cells, which are green, to 1 for the
    /// costliest. All but the cheapest are grey.
    QColor heat(double dearness) const;
};

} // namespace stablab
