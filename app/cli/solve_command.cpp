#include "app/cli/command.h"
#include "app/cli/console.h"
#include "app/cli/input.h"
#include "app/cli/solving.h"

#include <cstdlib>

namespace stablab {
namespace {

void runSolve(const Arguments& arguments) {
    const QString path = arguments.onlyOperand("FILE");
    const SolveRequest request(arguments);
    const DrawingFile file = loadWithNotices(path, arguments);
    const SolveReport report = solveFile(file, path, request);
    print(arguments.has("json") ? resultJson(report) : resultSummary(report).toUtf8());
    // Skip the destructors: the output is flushed, and freeing the exact numbers takes as long as computing them.
    std::_Exit(EXIT_SUCCESS);
}

} // namespace

Command solveCommand() {
    std::vector<OptionSpec> options = solveOptions();
    options.push_back({{"json"}, "", "print the whole result as JSON"});
    return {"solve",
            "FILE [options]",
            "Solve the LP of a drawing and round it.",
            "FILE is a .stab, CSV, TSV, text or Ipe file, or - for standard input.\n"
            "With no threshold given, the best are taken. With one of two, nets takes\n1 - T for the other, and "
            "segments the best.",
            {"solve segments.stab --exact", "solve segments.stab --method segments --tau-x 1/3 --tau-y 0.5 --json"},
            options,
            runSolve};
}

} // namespace stablab
