#include "app/jobs/helpers.h"

#include <QCoreApplication>
#include <QStandardPaths>

namespace stablab {

QString helperPath(const char* name) {
    const QString folder = QCoreApplication::applicationDirPath();
    const QString found = QStandardPaths::findExecutable(name, {folder, folder + "/../" STABLAB_HELPER_DIR});
    return found.isEmpty() ? folder + '/' + name : found;
}

QString helperFailure(const char* name) {
    return QString("%1, a part of StabLab, could not be started").arg(name);
}

} // namespace stablab
