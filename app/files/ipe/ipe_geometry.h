#pragma once

#include "app/files/drawing.h"
#include "geometry/outline.h"

namespace stablab {

// Ipe's numbers, matrices and paths. Ipe computes in floating point and saves about six digits, and these functions
// recover the exact values that were meant. Lengths are in Ipe's points. The parsing functions throw NumberError.

inline constexpr int ipePointsPerUnit = 64;

/// Each takes an attribute's text, which may be empty.
AffineMap ipeMatrix(QStringView text);
Point ipePosition(QStringView text);

/// Removes floating-point noise from a product of matrices, such as the 6e-17 in a rotation by 90°.
AffineMap withoutResidue(const AffineMap& matrix);

/// Returns the part of the matrix that applies to an object, according to its `transformations` attribute.
AffineMap obeyedPart(const AffineMap& matrix, QStringView transformations);

struct IpeSubpath {
    enum class Form { Polygon, Ellipse, Curve };
    Form form = Form::Polygon;
    /// For an ellipse, points sampled along it. For any other curve, the content is meaningless.
    Outline corners;
    bool closed = false;
};
std::vector<IpeSubpath> ipeSubpaths(const QString& data);

/// Applies the matrix. If it does not preserve the axes, coordinates that are nearly equal are made exactly equal.
Outline transformed(Outline corners, const AffineMap& matrix);

/// Encodes the exact box and the label for an object's `custom` attribute, since Ipe rounds coordinates.
QString ipeAnnotation(const DrawnShape& shape);
/// Nothing if the attribute is not such an annotation. The box is in points.
std::optional<DrawnShape> readIpeAnnotation(const QString& custom);

/// Returns `drawn`, with each coordinate and length snapped to that of `meant` if Ipe's rounding explains the
/// difference.
Shape restoredTo(const Shape& drawn, const Shape& meant);
/// Snaps `drawn` to a unit square if it differs from one only by Ipe's rounding. Otherwise returns it unchanged.
Shape withUnitSides(const Shape& drawn);

} // namespace stablab
