#include "app/window/controls/progress.h"

#include "app/files/disk.h"
#include "app/window/controls/controls.h"

#include <QEventLoop>
#include <QProgressDialog>
#include <QThread>
#include <QTimer>

namespace stablab {

bool runWithProgress(QWidget* parent, const QString& doing, const QString& failure,
                     const std::function<bool(const Stop&)>& work, const std::atomic<double>* shareDone) {
    constexpr int moment = 150;
    const Stop stop;
    bool done = false;
    std::exception_ptr error;
    const std::unique_ptr<QThread> thread(QThread::create([&] {
        try {
            abandonWritesWhen([stop] { return stop.requested(); });
            done = work(stop);
        } catch (...) {
            error = std::current_exception();
        }
    }));
    QEventLoop loop;
    QObject::connect(thread.get(), &QThread::finished, &loop, &QEventLoop::quit, Qt::QueuedConnection);
    thread->start();
    if (!thread->wait(moment)) {
        QProgressDialog dialog(doing, "Cancel", 0, 0, parent);
        dialog.setWindowTitle("StabLab");
        dialog.setWindowModality(Qt::ApplicationModal);
        QObject::connect(
            &dialog, &QProgressDialog::canceled, &dialog,
            [&] {
                stop.request();
                dialog.setLabelText("Stopping…");
                dialog.show(); // The window stays shut until the work has let go.
            },
            Qt::QueuedConnection);
        QTimer ticker;
        if (shareDone != nullptr) {
            dialog.setMaximum(100);
            QObject::connect(&ticker, &QTimer::timeout, &dialog,
                             [&] { dialog.setValue(std::min(99, qRound(100 * *shareDone))); });
            ticker.start(moment);
        }
        dialog.show();
        loop.exec();
        if (!thread->isFinished()) // The program is quitting.
            stop.request();
        thread->wait();
    }
    return error && !stop.requested() ? reportingFailure(parent, failure, [&] { std::rethrow_exception(error); })
                                      : done;
}

} // namespace stablab
