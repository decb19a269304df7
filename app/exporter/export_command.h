#pragma once

#include "app/cli/command.h"

namespace stablab {

Command exportCommand();

} // namespace stablab
