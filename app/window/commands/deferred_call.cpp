#include "app/window/commands/deferred_call.h"

#include <QCoreApplication>

namespace stablab {

DeferredCall::DeferredCall(const Workspace& workspace) : w_(workspace) {
    recheck_.setSingleShot(true);
    connect(&recheck_, &QTimer::timeout, this, &DeferredCall::runIfFree);
    // A command can end a drag without any input event.
    connect(&w_.document, &Document::interrupted, &recheck_, qOverload<>(&QTimer::start));
}

void DeferredCall::runWhenFree(std::function<void()> function) {
    function_ = std::move(function);
    qApp->installEventFilter(this);
    runIfFree();
}

void DeferredCall::cancel() {
    function_ = nullptr;
    qApp->removeEventFilter(this);
}

void DeferredCall::runIfFree() {
    if (!pending() || w_.isEngaged())
        return;
    const std::function<void()> function = std::move(function_);
    cancel();
    function();
}

bool DeferredCall::eventFilter(QObject* /*watched*/, QEvent* event) {
    // These events accompany the end of a dialog, a menu, a talk, a drag or an inline edit.
    for (const QEvent::Type type : {QEvent::Hide, QEvent::Show, QEvent::WindowUnblocked, QEvent::MouseButtonRelease,
                                    QEvent::KeyRelease, QEvent::FocusOut})
        if (event->type() == type)
            recheck_.start();
    return false;
}

} // namespace stablab
