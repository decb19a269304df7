// stablab-export, to which stablab-cli hands its command `export` with the same arguments.

#include "app/cli/program.h"
#include "app/exporter/export_command.h"

#include <QGuiApplication>

int main(int argc, char** argv) {
#if defined(Q_OS_WIN) || defined(Q_OS_MACOS) // Those need no display, and only their own platforms have their fonts.
    qunsetenv("QT_QPA_PLATFORM");
#else
    qputenv("QT_QPA_PLATFORM", "offscreen");
#endif
    qputenv("QT_QPA_PLATFORMTHEME", "");
    qputenv("QT_LOGGING_RULES", "*=false");
    const QGuiApplication application(argc, argv);
    return stablab::runCommandLine({stablab::exportCommand}, argv);
}
