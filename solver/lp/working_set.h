#pragma once

#include "solver/lp/guess.h"
#include "solver/lp/simplex.h"

namespace stablab {

/// Solves the LP with Clp on the shapes and lines that matter, and adds others only as they turn out to be violated or
/// worth their weight. So the matrix of a large instance is never built, and the end is still a proven optimum of the
/// whole.
class WorkingSet {
public:
    /// The incidence must outlive this.
    WorkingSet(const Incidence& incidence, const Stop& stop);

    /// Starts with what a good guess uses or nearly uses, and from its values. False if even that is too large.
    bool seed(const Guess& guess);
    /// Adds what is missing and solves again. False if nothing was missing, or if it was stopped.
    bool improve();
    const Guess& guess() const { return guess_; }

private:
    void addRunningSums(const LineSet& lines);
    void addLines(const LineSet& lines);
    void addShapes(const std::vector<ShapeId>& shapes);
    LineSet overloadedLines() const;
    void readSolution();

    const Incidence& incidence_;
    Stop stop_;
    Simplex simplex_;
    Guess guess_;
    /// The first columns. Each holds its line's value plus those of the lines before it in this set, so that a shape's
    /// row has two entries for all of them on one axis. The first rows keep the values from being negative.
    LineSet summed_;
    /// The lines of the other columns, which hold plain values.
    LineSet plain_;
    int firstShapeRow_ = 0;
    std::vector<ShapeId> shapeOfRow_;
    PerShape<char> hasRow_;
    std::vector<LineRef> lineOfColumn_;
    /// −1 for a line that has none.
    PerAxis<PerLine<int>> columnOf_;
};

} // namespace stablab
