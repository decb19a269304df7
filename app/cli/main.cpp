#include "app/cli/program.h"

#include <QCoreApplication>

using namespace stablab;

int main(int argc, char** argv) {
    qputenv("QT_LOGGING_RULES", "*=false");
    const QCoreApplication application(argc, argv);
    return runCommandLine({generateCommand, solveCommand, exportOutline, markCommand, searchCommand, theoryCommand},
                          argv);
}
