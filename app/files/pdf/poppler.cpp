#include "app/files/pdf/poppler.h"

#include "app/files/file_error.h"
#include "app/files/system.h"

#include <QDir>
#include <QStandardPaths>

#include <algorithm>

namespace stablab {

QString popplerProgram(const QString& name) {
    QString found = QStandardPaths::findExecutable(name);
    if (found.isEmpty())
        found = QStandardPaths::findExecutable("miktex-" + name);
    if (found.isEmpty() && thisSystem == System::Mac) // A program started from the Finder lacks the shell's PATH.
        found = QStandardPaths::findExecutable(name, {"/opt/homebrew/bin", "/usr/local/bin"});
    return found;
}

QString requirePopplerProgram(const QString& name) {
    if (QString found = popplerProgram(name); !found.isEmpty())
        return found;
    throw FileError(
        QString("its pages are read with the program %1, which is not installed. %2").arg(name, howToGetPoppler()));
}

QString howToGetPoppler() {
    return thisSystem == System::Windows
               ? "It comes with TeX Live and with MiKTeX; start StabLab again once one is installed"
           : thisSystem == System::Mac ? "Get it with: brew install poppler"
                                       : "It is in the package poppler-utils, as in: sudo apt install poppler-utils";
}

Children::~Children() {
    for (const auto& process : processes_) {
        process->kill();
        process->waitForFinished();
    }
}

QProcess& Children::start(const QString& program, const QStringList& arguments) {
    QProcess& process = *processes_.emplace_back(std::make_unique<QProcess>());
    process.setWorkingDirectory(folder_);
    process.setStandardInputFile(QProcess::nullDevice());
    process.start(program, arguments);
    if (!process.waitForStarted())
        throw FileError(
            QString("%1 could not be started: %2").arg(QDir::toNativeSeparators(program), process.errorString()));
    return process;
}

void Children::wait(const Stop& stop, double seconds, const std::function<qsizetype()>& progress) {
    const auto running = [](const auto& process) { return process->state() != QProcess::NotRunning; };
    Stop stalled = Stop().after(seconds);
    for (qsizetype seen = 0; !stop.due() && std::ranges::any_of(processes_, running);) {
        for (const auto& process : processes_)
            process->waitForFinished(20);
        if (const qsizetype now = progress(); std::exchange(seen, now) != now)
            stalled = Stop().after(seconds);
        if (stalled.due())
            throw FileError(QString("a page took longer than the limit of %1 seconds to draw").arg(seconds));
    }
}

} // namespace stablab
