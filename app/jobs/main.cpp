// stablab-cbc-worker, the child of an OptimumProcess. It reads a request on standard input and reports on standard
// output.

#include "app/jobs/optimum_protocol.h"

#include <cstdio>
#include <cstdlib>
#include <thread>

#ifdef Q_OS_WIN
#include <fcntl.h>
#include <io.h>
#include <windows.h>
#endif

using namespace stablab;

namespace {

/// Reads no byte beyond the request, since the parent keeps the pipe open.
QByteArray readRequest() {
    constexpr qint64 largest = qint64{1} << 30;
    qint64 size = 0;
    if (std::fread(&size, sizeof size, 1, stdin) != 1 || size < 0 || size > largest)
        return {};
    QByteArray bytes(size, 0);
    return bytes.left(static_cast<qsizetype>(std::fread(bytes.data(), 1, bytes.size(), stdin)));
}

/// Exits when standard input closes, which happens however the parent ends. Cbc could take minutes to notice a request
/// to stop.
void exitWithParent() {
    std::thread([] {
        while (std::fgetc(stdin) != EOF) {
        }
        std::_Exit(EXIT_FAILURE);
    }).detach();
}

} // namespace

int main() {
#ifdef Q_OS_WIN
    _setmode(_fileno(stdin), _O_BINARY); // In text mode the request would lose bytes.
    SetErrorMode(SEM_NOGPFAULTERRORBOX); // A crash of Cbc must not open an error dialog during a talk.
#endif
    try {
        const std::optional<OptimumRequest> request = parseRequest(readRequest());
        if (!request)
            return 2;
        const auto report = [](const Optimum& optimum) {
            std::fputs(reportOf(optimum).constData(), stdout);
            std::fflush(stdout);
        };
        exitWithParent();
        report(solveWithCbc(request->incidence, request->start, {}, report)); // The parent enforces the time limit.
        std::_Exit(EXIT_SUCCESS); // An orderly exit would wait for the thread that holds standard input.
    } catch (const std::exception&) {
        std::_Exit(EXIT_FAILURE);
    }
}
