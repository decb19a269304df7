#include "tests/support/testing.h"

#include "app/figures/scene/typeset.h"
#include "app/files/disk.h"
#include "app/window/appearance.h"
#include "solver/lp/solve.h"

#include <QApplication>
#include <QBuffer>
#include <QImage>
#include <QPainter>
#include <QPdfWriter>
#include <QProcess>
#include <QSettings>
#include <QStandardPaths>
#include <QTemporaryDir>

#include <map>

namespace stablab {
namespace {

std::map<QString, std::function<QObject*()>>& registeredTests() {
    static std::map<QString, std::function<QObject*()>> tests;
    return tests;
}

} // namespace

bool registerTest(const char* file, std::function<QObject*()> make) {
    return registeredTests().emplace(QFileInfo(file).baseName(), std::move(make)).second;
}

QString sourcePath(const QString& relative) {
    // Under Wine, the path that was compiled in lacks its drive.
    static const QString root =
        (thisSystem == System::Windows && STABLAB_SOURCE_DIR[0] == '/' ? QDir::currentPath().left(2) : QString()) +
        STABLAB_SOURCE_DIR;
    return root + '/' + relative;
}

QString casePath(const QString& name) {
    return sourcePath("tests/cases/" + name + ".stab");
}

QString scratchPath(const QString& name) {
    static const QTemporaryDir folder;
    return folder.filePath(name);
}

QString writeScratch(const QString& name, const QByteArray& bytes) {
    writeAtomically(scratchPath(name), bytes);
    return scratchPath(name);
}

QByteArray contentsOf(const QString& path) {
    return readBytes(path);
}

QByteArray imageBytes(QSize size, const QColor& color, const char* format) {
    QImage image(size, QImage::Format_RGB32);
    image.fill(color);
    QBuffer buffer;
    image.save(&buffer, format);
    return buffer.data();
}

Slide pictureSlide(const QColor& color, const QString& text) {
    return {.content = SlidePicture{Png(imageBytes({40, 30}, color)), text}};
}

QString writePdfPages(const QString& name, const QStringList& texts) {
    QPdfWriter pdf(scratchPath(name));
    pdf.setPageSize(QPageSize(QSizeF(400, 300), QPageSize::Point, {}, QPageSize::ExactMatch));
    pdf.setResolution(72);
    QPainter painter(&pdf);
    for (const QString& text : texts) {
        if (&text != texts.constData())
            pdf.newPage();
        painter.setFont(sceneFont(20, false));
        painter.drawText(20, 40, text);
    }
    return scratchPath(name);
}

Shape boxOf(const Rational& x1, const Rational& y1, const Rational& x2, const Rational& y2) {
    return {{x1, x2}, {y1, y2}};
}

SolvedLp solvedCase(const QString& name) {
    return solveInstance(loadDrawing(casePath(name)).drawing.instance());
}

QString errorOf(const std::function<void()>& work) {
    try {
        work();
        return "no error";
    } catch (const std::exception& error) {
        return error.what();
    }
}

Run runProgram(const QString& program, const QStringList& arguments, const QByteArray& input,
               const QStringList& environment) {
    QProcessEnvironment variables = QProcessEnvironment::systemEnvironment();
    for (const QString& setting : environment)
        variables.insert(setting.section('=', 0, 0), setting.section('=', 1));
    QProcess process;
    process.setProcessEnvironment(variables);
    process.setWorkingDirectory(scratchPath({}));
    const QString folder = QCoreApplication::applicationDirPath();
    const QString own = QStandardPaths::findExecutable(program, {folder, folder + "/stablab.app/Contents/MacOS"});
    process.start(own.isEmpty() ? program : own, arguments);
    process.write(input);
    process.closeWriteChannel();
    const bool ended = process.waitForFinished(300'000) && process.exitStatus() == QProcess::NormalExit;
    return {ended ? process.exitCode() : -1, QString::fromUtf8(process.readAllStandardOutput()),
            QString::fromUtf8(process.readAllStandardError())};
}

bool isInstalled(const QString& program) {
    return !QStandardPaths::findExecutable(program).isEmpty();
}

} // namespace stablab

namespace {

/// Usage: stablab-tests NAME_test [the arguments of Qt Test]
int run(int argc, char** argv) {
    using namespace stablab;
    // No display, and nothing of the user's is read or written.
    const bool twoScreens = argc > 1 && qstrcmp(argv[1], "screens_test") == 0;
    if (twoScreens) // A drive's colon would end the option.
        QDir::setCurrent(sourcePath("tests/window"));
    qputenv("QT_QPA_PLATFORM", twoScreens ? "offscreen:configfile=two_screens.json" : "offscreen");
    qputenv("QT_ASSUME_STDERR_HAS_CONSOLE", "1"); // Or Windows sends the report to a debugger.
    qputenv("QT_LOGGING_RULES", "default.warning=false");
    for (const char* variable : {"XDG_CONFIG_HOME", "XDG_DATA_HOME"})
        qputenv(variable, scratchPath("home").toLocal8Bit());
    qputenv("DBUS_SESSION_BUS_ADDRESS", "unix:path=" + scratchPath("bus").toLocal8Bit());
    QSettings::setDefaultFormat(QSettings::IniFormat);
    QSettings::setPath(QSettings::IniFormat, QSettings::UserScope, scratchPath("home"));
    QApplication application(argc, argv);
    QApplication::setQuitOnLastWindowClosed(false);
    setUpApplication();
    const auto test = registeredTests().find(QApplication::arguments().value(1));
    if (test == registeredTests().end()) {
        for (const auto& known : registeredTests())
            std::puts(qPrintable(known.first));
        return 2;
    }
    const std::unique_ptr<QObject> object(test->second());
    return QTest::qExec(object.get(), QApplication::arguments().mid(1));
}

} // namespace

int main(int argc, char** argv) {
    return stablab::leaveWith(run(argc, argv));
}
