#pragma once

#include "app/cli/arguments.h"

namespace stablab {

struct Command {
    QString name;
    QString operands;
    QString summary;
    /// More help, after the options.
    QString details;
    QStringList examples;
    std::vector<OptionSpec> options;
    /// Throws UsageError, FileError or SolverError.
    void (*run)(const Arguments&) = nullptr;
    /// If `run` is null, this names the helper program that parses the command's options and does its work.
    const char* helper = nullptr;
};

Command solveCommand();
Command exportOutline();
Command generateCommand();
Command markCommand();
Command searchCommand();
Command theoryCommand();

} // namespace stablab
