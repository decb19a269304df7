#pragma once

#include "geometry/stabbing.h"

#include <QByteArray>
#include <QString>

namespace stablab {

inline constexpr int maxShapes = 250'000;
inline constexpr int maxLines = 250'000;
inline constexpr int maxPins = 2000;

/// The members of a JSON object that this version does not know, as JSON text, kept so that saving loses nothing.
using UnknownKeys = QByteArray;

struct DrawnShape {
    Shape box;
    QString label;
    UnknownKeys unknown;
    bool operator==(const DrawnShape&) const = default;
};

struct DrawnLine {
    Axis axis = Axis::X;
    Rational at;
    Rational weight = 1;
    UnknownKeys unknown;
    bool operator==(const DrawnLine&) const = default;
};

/// The index of a given line in `Drawing::lines`. Unlike a LineId, it does not depend on the line's coordinate.
using ListedId = Id<struct ListedTag>;

/// The lines that a student has placed in Try It: the `attempt` of a .stab file.
struct OwnLines {
    LinePositions lines;
    UnknownKeys unknown;
    /// The JSON text of an `attempt` that could not be parsed. It is saved again as long as there are no lines.
    QByteArray unread;

    std::size_t size() const { return lines.x.size() + lines.y.size(); }
    bool operator==(const OwnLines&) const = default;
};

/// Fixes the LP value of the candidate line or the given line at one position.
struct DrawnPin {
    Axis axis = Axis::X;
    Rational at;
    Rational value;
    UnknownKeys unknown;

    bool operator==(const DrawnPin&) const = default;
};

/// The `pins` of a .stab file. Each lies on a line of its drawing, and together they leave the LP feasible.
struct DrawnPins {
    std::vector<DrawnPin> list;
    UnknownKeys unknown;
    /// The JSON text of `pins`, if the pins could not be used. It is kept until the drawing is edited.
    QByteArray unread;
    /// Why the pins could not be used. Empty if the value is not even a JSON object, and so was never meant as pins.
    QString fault;

    bool operator==(const DrawnPins&) const = default;
};

/// What a drawing holds besides its shapes and lines.
struct DrawingInfo {
    QString title;
    QString notes;
    /// Whether only the lines in `Drawing::lines` may be used. If false, that list is empty and any line may be used.
    bool discrete = false;
    UnknownKeys unknown;
    UnknownKeys unknownInLines;
    OwnLines attempt;
    DrawnPins pins;
    bool operator==(const DrawingInfo&) const = default;
};

/// An instance as its author sees it: all that is edited, undone and saved.
struct Drawing {
    DrawingInfo info;
    PerShape<DrawnShape> shapes;
    IdVector<ListedId, DrawnLine> lines;

    static Drawing of(const Instance& instance, const QString& title = {});
    Instance instance() const;
    /// Returns a copy with `boxes` as its shapes. Each shape keeps the label at its index. The pins are dropped.
    Drawing withShapes(const PerShape<Shape>& boxes) const;
    bool operator==(const Drawing&) const = default;
};

/// Whether two drawings have the same shapes and allow the same lines. Their labels, pins and notes may differ.
bool sameProblem(const Drawing& a, const Drawing& b);

/// Returns `weight`, or throws NumberError naming the limit that it breaks.
Rational checkedWeight(const Rational& weight);

} // namespace stablab
