#include "app/window/controls/file_dialogs.h"

#include "app/files/disk.h"
#include "app/window/controls/controls.h"
#include "app/window/controls/progress.h"
#include "app/window/controls/system_dialog.h"

#include <QFileDialog>
#include <QSettings>

namespace stablab {
namespace {

QString startFolder(const QWidget* window) {
    for (; window != nullptr; window = window->parentWidget())
        if (const QFileInfo file(window->windowFilePath());
            !file.filePath().isEmpty() && file.isAbsolute() && file.dir().exists())
            return file.path();
    return QSettings().value("folder", QDir::currentPath()).toString();
}

bool mayReplace(QWidget* parent, const QStringList& paths) {
    const auto existing =
        std::find_if(paths.begin(), paths.end(), [](const QString& path) { return QFileInfo::exists(path); });
    return existing == paths.end() ||
           ask(parent, QMessageBox::Question,
               QString(paths.size() > 1 ? "%1 exists already. Replace the files of that series?"
                                        : "%1 exists already. Replace it?")
                   .arg(displayName(*existing)),
               QMessageBox::Yes | QMessageBox::No) == QMessageBox::Yes;
}

} // namespace

QString rememberFolder(const QString& path) {
    if (!path.isEmpty())
        QSettings().setValue("folder", QFileInfo(path).absolutePath());
    return path;
}

QString askForPdf(QWidget* parent, const QString& title, const QString& name) {
    const QFileInfo beside(QDir(startFolder(parent)), QFileInfo(name).fileName());
    const QFileInfo lastUsed(QDir(startFolder(nullptr)), beside.fileName());
    const SystemDialogScope scope(parent);
    return rememberFolder(QFileDialog::getOpenFileName(
        parent, title, (!beside.exists() && lastUsed.exists() ? lastUsed : beside).filePath(), "PDF (*.pdf)"));
}

QString askForFolder(QWidget* parent, const QString& title) {
    const SystemDialogScope scope(parent);
    return rememberFolder(QFileDialog::getExistingDirectory(parent, title, startFolder(parent)));
}

QStringList askOpenPaths(QWidget* parent, const QString& title) {
    const SystemDialogScope scope(parent);
    const QStringList paths = QFileDialog::getOpenFileNames(parent, title, startFolder(parent),
                                                            "Drawings and slides (*.stab *.lecture *.csv *.tsv *.txt "
                                                            "*.ipe *.pdf *.png *.jpg *.jpeg *.html);;All files (*)");
    rememberFolder(paths.value(0));
    return paths;
}

QString suggestedStem(const QWidget& window) {
    const QString name = window.property("stem").toString();
    return name.isEmpty() ? "drawing" : name;
}

QString askSavePath(QWidget* parent, const QString& title, const QString& suggestion,
                    const std::vector<const ExportFormat*>& formats) {
    QStringList filters;
    for (const ExportFormat* format : formats)
        filters << QString("%1 (*.%2)")
                       .arg(format->description, format->extension)
                       .replace(0, 1, QChar(format->description[0]).toUpper());
    QString filter = filters.front();
    QString path = QDir(startFolder(parent)).filePath(suggestion + '.' + formats.front()->extension);
    {
        const SystemDialogScope scope(parent);
        path = QFileDialog::getSaveFileName(parent, title, path, filters.join(";;"), &filter);
    }
    if (!path.isEmpty() && std::ranges::none_of(formats, [&](const ExportFormat* format) {
            return QFileInfo(path).suffix().toLower() == format->extension;
        })) {
        path += '.' + QString(formats[std::max<qsizetype>(0, filters.indexOf(filter))]->extension);
        if (!mayReplace(parent, {path})) // The dialog asked about another name.
            return {};
    }
    return rememberFolder(path);
}

QStringList saveFigure(QWidget* parent, const QString& title, const QString& suggestion,
                       const std::function<Figure(Proportions, const Stop&)>& make, const ExportFormat* only) {
    const QString path = askSavePath(parent, title, suggestion, only != nullptr ? std::vector{only} : formatsFor(true));
    if (path.isEmpty())
        return {};
    const ExportFormat& format = only != nullptr ? *only : *exportFormatOf(path);
    Figure figure;
    if (!runWithProgress(parent, "Drawing the pages…", "The export failed.", [&](const Stop& stop) {
            figure = make(format.proportions, stop);
            return !stop.due();
        }))
        return {};
    const QStringList paths = exportPaths(path, format, figure.pages.size());
    if (paths.size() > 1 && !mayReplace(parent, paths))
        return {};
    QString warning;
    std::atomic<double> share = 0;
    const auto write = [&](const Stop& stop) {
        figure.goOnAfterPage = [&, stop] {
            share = share + 1 / static_cast<double>(figure.pages.size());
            return !stop.due();
        };
        warning = exportFigure(path, format, figure);
        return true;
    };
    const bool countsPages = format.holdsPages && figure.pages.size() > 1;
    if (!runWithProgress(parent, "Exporting…", "The export failed.", write, countsPages ? &share : nullptr))
        return {};
    if (!warning.isEmpty())
        ask(parent, QMessageBox::Warning, "It was exported.\n\n" + warning);
    return paths;
}

} // namespace stablab
