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

} // namespace stablab
