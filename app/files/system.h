#pragma once

#include <QtGlobal>

namespace stablab {

/// What differs between systems takes one of these where it can, so that each is compiled and tested on all.
enum class System { Linux, Windows, Mac };

#if defined(Q_OS_WIN)
inline constexpr System thisSystem = System::Windows;
#elif defined(Q_OS_MACOS)
inline constexpr System thisSystem = System::Mac;
#else
inline constexpr System thisSystem = System::Linux;
#endif

/// What `main` returns, once its application is gone. On Windows it ends the process itself: an ordinary exit kills
/// threads that are still finishing, and MinGW's libraries then wait for ever for a lock that one of them held.
int leaveWith(int status);

} // namespace stablab
