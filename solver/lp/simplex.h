#pragma once

#include "solver/control.h"

#include <limits>
#include <memory>
#include <span>
#include <vector>

class ClpSimplex;

namespace stablab {

inline constexpr double unbounded = std::numeric_limits<double>::max();

/// Rows or columns of a sparse matrix, each with its bounds and, if it is a column, its cost.
struct SparseVectors {
    std::vector<int> starts{0};
    std::vector<int> indices;
    std::vector<double> entries;
    std::vector<double> lower;
    std::vector<double> upper;
    std::vector<double> cost;

    /// Adds an entry to the vector being built.
    void put(int index, double entry = 1) {
        indices.push_back(index);
        entries.push_back(entry);
    }
    /// Ends the vector being built.
    void close(double lowerBound, double upperBound, double objective = 0);
    int count() const { return static_cast<int>(lower.size()); }
};

/// A minimisation problem in Clp, which stays silent, leaves signal handlers alone and can be stopped.
/// The problem can grow between solves, and each solve starts from the last basis.
class Simplex {
public:
    explicit Simplex(const Stop& stop = {});
    ~Simplex();
    Simplex(const Simplex&) = delete;
    Simplex& operator=(const Simplex&) = delete;

    void addColumns(const SparseVectors& columns);
    void addRows(const SparseVectors& rows);

    void setCost(int column, double cost);
    void setColumnBounds(int column, double lower, double upper);
    void setRowBounds(int row, double lower, double upper);

    /// Guards against stalling on a degenerate problem. It can change which optimum is found.
    void perturb();

    /// Both solve functions return false if stopped, and throw SolverError if Clp finds no optimum.
    bool solveDual();
    bool solvePrimal();
    /// Solves with the primal simplex method, warm-started from the given column values (Clp's values pass).
    bool solveFrom(const std::vector<double>& values);

    double objective() const;
    std::span<const double> values() const;
    std::span<const double> duals() const;

    /// The underlying model, for operations that this class does not wrap.
    ClpSimplex& clp() { return *model_; }

private:
    bool finished();

    std::unique_ptr<ClpSimplex> model_;
    Stop stop_;
};

} // namespace stablab
