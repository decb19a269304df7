#pragma once

#include "app/window/commands/workspace.h"

#include <QTimer>

namespace stablab {

/// Runs a function as soon as a window is free, that is, once `Workspace::isEngaged` is false.
class DeferredCall : public QObject {
public:
    explicit DeferredCall(const Workspace& workspace);

    /// Calls `function` at once if the window is free. It replaces any call that is still pending.
    void runWhenFree(std::function<void()> function);
    void cancel();
    bool pending() const { return function_ != nullptr; }

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void runIfFree();

    const Workspace& w_;
    std::function<void()> function_;
    /// A zero timer, so that the check comes after the event that prompted it has been handled.
    QTimer recheck_;
};

} // namespace stablab
