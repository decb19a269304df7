#include "app/figures/export/lecture_slides.h"
#include "app/files/disk.h"
#include "app/window/commands/workspace.h"
#include "app/window/controls/controls.h"
#include "app/window/controls/keyboard.h"
#include "app/window/dialogs/command_finder.h"
#include "app/window/lecture/thumbnails.h"

#include <QDialog>
#include <QFile>
#include <QHBoxLayout>
#include <QListWidget>
#include <QTextBrowser>
#include <QTextTable>

namespace stablab {
namespace {

/// Made from the commands, so it is never out of date.
QString shortcutsPage(const Actions& actions) {
    QString html = "<h1>Shortcuts</h1>";
    const auto addTable = [&](const QString& heading, const std::vector<std::pair<QString, QString>>& rows) {
        if (rows.empty())
            return;
        html += "<h3>" + heading + "</h3><table cellpadding=2>";
        for (const auto& [keys, meaning] : rows)
            html += "<tr><td width=150><b>" + keys.toHtmlEscaped() + "</b></td><td>" + meaning.toHtmlEscaped() +
                    "</td></tr>";
        html += "</table>";
    };
    addTable("On the canvas",
             {{"Arrow keys", "Move the selection by one grid step, or four with Shift. With no "
                             "selection, pan"},
              {"Enter, double-click", "Edit a label or a weight"},
              {"Arrow keys, Enter", "In Try It Yourself: go through the candidate lines, and take one"},
              {"Click again", "Select the shape underneath"},
              {"Shift while dragging", "Move along one axis only"},
              {QString("%1 while dragging").arg(controlKey), "Suspend snapping"},
              {"Wheel, pinch", "Zoom about the pointer"},
              {"Right or middle button, or Space, and a drag", "Pan; so do two fingers on a touchpad"}});
    for (const CommandGroup& group : commandGroups()) {
        std::vector<std::pair<QString, QString>> rows;
        for (const QAction* action : actions.of(group.listed) + actions.of(group.unlisted))
            if (action != nullptr && !action->shortcut().isEmpty())
                rows.emplace_back(action->shortcut().toString(QKeySequence::NativeText),
                                  action->text().remove('&').remove(u'…') + ": " + action->statusTip());
        addTable(QString(group.title).remove('&'), rows);
    }
    std::vector<std::pair<QString, QString>> rows;
    for (const Command& command : talkCommands())
        rows.emplace_back(command.shortcuts().front().toString(QKeySequence::NativeText),
                          command.text + ": " + command.tip);
    addTable("While presenting", rows);
    return html;
}

/// Qt sets Markdown tables with no room around the text.
void loosenTables(QTextDocument& document) {
    for (QTextFrame* frame : document.rootFrame()->childFrames())
        if (auto* table = qobject_cast<QTextTable*>(frame)) {
            QTextTableFormat format = table->format();
            format.setCellPadding(4);
            format.setCellSpacing(0);
            format.setBorderCollapse(true);
            format.setMargin(8);
            table->setFormat(format);
        }
}

/// The manual's pages are bundled, and nothing in it leads off the machine.
class HelpWindow : public QDialog {
public:
    explicit HelpWindow(const Workspace& w)
        : QDialog(&w.window), pages_(labelled(new QListWidget, "Pages", "The pages of the manual")),
          browser_(labelled(new QTextBrowser, "Manual", "The page's text")) {
        setWindowTitle("StabLab Manual");
        setAttribute(Qt::WA_DeleteOnClose);
        pages_->addItem("Shortcuts");
        for (const QString& name : names_)
            pages_->addItem(QString::fromUtf8(readBytes(":/docs/" + name)).section('\n', 0, 0).mid(2).trimmed());
        pages_->setFixedWidth(pages_->sizeHintForColumn(0) + 24);
        browser_->setOpenLinks(false);
        browser_->setToolTip({});
        connect(browser_, &QTextBrowser::anchorClicked, this, [this](const QUrl& link) {
            if (names_.contains(link.fileName()))
                showPage(static_cast<int>(names_.indexOf(link.fileName())) + 1);
        });
        connect(pages_, &QListWidget::currentRowChanged, this, [this, &w](int row) {
            if (row <= 0) {
                browser_->setSource({});
                browser_->setHtml(shortcutsPage(w.actions));
            } else {
                browser_->setSource(QUrl("qrc:/docs/" + names_[row - 1]));
                browser_->reload();
                loosenTables(*browser_->document());
            }
        });
        auto* layout = new QHBoxLayout(this);
        layout->addWidget(pages_);
        layout->addWidget(browser_, 1);
        resizeWithinScreen(*this, {1100, 640});
    }

    void showPage(int row) {
        pages_->setCurrentRow(row);
        show();
    }

private:
    QStringList names_{"tutorial.md", "window.md",      "methods.md",  "lecture.md",     "homework.md",
                       "formats.md",  "performance.md", "packages.md", "architecture.md"};
    QListWidget* pages_;
    QTextBrowser* browser_;
};

void findCommandOrSlide(Workspace& w) {
    QObject owner;
    QList<QAction*> slides;
    const std::vector<SlideRun> runs = runsOf(w.deck.lecture());
    for (int index = 0; w.deck.isLecture() && index < w.deck.lecture().count(); ++index) {
        const Slide& slide = w.deck.lecture().slides[index];
        slides << new QAction(spokenNameOf(slide, runs[runHolding(runs, index)].number).simplified(), &owner);
        slides.back()->setStatusTip(
            (slide.text + ' ' + slide.notes + ' ' + (slide.picture() ? slide.picture()->text : QString()))
                .simplified());
        QObject::connect(slides.back(), &QAction::triggered, &owner, [&w, index] { w.deck.goTo(index); });
    }
    findAndRunCommand(w.window, w.actions, slides);
}

} // namespace

void addHelpCommands(Workspace& w) {
    w.actions.add(ActionId::FindCommand, [&w] { findCommandOrSlide(w); });
    w.actions.add(ActionId::Manual, [&w] { (new HelpWindow(w))->showPage(1); });
    w.actions.add(ActionId::Shortcuts, [&w] { (new HelpWindow(w))->showPage(0); });
    w.actions.add(ActionId::About, [&w] {
        ask(&w.window, QMessageBox::Information,
            "StabLab " STABLAB_VERSION
            "\n\nShows the methods of Elbassioni and Ray, “Threshold Rounding for the Standard LP Relaxation of some "
            "Geometric Stabbing Problems”, Discrete & Computational Geometry 71 (2024), as its arXiv version "
            "2106.12385 gives them.\n\nBuilt on Qt, CGAL, GMP, MPFR, Boost, nlohmann/json, "
            "and COIN-OR Clp and Cbc. The manual lists their licences.");
    });
}

} // namespace stablab
