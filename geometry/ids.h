#pragma once

#include "geometry/axis.h"

#include <compare>
#include <cstddef>
#include <utility>
#include <vector>

namespace stablab {

/// An index from 0 that cannot be confused with an index of another kind.
template <class Tag>
struct Id {
    int index = 0;

    constexpr Id() = default;
    constexpr explicit Id(int position) : index(position) {}
    constexpr explicit Id(std::size_t position) : index(static_cast<int>(position)) {}

    constexpr Id& operator++() {
        ++index;
        return *this;
    }
    constexpr Id operator+(int offset) const { return Id(index + offset); }
    constexpr Id operator-(int offset) const { return Id(index - offset); }
    auto operator<=>(const Id&) const = default;
};

/// The half-open range of ids from `first` up to, but without, `stop`.
template <class IdType>
struct IdRange {
    IdType first;
    IdType stop;

    struct Iterator {
        IdType id;
        constexpr IdType operator*() const { return id; }
        constexpr void operator++() { ++id; }
        bool operator==(const Iterator&) const = default;
    };

    constexpr Iterator begin() const { return {first}; }
    constexpr Iterator end() const { return {stop}; }
    constexpr int size() const { return stop.index - first.index; }
    constexpr bool empty() const { return first == stop; }
    constexpr bool contains(IdType id) const { return first <= id && id < stop; }
    bool operator==(const IdRange&) const = default;
};

/// A vector that only its own kind of id can index.
template <class IdType, class T>
class IdVector : public std::vector<T> {
public:
    using Base = std::vector<T>;
    using Base::Base;
    IdVector() = default;
    explicit IdVector(Base values) : Base(std::move(values)) {}

    typename Base::reference operator[](IdType id) { return Base::operator[](id.index); }
    typename Base::const_reference operator[](IdType id) const { return Base::operator[](id.index); }
    IdRange<IdType> ids() const { return {IdType(0), IdType(this->size())}; }
    int count() const { return static_cast<int>(this->size()); }
};

/// The index of a shape in its instance.
using ShapeId = Id<struct ShapeTag>;
/// The index of a candidate line among the lines of its axis, which are sorted by position.
using LineId = Id<struct LineTag>;
using LineRange = IdRange<LineId>;

template <class T>
using PerShape = IdVector<ShapeId, T>;
template <class T>
using PerLine = IdVector<LineId, T>;

/// A candidate line of either axis.
struct LineRef {
    Axis axis = Axis::X;
    LineId id;
    auto operator<=>(const LineRef&) const = default;
};

/// Some candidate lines, in order of position on each axis.
using LineSet = PerAxis<std::vector<LineId>>;

} // namespace stablab
