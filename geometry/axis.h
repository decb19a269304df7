#pragma once

#include <array>
#include <string_view>

namespace stablab {

/// A coordinate axis. The lines of axis X are those with a fixed x, so they are the vertical ones.
enum class Axis { X, Y };

inline constexpr std::array<Axis, 2> axes{Axis::X, Axis::Y};

constexpr Axis other(Axis axis) {
    return axis == Axis::X ? Axis::Y : Axis::X;
}

/// One value for each axis.
template <class T>
struct PerAxis {
    T x{};
    T y{};

    constexpr T& operator[](Axis axis) { return axis == Axis::X ? x : y; }
    constexpr const T& operator[](Axis axis) const { return axis == Axis::X ? x : y; }
    bool operator==(const PerAxis&) const = default;

    /// The pair that has `along` on `axis` and `across` on the other axis.
    static constexpr PerAxis oriented(Axis axis, const T& along, const T& across) {
        return axis == Axis::X ? PerAxis{along, across} : PerAxis{across, along};
    }
};

constexpr const char* axisName(Axis axis) {
    return axis == Axis::X ? "x" : "y";
}

/// The direction of the axis's lines.
constexpr const char* directionName(Axis axis) {
    return axis == Axis::X ? "vertical" : "horizontal";
}

} // namespace stablab
