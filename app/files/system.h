#pragma once

#include <QtGlobal>

namespace stablab {

/// Platform-specific code takes a System where it can, in place of #ifdef, so that every branch is compiled and tested
/// on every platform.
enum class System { Linux, Windows, Mac };

#if defined(Q_OS_WIN)
inline constexpr System thisSystem = System::Windows;
#elif defined(Q_OS_MACOS)
inline constexpr System thisSystem = System::Mac;
#else
inline constexpr System thisSystem = System::Linux;
#endif

/// Call this on `main`'s exit status, after the application object is destroyed. On Windows it terminates the process:
/// an ordinary exit kills threads that are still finishing, and MinGW's libraries then deadlock on a lock that one of
/// those threads held. Elsewhere it returns `status`.
int leaveWith(int status);

} // namespace stablab
