// stablab-export, to which stablab-cli hands its command `export` with the same arguments.

#include "app/cli/program.h"
#include "app/exporter/export_command.h"
#include "app/figures/scene/fonts.h"
#include "app/files/system.h"

#include <QGuiApplication>

namespace {

int run(int argc, char** argv) {
    // Windows and macOS need no display server, and only their native platform plugins find the system fonts.
    qputenv("QT_QPA_PLATFORM", stablab::thisSystem == stablab::System::Linux ? "offscreen" : "");
    qputenv("QT_QPA_PLATFORMTHEME", "");
    qputenv("QT_LOGGING_RULES", "*=false");
    const QGuiApplication application(argc, argv);
    stablab::loadShippedFonts();
    return stablab::runCommandLine({stablab::exportCommand}, argv);
}

} // namespace

int main(int argc, char** argv) {
    return stablab::leaveWith(run(argc, argv));
}
