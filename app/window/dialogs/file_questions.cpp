#include "app/window/dialogs/file_questions.h"

#include "app/files/disk.h"

#include <QLocale>
#include <QMessageBox>
#include <QPushButton>

namespace stablab {

OverChangedFile askAboutChangedFile(QWidget* parent, const QString& path) {
    QMessageBox box(QMessageBox::Warning, "StabLab",
                    QString("%1 has changed on disk since it was opened or saved here.\n\nReload shows that version, "
                            "and Undo then brings yours back. Save As keeps both. Overwrite replaces it with yours.")
                        .arg(displayName(path)),
                    QMessageBox::Cancel, parent);
    box.setTextFormat(Qt::PlainText);
    const QPushButton* reloading = box.addButton("&Reload", QMessageBox::ActionRole);
    QPushButton* keeping = box.addButton("Save &As…", QMessageBox::AcceptRole);
    const QPushButton* overwriting = box.addButton("&Overwrite", QMessageBox::DestructiveRole);
    box.setDefaultButton(keeping);
    box.exec();
    const QAbstractButton* chosen = box.clickedButton();
    return chosen == reloading     ? OverChangedFile::Reload
           : chosen == keeping     ? OverChangedFile::SaveAs
           : chosen == overwriting ? OverChangedFile::Overwrite
                                   : OverChangedFile::Cancel;
}

bool askToRecover(QWidget* parent, const AbandonedCopy& copy, const QString& content) {
    const QString original = copy.origin().path;
    QMessageBox box(QMessageBox::Question, "StabLab",
                    (original.isEmpty() ? "StabLab ended without saving your work."
                                        : QString("StabLab ended without saving %1.").arg(displayName(original))) +
                        "\n\n" +
                        QString("There is a copy from %1, with %2.")
                            .arg(QLocale().toString(copy.time(), QLocale::ShortFormat), content),
                    QMessageBox::Discard, parent);
    box.setTextFormat(Qt::PlainText);
    QPushButton* recover = box.addButton("&Recover", QMessageBox::AcceptRole);
    box.setEscapeButton(box.addButton("&Later", QMessageBox::RejectRole));
    box.setDefaultButton(recover);
    if (box.exec() == QMessageBox::Discard)
        copy.discard();
    return box.clickedButton() == recover;
}

} // namespace stablab
