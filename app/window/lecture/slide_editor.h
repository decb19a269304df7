#pragma once

#include "app/window/commands/workspace.h"
#include "app/window/controls/controls.h"

class QLabel;
class QLineEdit;
class QPlainTextEdit;
class QToolButton;

namespace stablab {

/// The side panel's page for a lecture's slide: its title, what it shows, its words or the step's caption, and on
/// request the speaker's notes.
class SlideEditor : public QWidget {
public:
    explicit SlideEditor(Workspace& workspace);

    void focusTitle();
    void closeNotes();

private:
    void editWords();
    /// Null until the LP is solved to the end.
    const Resolved* finalAnswer() const;
    QString currentCaptionKey() const;
    void showFields();
    void showTrouble();

    Workspace& w_;
    QLineEdit* title_;
    QToolButton* notesSwitch_;
    QPlainTextEdit* words_;
    QPlainTextEdit* notes_;
    QLabel* trouble_;
    QLabel* step_ = plainLabel();
    QToolButton* stillTrue_;
    /// The words that `overflows_` is about.
    Slide checked_;
    bool overflows_ = false;
};

} // namespace stablab
