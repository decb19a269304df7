#pragma once

#include "app/cli/command.h"

namespace stablab {

/// Runs the command that the application's arguments name, reports any error, and returns the exit status.
int runCommandLine(const std::vector<Command (*)()>& makers, char** argv);

} // namespace stablab
