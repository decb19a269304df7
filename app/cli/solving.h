#pragma once

#include "app/cli/arguments.h"
#include "app/files/drawing_file.h"
#include "solver/exact/optimum.h"
#include "solver/rounding/solved_lp.h"

// What `solve` and `export` share.

namespace stablab {

inline constexpr double standardCbcSeconds = 60;

std::vector<OptionSpec> solveOptions();

struct SolveRequest {
    /// Reading the options starts the time limit.
    explicit SolveRequest(const Arguments& arguments);

    const Method* method = nullptr;
    PerAxis<std::optional<double>> tau;
    std::optional<std::uint64_t> seed;
    /// If set, random thresholds come from the best distribution on a grid of this size, not from the paper's.
    std::optional<int> randomGrid;
    bool prune = false;
    /// Empty if --solution is not given.
    std::optional<SolutionKind> solution;
    bool exact = false;
    double gap = 0;
    std::optional<double> seconds;
    Stop::Clock::time_point started = Stop::Clock::now();
};

/// All that `solve` prints.
struct SolveReport {
    SolvedLp solved;
    Rounding rounding;
    std::optional<Optimum> optimum;
    /// Why the optimum is not proven.
    QString shortfall;
};

/// Throws FileError, naming the first shape that no line stabs.
void requireFeasible(const Incidence& incidence, const DrawingFile& file, const QString& path);

/// Throws FileError if the drawing's pins cannot be used, and UsageError if it is too large for the solution asked for.
/// `name` begins the message.
void requireChoice(const Drawing& drawing, const QString& name, const SolveRequest& request);
/// `saved` is the kind of solution to use if the request names none.
SolveReport solveFile(const DrawingFile& file, const QString& path, const SolveRequest& request,
                      SolutionKind saved = SolutionKind::Corner);

/// Format the result as JSON, and as a summary for people to read.
QByteArray resultJson(const SolveReport& report);
QString resultSummary(const SolveReport& report);

} // namespace stablab
