#include "solver/lp/simplex.h"

#include <ClpEventHandler.hpp>
#include <ClpSimplex.hpp>
#include <CoinError.hpp>

#include <algorithm>
#include <string>

namespace stablab {
namespace {

class StopHandler : public ClpEventHandler {
public:
    explicit StopHandler(Stop stop) : stop_(std::move(stop)) {}
    int event(Event which) override { return which == endOfIteration && stop_.due() ? 0 : -1; }
    ClpEventHandler* clone() const override { return new StopHandler(*this); }

private:
    Stop stop_;
};

/// COIN-OR's own exception is not a std::exception, so no caller would catch it.
template <class Work>
void translatingErrors(Work work) {
    try {
        work();
    } catch (const CoinError& error) {
        throw SolverError("Clp failed: " + error.message());
    }
}

} // namespace

void SparseVectors::close(double lowerBound, double upperBound, double objective) {
    starts.push_back(static_cast<int>(indices.size()));
    lower.push_back(lowerBound);
    upper.push_back(upperBound);
    cost.push_back(objective);
}

Simplex::Simplex(const Stop& stop) : model_(std::make_unique<ClpSimplex>()), stop_(stop) {
    model_->setLogLevel(0);
    model_->scaling(0); // Our entries are all near 1.
    model_->setPrimalTolerance(1e-9);
    model_->setDualTolerance(1e-9);
    const StopHandler handler(stop);
    model_->passInEventHandler(&handler);
}

Simplex::~Simplex() = default;

void Simplex::addColumns(const SparseVectors& columns) {
    model_->addColumns(columns.count(), columns.lower.data(), columns.upper.data(), columns.cost.data(),
                       columns.starts.data(), columns.indices.data(), columns.entries.data());
}

void Simplex::addRows(const SparseVectors& rows) {
    model_->addRows(rows.count(), rows.lower.data(), rows.upper.data(), rows.starts.data(), rows.indices.data(),
                    rows.entries.data());
}

void Simplex::setCost(int column, double cost) {
    model_->setObjectiveCoefficient(column, cost);
}

void Simplex::setColumnBounds(int column, double lower, double upper) {
    model_->setColumnBounds(column, lower, upper);
}

void Simplex::setRowBounds(int row, double lower, double upper) {
    model_->setRowBounds(row, lower, upper);
}

void Simplex::perturb() {
    constexpr int always = 50;
    model_->setPerturbation(always);
}

bool Simplex::solveDual() {
    translatingErrors([&] { model_->dual(); });
    return finished();
}

bool Simplex::solvePrimal() {
    translatingErrors([&] { model_->primal(); });
    return finished();
}

bool Simplex::solveFrom(const std::vector<double>& values) {
    constexpr int valuesPass = 1;
    std::copy(values.begin(), values.end(), model_->primalColumnSolution());
    translatingErrors([&] { model_->primal(valuesPass); });
    return finished();
}

bool Simplex::finished() {
    if (!model_->isProvenOptimal() && !stop_.due())
        translatingErrors([&] { model_->primal(); }); // A further primal solve usually gets past numerical trouble.
    if (!model_->isProvenOptimal() && !stop_.due())
        throw SolverError("Clp found no optimum (status " + std::to_string(model_->status()) + ")");
    return model_->isProvenOptimal();
}

double Simplex::objective() const {
    return model_->objectiveValue();
}

std::span<const double> Simplex::values() const {
    return {model_->primalColumnSolution(), static_cast<std::size_t>(model_->numberColumns())};
}

std::span<const double> Simplex::duals() const {
    return {model_->dualRowSolution(), static_cast<std::size_t>(model_->numberRows())};
}

} // namespace stablab
