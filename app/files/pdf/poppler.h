#pragma once

#include "solver/control.h"

#include <QProcess>

#include <functional>

// Poppler's programs run as children, since its licence forbids linking with it, and a PDF can crash or hang it.

namespace stablab {

/// On the path, under MiKTeX's name, or where a Mac has it. Empty if it is not installed.
QString popplerProgram(const QString& name);
/// The same, but throws FileError that says how to get it.
QString requirePopplerProgram(const QString& name);
QString howToGetPoppler();

/// Children that work side by side in one folder. They are killed when this goes.
class Children {
public:
    explicit Children(QString folder) : folder_(std::move(folder)) {}
    ~Children();

    /// Throws FileError if it cannot be started.
    QProcess& start(const QString& program, const QStringList& arguments);
    /// Until all have ended, or `stop` is due. Throws FileError once `progress` has stood still for `seconds`.
    void wait(const Stop& stop, double seconds, const std::function<qsizetype()>& progress);

private:
    QString folder_;
    std::vector<std::unique_ptr<QProcess>> processes_;
};

} // namespace stablab
