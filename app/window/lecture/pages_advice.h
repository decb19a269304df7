#pragma once

#include "app/window/commands/workspace.h"

#include <QFileSystemWatcher>

class QLabel;
class QToolButton;

namespace stablab {

/// Makes a PDF's place known, for a lecture that has its pages and is not saved beside it.
void rememberPdf(const QString& path);
/// The path of a PDF that has changed since the lecture got its pages, or an empty string.
QString newerPdfOf(const Workspace& workspace);

/// Says that the lecture's PDF is newer and offers the update, or says how to add a first live slide to its pages.
class PagesAdvice : public QWidget {
public:
    explicit PagesAdvice(Workspace& workspace);

private:
    void refresh();

    Workspace& w_;
    QLabel* text_;
    QToolButton* button_;
    QFileSystemWatcher watcher_;
};

} // namespace stablab
