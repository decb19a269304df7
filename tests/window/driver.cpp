#include "tests/window/driver.h"

#include <QAbstractButton>
#include <QApplication>
#include <QFileDialog>
#include <QLineEdit>
#include <QListWidget>
#include <QMimeData>
#include <QPointer>
#include <QProgressDialog>
#include <QSettings>

namespace stablab {

Driver::Driver(const QString& caseName, LiveSolver::LpFunction solve) : window(std::move(solve)) {
    window.resize(1366, 768);
    window.show();
    window.activateWindow();
    QTest::qVerify(QTest::qWaitForWindowActive(&window), "active", "", __FILE__, __LINE__);
    QSettings().setValue("animate", false);
    canvas.motion().setEnabled(false);
    QObject::connect(&watcher_, &QTimer::timeout, &window,
                     [this] { QTimer::singleShot(0, &window, [this] { handleDialog(); }); });
    watcher_.start(20);
    if (!caseName.isEmpty())
        open(casePath(caseName));
    settle();
}

Driver::~Driver() {
    QTest::qVerify(handlers_.empty(), "every expected dialog appeared", "", __FILE__, __LINE__);
    QSettings().clear();
}

void Driver::handleDialog() {
    auto* dialog = qobject_cast<QDialog*>(QApplication::activeModalWidget());
    if (dialog == nullptr || dialog->property("handled").toBool() || qobject_cast<QProgressDialog*>(dialog) != nullptr)
        return;
    dialog->setProperty("handled", true);
    if (handlers_.empty() && otherDialogs)
        return otherDialogs(*dialog);
    if (handlers_.empty()) {
        const auto* box = qobject_cast<QMessageBox*>(dialog);
        QTest::qFail(qPrintable("unexpected dialog: " + (box != nullptr ? box->text() : dialog->windowTitle())),
                     __FILE__, __LINE__);
        dialog->reject();
        return;
    }
    const std::function<void(QDialog&)> handle = std::move(handlers_.front());
    handlers_.pop_front();
    const QPointer<QDialog> alive(dialog);
    handle(*dialog);
    if (alive && QTest::currentTestFailed()) // A failed check returns early, and would leave it open for ever.
        alive->reject();
}

void Driver::answer(QMessageBox::StandardButton button) {
    onDialog([this, button](QDialog& dialog) {
        const auto& box = dynamic_cast<QMessageBox&>(dialog);
        lastMessage = box.text();
        box.button(button)->click();
    });
}

void Driver::answer(const QString& button) {
    onDialog([this, button](QDialog& dialog) {
        const auto& box = dynamic_cast<QMessageBox&>(dialog);
        lastMessage = box.text();
        for (QAbstractButton* each : box.buttons())
            if (each->text().remove('&').startsWith(button))
                return each->click();
        QFAIL(qPrintable("no button " + button + " for: " + box.text()));
    });
}

void Driver::chooseExport(const QString& title) {
    onDialog([title](QDialog& dialog) {
        auto* list = dialog.findChild<QListWidget*>();
        list->setCurrentItem(list->findItems(title, Qt::MatchExactly).at(0));
        dialog.accept();
    });
}

void Driver::chooseFile(const QString& path) {
    onDialog([path](QDialog& dialog) {
        dialog.findChild<QLineEdit*>("fileNameEdit")->setText(path);
        dialog.accept();
    });
}

void Driver::settle() {
    const auto idle = [&] {
        if (Talk* talk = window.talk())
            return !talk->workspace().session.solver().working();
        return !window.files().opening() && !session.solver().working();
    };
    const bool settled = QTest::qWaitFor(idle, 120'000);
    QTest::qVerify(settled, "settled", "", __FILE__, __LINE__);
}

void Driver::open(const QString& path) {
    window.files().open(path);
    settle();
}

void Driver::show(const Drawing& drawing) {
    window.kept().show({{drawing, {}}}, {}, Keeper::Saved::Yes);
}

bool Driver::drop(const QString& path, QPoint where) {
    QMimeData data;
    data.setUrls({QUrl::fromLocalFile(path)});
    QDragEnterEvent enter(where, Qt::CopyAction | Qt::MoveAction, &data, Qt::LeftButton, {});
    QDropEvent drop(where, Qt::CopyAction | Qt::MoveAction, &data, Qt::LeftButton, {});
    QApplication::sendEvent(&front().window, &enter);
    if (enter.isAccepted())
        QApplication::sendEvent(&front().window, &drop);
    return drop.isAccepted();
}

QPoint Driver::pixelOf(QPointF point) const {
    return QPointF(front().canvas.viewport().toPixel(Axis::X, point.x()),
                   front().canvas.viewport().toPixel(Axis::Y, point.y()))
        .toPoint();
}

void Driver::keys(const QString& sequence) {
    for (const QString& name : sequence.split(' ')) {
        // With no window manager, nothing follows a closed dialog.
        if (const QWidget* active = QApplication::activeWindow(); active == nullptr || active->isHidden()) {
            front().window.activateWindow();
            QTest::qVerify(QTest::qWaitFor([&] { return QApplication::activeWindow() == &front().window; }), "active",
                           "", __FILE__, __LINE__);
        }
        QWidget* focus = QApplication::focusWidget();
        const QKeyCombination key = QKeySequence(name)[0];
        QTest::keyClick(focus != nullptr ? focus : &front().window, key.key(), key.keyboardModifiers());
    }
}

void Driver::type(const QString& text) {
    for (const QChar letter : text) // The first may open an editor, which takes the focus.
        QTest::keyClicks(QApplication::focusWidget(), letter);
    keys("Return");
}

void Driver::mouse(QEvent::Type type, QPointF point, Qt::KeyboardModifiers modifiers) {
    held_ = type == QEvent::MouseMove ? held_ : type == QEvent::MouseButtonPress;
    QMouseEvent event(type, pixelOf(point), front().canvas.mapToGlobal(pixelOf(point)),
                      type == QEvent::MouseMove ? Qt::NoButton : Qt::LeftButton, held_ ? Qt::LeftButton : Qt::NoButton,
                      modifiers);
    QApplication::sendEvent(&front().canvas, &event);
}

void Driver::press(QPointF point, Qt::KeyboardModifiers modifiers) {
    front().canvas.setFocus();
    mouse(QEvent::MouseButtonPress, point, modifiers);
}

void Driver::moveTo(QPointF point, Qt::KeyboardModifiers modifiers) {
    mouse(QEvent::MouseMove, point, modifiers);
}

void Driver::release(QPointF point, Qt::KeyboardModifiers modifiers) {
    mouse(QEvent::MouseButtonRelease, point, modifiers);
}

void Driver::click(QPointF point, Qt::KeyboardModifiers modifiers) {
    press(point, modifiers);
    release(point, modifiers);
}

void Driver::drag(QPointF from, QPointF to, Qt::KeyboardModifiers modifiers) {
    press(from, modifiers);
    for (const double share : {0.3, 0.6, 1.0})
        moveTo(from + share * (to - from), modifiers);
    release(to, modifiers);
}

QStringList textsOf(const Scene& scene) {
    QStringList texts;
    for (const SceneItem& item : scene.items)
        if (const auto* label = std::get_if<Text>(&item))
            texts << label->text;
    return texts;
}

QStringList recoveryCopies() {
    QStringList paths;
    const QDir folder(recoveryFolder());
    for (const QFileInfo& file : folder.entryInfoList({"*.stab", "*.lecture"}))
        paths << file.filePath();
    return paths;
}

QString Driver::canvasText() const {
    return textsOf(front().canvas.scene()).join(' ').replace(QChar::Nbsp, ' ');
}

std::vector<Pen> Driver::pensAt(Axis axis, double at) const {
    const PictureLayout layout = front().canvas.pictureLayout();
    const double pixel = front().canvas.viewport().toPixel(axis, at);
    std::vector<Pen> pens;
    for (const SceneItem& item : front().canvas.scene().items)
        if (const auto* stroke = std::get_if<Stroke>(&item))
            if (stroke->line == QLineF(orientedPoint(axis, pixel, layout.nearEdge[axis]),
                                       orientedPoint(axis, pixel, layout.farEdge[axis])))
                pens.push_back(stroke->pen);
    return pens;
}

} // namespace stablab
