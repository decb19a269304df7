#include "app/cli/program.h"
#include "app/files/system.h"

#include <QCoreApplication>

#ifdef __GLIBC__
#include <malloc.h>
#endif

using namespace stablab;

namespace {

int run(int argc, char** argv) {
#ifdef __GLIBC__ // Clp frees and allocates its arrays at every factorisation, and fresh pages are slow to touch.
    mallopt(M_TOP_PAD, 16 << 20);
    mallopt(M_MMAP_THRESHOLD, 4 << 20);
#endif
    qputenv("QT_LOGGING_RULES", "*=false");
    const QCoreApplication application(argc, argv);
    return runCommandLine({generateCommand, solveCommand, exportOutline, markCommand, searchCommand, theoryCommand},
                          argv);
}

} // namespace

int main(int argc, char** argv) {
    return stablab::leaveWith(run(argc, argv));
}
