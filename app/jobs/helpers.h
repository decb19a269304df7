#pragma once

#include <QString>

// The helper programs hold what is slow to load, so that no other command waits for it.

namespace stablab {

inline constexpr const char* cbcHelper = "stablab-cbc-worker";
inline constexpr const char* exportHelper = "stablab-export";

/// Looks for a helper program beside the running executable, then in the install directory. Requires a
/// QCoreApplication.
QString helperPath(const char* name);
/// Returns the error message for a helper program that could not be started.
QString helperFailure(const char* name);

} // namespace stablab
