#pragma once

#include "app/window/talk/console.h"
#include "app/window/talk/ink.h"
#include "app/window/talk/side_view.h"

#include <QPointer>

class QScreen;

namespace stablab {

/// Gives a presentation in a window: its screens, the clicker's keys, the pen, and what stays of it afterwards.
class Presenter : public QObject {
    Q_OBJECT
public:
    /// `allowed` are the window's commands that keep their keys. All others could edit by accident, or open a dialog.
    Presenter(const Workspace& workspace, Stage& stage, SideView& side, QList<QAction*> allowed);

    /// Null unless one is running.
    const Presentation* presentation() const { return presentation_.get(); }
    /// Presents the window's lecture if it has one, and otherwise `drawings` from the slide `own`, which is its
    /// drawing.
    void start(bool fromTheBeginning, const Lecture& drawings, int own);
    void stop();
    /// Puts the window on the first screen, and the speaker's console on the second if there is one.
    void useScreens(QScreen* projector, QScreen* laptop);

signals:
    /// With the scale of the type, or 1 at the end.
    void scaled(double scale);
    void started();
    void stopped();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    struct Key {
        QList<QKeySequence> keys;
        /// Empty for what needs no saying.
        QString help;
        std::function<void()> run;
    };
    std::vector<Key> makeKeys();
    QString keyHelp() const;
    void chooseScreens();
    void escape();
    void offerLiveEdits(const std::map<int, Document::Snapshot>& edits);

    Workspace w_;
    Stage& stage_;
    SideView& side_;
    QList<QAction*> allowed_;
    std::vector<Key> keys_;
    Ink* ink_;
    std::unique_ptr<Presentation> presentation_;
    /// The slide that is the window's own drawing, if it has no lecture.
    std::optional<int> own_;
    QElapsedTimer clock_;
    QPointer<QScreen> laptop_;
    QByteArray geometry_;
    std::unique_ptr<Console> console_;
};

} // namespace stablab
