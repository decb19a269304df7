#pragma once

#include <QString>

// The helper programs hold what is slow to load, so that no other command waits for it.

namespace stablab {

inline constexpr const char* cbcHelper = "stablab-cbc-worker";
inline constexpr const char* exportHelper = "stablab-export";

/// Beside the running program, as in a build, or else where it is installed. It needs a QCoreApplication.
QString helperPath(const char* name);
/// The cause to give if it could not be started.
QString helperFailure(const char* name);

} // namespace stablab
