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
    void (*run)(const Arguments&);
    /// Whether it sets text, which takes a QGuiApplication, though never a display.
    bool needsFonts = false;
};

Command solveCommand();
Command exportCommand();
Command generateCommand();
Command markCommand();
Command searchCommand();
Command theoryCommand();

} // namespace stablab
