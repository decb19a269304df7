#pragma once

#include "solver/lp/guess.h"
#include "solver/lp/simplex.h"

namespace stablab {

/// Solves the LP with Clp by row and column generation. It starts with a subset of the shapes and lines, and adds
/// shapes whose constraints are violated and lines whose reduced costs are negative. The full matrix of a large
/// instance is never built, yet the final solution is optimal for the whole LP.
class WorkingSet {
public:
    /// The incidence must outlive this.
    WorkingSet(const Incidence& incidence, const Stop& stop);

    /// Loads the rows and columns that are tight or nearly tight in `guess`, and solves from its values. Returns false
    /// if even that matrix is too large.
    bool seed(const Guess& guess);
    /// Adds columns with negative reduced costs, or else violated rows, and solves again. Returns false if there was
    /// nothing to add, or if the stop was already due.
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
    /// The lines of the first columns, which hold prefix sums: each is its line's value plus the values of the earlier
    /// lines of this set on the same axis. A shape's row then needs at most two entries per axis for these lines. The
    /// first rows keep the differences, which are the lines' values, non-negative.
    LineSet summed_;
    /// The lines of the other columns, which hold plain values.
    LineSet plain_;
    int firstShapeRow_ = 0;
    std::vector<ShapeId> shapeOfRow_;
    PerShape<char> hasRow_;
    std::vector<LineRef> lineOfColumn_;
    /// Each line's column, or −1 if the line is not in the working set.
    PerAxis<PerLine<int>> columnOf_;
};

} // namespace stablab
