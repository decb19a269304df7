#include "app/files/system.h"

#ifdef Q_OS_WIN
#include <process.h>
#include <windows.h>
#endif

namespace stablab {

int leaveWith(int status) {
#ifdef Q_OS_WIN
    _cexit(); // Destroys the static objects, and flushes the streams.
    TerminateProcess(GetCurrentProcess(), static_cast<UINT>(status));
#endif
    return status;
}

} // namespace stablab
