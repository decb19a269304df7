#pragma once

#include "app/window/main_window.h"
#include "tests/support/testing.h"

#include <QMessageBox>

#include <deque>

namespace stablab {

QStringList textsOf(const Scene& scene);
QStringList recoveryCopies();

/// The real window at 1366 × 768, worked with real mouse and key events. Points are in the plane's coordinates.
class Driver {
public:
    /// Opens a case, if one is named.
    explicit Driver(const QString& caseName = {}, LiveSolver::LpFunction solve = solveLp);
    ~Driver();

    MainWindow window;
    Deck& deck = window.workspace().deck;
    Keeper& keeper = window.kept().keeper();
    Document& document = window.workspace().document;
    Session& session = window.workspace().session;
    Canvas& canvas = window.workspace().canvas;

    /// The talk's while there is one. The pointer, the keys and `find` go there.
    const Workspace& front() const { return window.talk() != nullptr ? window.talk()->workspace() : editor_; }
    const Drawing& drawing() const { return document.drawing(); }
    const Shape& shape(int index) const { return drawing().shapes[ShapeId(index)].box; }
    const Rounding& rounding() const { return *session.rounding(); }
    template <class Widget = QWidget>
    Widget* find(const QString& name) const {
        const QList<Widget*> all = front().window.findChildren<Widget*>(name);
        const auto shown =
            std::find_if(all.begin(), all.end(), [](const Widget* widget) { return widget->isVisible(); });
        return shown != all.end() ? *shown : all.value(0);
    }

    /// Waits until the file is read and the drawing solved.
    void settle();
    void open(const QString& path);
    /// In place of what is there, with no question.
    void show(const Drawing& drawing);
    /// Returns whether the window took it.
    bool drop(const QString& path, QPoint where = {600, 300});
    void run(ActionId id) const { front().actions[id]->trigger(); }
    QPoint pixelOf(QPointF point) const;

    /// Goes to whichever widget has the focus, as a real key would.
    void keys(const QString& sequence);
    void type(const QString& text);
    void press(QPointF point, Qt::KeyboardModifiers modifiers = {});
    void moveTo(QPointF point, Qt::KeyboardModifiers modifiers = {});
    void release(QPointF point, Qt::KeyboardModifiers modifiers = {});
    void click(QPointF point, Qt::KeyboardModifiers modifiers = {});
    void drag(QPointF from, QPointF to, Qt::KeyboardModifiers modifiers = {});

    /// Each says what to do with the next modal dialog. One that nobody expects fails the test.
    void onDialog(std::function<void(QDialog&)> handle) { handlers_.push_back(std::move(handle)); }
    void answer(QMessageBox::StandardButton button);
    /// Clicks the button that begins with these words.
    void answer(const QString& button);
    void chooseFile(const QString& path);
    void chooseExport(const QString& title);
    /// Takes every dialog for which nothing else is waiting.
    std::function<void(QDialog&)> otherDialogs;
    /// The text of the last message that was answered.
    QString lastMessage;

    /// All the text that the canvas shows.
    QString canvasText() const;
    /// The pens of the lines that cross the whole plot at one place.
    std::vector<Pen> pensAt(Axis axis, double at) const;

private:
    void mouse(QEvent::Type type, QPointF point, Qt::KeyboardModifiers modifiers);
    void handleDialog();

    const Workspace& editor_ = window.workspace();
    std::deque<std::function<void(QDialog&)>> handlers_;
    QTimer watcher_;
    bool held_ = false;
};

} // namespace stablab
