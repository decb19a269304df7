#include "tests/support/testing.h"

#ifdef Q_OS_WIN
#include <windows.h>
#else
#include <csignal>
#endif

namespace stablab {

bool crash(qint64 processId) {
#ifdef Q_OS_WIN
    HANDLE process = OpenProcess(PROCESS_TERMINATE, FALSE, static_cast<DWORD>(processId));
    return TerminateProcess(process, EXCEPTION_ACCESS_VIOLATION) && CloseHandle(process);
#else
    return kill(static_cast<pid_t>(processId), SIGABRT) == 0;
#endif
}

} // namespace stablab
