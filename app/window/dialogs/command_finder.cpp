#include "app/window/dialogs/command_finder.h"

#include "app/window/controls/controls.h"

#include <QDialog>
#include <QKeyEvent>
#include <QLineEdit>
#include <QMenu>
#include <QTreeWidget>
#include <QVBoxLayout>

namespace stablab {
namespace {

class CommandFinder : public QDialog {
public:
    CommandFinder(QWidget& window, const Actions& actions, const QList<QAction*>& onRequest)
        : QDialog(&window), onRequest_(onRequest),
          list_(labelled(new QTreeWidget, "Commands", "Enter or a click runs the command")) {
        setWindowTitle("Find a Command");
        for (const CommandGroup& group : commandGroups())
            all_ << actions.of(group.listed) << actions.of(group.unlisted);
        all_.removeIf([](const QAction* action) {
            return action == nullptr || !action->isEnabled() || action->menu() != nullptr;
        });
        auto* words = labelled(new QLineEdit, "Command", "Any words of a command's name or description");
        words->setPlaceholderText("What do you want to do?");
        list_->setColumnCount(3);
        list_->setColumnWidth(0, 250);
        list_->setColumnWidth(1, 120);
        list_->setHeaderHidden(true);
        list_->setRootIsDecorated(false);
        auto* layout = new QVBoxLayout(this);
        layout->addWidget(words);
        layout->addWidget(list_);
        resizeWithinScreen(*this, {900, 400});
        connect(words, &QLineEdit::textChanged, this, &CommandFinder::showMatches);
        connect(list_, &QTreeWidget::itemClicked, this, &QDialog::accept);
        showMatches({});
    }

    QAction* chosen() const { return matches_.value(list_->currentIndex().row()); }

protected:
    /// Gets the keys that the text box has no use for.
    void keyPressEvent(QKeyEvent* event) override {
        if (event->key() == Qt::Key_Up || event->key() == Qt::Key_Down)
            list_->setCurrentItem(
                list_->topLevelItem(std::clamp(list_->currentIndex().row() + (event->key() == Qt::Key_Up ? -1 : 1), 0,
                                               std::max(0, list_->topLevelItemCount() - 1))));
        else if ((event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter) && chosen() != nullptr)
            accept();
        else
            QDialog::keyPressEvent(event);
    }

private:
    void showMatches(const QString& typed) {
        const auto name = [](const QAction* action) { return action->text().remove('&'); };
        const auto matches = [words = typed.split(' ', Qt::SkipEmptyParts)](const QString& text) {
            return std::ranges::all_of(words,
                                       [&](const QString& word) { return text.contains(word, Qt::CaseInsensitive); });
        };
        matches_ = typed.trimmed().isEmpty() ? all_ : all_ + onRequest_;
        matches_.removeIf([&](const QAction* action) { return !matches(name(action) + ' ' + action->statusTip()); });
        std::stable_partition(matches_.begin(), matches_.end(), [&](const QAction* action) {
            return matches(name(action)) && !onRequest_.contains(action);
        });
        list_->clear();
        for (const QAction* action : std::as_const(matches_))
            list_->addTopLevelItem(
                new QTreeWidgetItem({name(action) + (action->isChecked() ? " ✓" : ""),
                                     action->shortcut().toString(QKeySequence::NativeText), action->statusTip()}));
        list_->setCurrentItem(list_->topLevelItem(0));
    }

    QList<QAction*> onRequest_;
    QTreeWidget* list_;
    QList<QAction*> all_;
    QList<QAction*> matches_;
};

} // namespace

void findAndRunCommand(QWidget& window, const Actions& actions, const QList<QAction*>& onRequest) {
    if (CommandFinder finder(window, actions, onRequest);
        finder.exec() == QDialog::Accepted && finder.chosen() != nullptr)
        finder.chosen()->trigger();
}

} // namespace stablab
