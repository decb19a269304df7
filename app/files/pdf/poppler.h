#pragma once

#include "solver/control.h"

#include <QProcess>

#include <functional>

// Poppler's programs run as child processes, since its licence forbids linking with it, and a PDF can crash or hang it.

namespace stablab {

/// Looks for the program on PATH, also under MiKTeX's name, and in Homebrew's folders. Empty if it is not installed.
QString popplerProgram(const QString& name);
/// Like `popplerProgram`, but for a missing program it throws a FileError that says how to install Poppler.
QString requirePopplerProgram(const QString& name);
QString howToGetPoppler();

/// Child processes that run in parallel in one working directory. The destructor kills them.
class Children {
public:
    explicit Children(QString folder) : folder_(std::move(folder)) {}
    ~Children();

    /// Throws FileError if it cannot be started.
    QProcess& start(const QString& program, const QStringList& arguments);
    /// Waits until all the processes have ended, or `stop` is due. Throws FileError if the value of `progress` does not
    /// change for `seconds`.
    void wait(const Stop& stop, double seconds, const std::function<qsizetype()>& progress);

private:
    QString folder_;
    std::vector<std::unique_ptr<QProcess>> processes_;
};

} // namespace stablab
