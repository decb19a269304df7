#pragma once

#include "app/files/drawing.h"
#include "geometry/outline.h"

namespace stablab {

// Ipe's numbers, matrices and paths. Ipe computes in floating point and saves about six digits, and these functions
// recover the exact values that were meant. Lengths are in Ipe's points. What parses throws NumberError.

inline constexpr int ipePointsPerUnit = 64;

/// Each takes an attribute's text, which may be empty.
AffineMap ipeMatrix(QStringView text);
Point ipePosition(QStringView text);

/// Without what rounding has left in a product of matrices, such as the 6e-17 of a quarter turn.
AffineMap withoutResidue(const AffineMap& matrix);

/// The part of a matrix that an object obeys, by its attribute `transformations`.
AffineMap obeyedPart(const AffineMap& matrix, QStringView transformations);

struct IpeSubpath {
    enum class Form { Polygon, Ellipse, Curve };
    Form form = Form::Polygon;
    /// Of an ellipse, many points on it. Of any other curve, nothing useful.
    Outline corners;
    bool closed = false;
};
std::vector<IpeSubpath> ipeSubpaths(const QString& data);

/// Under a matrix that turns them obliquely, corners that Ipe shows level with each other are made exactly so.
Outline transformed(Outline corners, const AffineMap& matrix);

/// What Ipe's rounded coordinates cannot hold, for an object's `custom` attribute: the exact box and the label.
QString ipeAnnotation(const DrawnShape& shape);
/// Nothing if the attribute is not such an annotation. The box is in points.
std::optional<DrawnShape> readIpeAnnotation(const QString& custom);

/// `drawn`, with each side and each length that differs from those of `meant` by no more than Ipe's rounding put right.
Shape restoredTo(const Shape& drawn, const Shape& meant);
/// A unit square if it is one but for Ipe's rounding, and otherwise as it is.
Shape withUnitSides(const Shape& drawn);

} // namespace stablab
