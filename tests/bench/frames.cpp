// Times the real window against a bare repaint. tests/bench/run calls it and makes the table.
//
// Usage: stablab-frame-bench drag|even|solution|gaps|view|open|turn|proof FILE BASELINE. The window shows FILE, and the
// bare repaint draws BASELINE. Prints one line for each measurement: its name, its milliseconds, and the bare
// repaint's.

#include "app/files/drawing_file.h"
#include "app/files/pinning.h"
#include "app/window/appearance.h"
#include "app/window/main_window.h"

#include <QApplication>
#include <QElapsedTimer>
#include <QMouseEvent>
#include <QPainter>
#include <QSettings>
#include <QTemporaryDir>

#include <cmath>
#include <cstdio>

namespace stablab {
namespace {

constexpr QSize screenSize(1920, 1080);

double millisecondsOf(const std::function<void()>& work) {
    QElapsedTimer clock;
    clock.start();
    work();
    return static_cast<double>(clock.nsecsElapsed()) / 1e6;
}

double percentile95(std::vector<double> times) {
    std::sort(times.begin(), times.end());
    return times[times.size() * 95 / 100];
}

void waitUntil(const std::function<bool()>& done) {
    while (!done())
        QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
}

/// What the simplest viewer would do: clear the screen, and draw each shape antialiased, with a 2-pixel pen and a pale
/// fill.
void bareRepaint(QImage& image, const Drawing& drawing, const Viewport& viewport) {
    image.fill(Qt::white);
    QPainter painter(&image);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(Qt::black, 2));
    painter.setBrush(QColor(0, 0, 0, 30));
    for (const DrawnShape& shape : drawing.shapes)
        painter.drawRect(viewport.toPixels(shape.box));
}

/// Takes turns between a frame and a bare repaint, so that both meet the same machine. `pause` is the time in
/// milliseconds that the user leaves before each frame.
void compare(const char* name, Workspace& w, const Drawing& baseline, int frames, const std::function<void(int)>& act,
             int pause = 0) {
    QImage image(screenSize, QImage::Format_RGB32);
    const Viewport viewport(image.rect(), regionOf(baseline));
    std::vector<double> own;
    std::vector<double> bare;
    for (int frame = 0; frame < frames; ++frame) {
        if (pause > 0) {
            QEventLoop idle;
            QTimer::singleShot(pause, &idle, &QEventLoop::quit);
            idle.exec();
        }
        own.push_back(millisecondsOf([&] {
            act(frame);
            waitUntil([&] { return !w.session.stale(); });
            QCoreApplication::sendPostedEvents(); // The repaints.
            QCoreApplication::sendPostedEvents();
        }));
        bare.push_back(millisecondsOf([&] { bareRepaint(image, baseline, viewport); }));
    }
    std::printf("%s %.2f %.2f\n", name, percentile95(own), percentile95(bare));
}

void sendMouse(Canvas& canvas, QEvent::Type type, QPointF pixel) {
    QMouseEvent event(type, pixel, pixel, type == QEvent::MouseMove ? Qt::NoButton : Qt::LeftButton, Qt::LeftButton,
                      {});
    QCoreApplication::sendEvent(&canvas, &event);
}

void benchDrag(Workspace& w, const Drawing& baseline) {
    sendMouse(w.canvas, QEvent::MouseButtonPress,
              w.canvas.viewport().toPixels(w.document.drawing().shapes.front().box).center());
    const QPointF centre = w.canvas.viewport().pixels().center();
    compare("drag", w, baseline, 200, [&](int frame) {
        sendMouse(w.canvas, QEvent::MouseMove, centre + 250 * QPointF(std::cos(frame / 9.0), std::sin(frame / 9.0)));
    });
    w.document.interrupt();
}

/// With the even solution: a drag of a bar, and a drag of a shape.
void benchEven(Workspace& w, const Drawing& baseline) {
    w.actions[ActionId::Even]->trigger();
    waitUntil([&] { return !w.session.stale(); });
    const PerLine<Line>& lines = w.session.solved()->incidence().lines.x;
    const double along = w.canvas.viewport().toPixel(Axis::X, lines[LineId(lines.count() / 2)].at.toDouble());
    const auto pixelOf = [&](double value) {
        return QPointF(along, w.canvas.pictureLayout().pixelOfValue(Axis::X, value));
    };
    sendMouse(w.canvas, QEvent::MouseButtonPress, pixelOf(0));
    compare("bar", w, baseline, 100,
            [&](int frame) { sendMouse(w.canvas, QEvent::MouseMove, pixelOf((frame % 6 + 1) / 6.0)); });
    if (w.document.shown()->info.pins.list.empty())
        qFatal("The pointer missed the bar.");
    w.document.interrupt();
    benchDrag(w, baseline);
}

/// Prints the medians of the even solution, with the LP before it, and of the corner alone.
void benchSolution(const Drawing& drawing) {
    std::array<std::vector<double>, 2> times;
    for (int round = 0; round < 18; ++round)
        times.at(round % 2).push_back(
            millisecondsOf([&] { solveDrawing(drawing, round % 2 == 0 ? SolutionKind::Even : SolutionKind::Corner); }));
    std::ranges::for_each(times, std::ranges::sort);
    std::printf("solution %.2f %.2f\n", times[0][4], times[1][4]);
}

/// From switching the gap map on until it is on screen.
void benchGaps(Workspace& w, const Drawing& baseline) {
    compare("gaps", w, baseline, 9, [&](int) {
        w.session.foresight().setMapping(true);
        waitUntil([&] { return !w.session.foresight().mapCaption().endsWith(u'…'); });
    });
    if (w.session.foresight().map() == nullptr)
        qFatal("There is no gap map.");
}

void benchView(Workspace& w, const Drawing& baseline) {
    constexpr int frames = 40;
    compare("slider", w, baseline, frames,
            [&](int frame) { w.session.choose(withThreshold, Axis::X, (frame + 0.5) / frames); });
    w.session.choose(withBestThresholds);
    compare("pan", w, baseline, frames, [&](int frame) { w.canvas.camera().pan({frame % 20 < 10 ? 8.0 : -8.0, 0}); });
    compare("zoom", w, baseline, frames,
            [&](int frame) { w.canvas.camera().zoom(frame < frames / 2 ? 1.2 : 1 / 1.2); });
}

/// Frames of the transitions into the comb, and of a drag of it.
void benchProof(Workspace& w, const Drawing& baseline) {
    w.session.choose(withMethod, &halfMethod());
    w.canvas.motion().setEnabled(true);
    const int first = w.session.lesson().result;
    compare("transition", w, baseline, 100, [&](int frame) {
        if (frame % 25 == 0)
            w.session.goToStep(first + 1 + frame / 25);
        w.canvas.update();
    });
    w.session.goToStep(w.session.lesson().indexOf({Phase::Comb}));
    w.canvas.motion().finish();
    compare("comb", w, baseline, 100, [&](int frame) { w.session.turnKnob(0, frame / 50.0); });
}

/// Page Down through a whole talk, four times a second.
void benchTurn(MainWindow& window, const Drawing& baseline) {
    window.workspace().actions[ActionId::Present]->trigger();
    window.talk()->showNormal();
    window.talk()->resize(screenSize);
    Workspace& w = window.talk()->workspace();
    compare(
        "turn", w, baseline, w.deck.lecture().count() - 1, [&](int) { w.actions[ActionId::Forward]->trigger(); }, 250);
}

/// Until the LP is known within 1%: when the first answer came, and the longest that input would have had to wait.
void benchOpen(MainWindow& window, const QString& path, const Drawing& baseline) {
    Workspace& w = window.workspace();
    QElapsedTimer total;
    QElapsedTimer sinceTick;
    qint64 longest = 0;
    QTimer ticker;
    QObject::connect(&ticker, &QTimer::timeout, [&] { longest = std::max(longest, sinceTick.restart()); });
    total.start();
    sinceTick.start();
    ticker.start(1);
    window.files().open(path);
    waitUntil([&] { return !window.files().opening() && !w.session.stale(); });
    const qint64 first = total.elapsed();
    waitUntil([&] { return w.session.solved()->lp.value() <= 1.01 * w.session.solved()->lp.lowerBound; });
    QImage image(screenSize, QImage::Format_RGB32);
    const double bare = millisecondsOf([&] { bareRepaint(image, baseline, {image.rect(), regionOf(baseline)}); });
    std::printf("first-answer %lld %.2f\nlongest-wait %lld %.2f\n", first, bare, longest, bare);
}

} // namespace
} // namespace stablab

int main(int argc, char** argv) {
    using namespace stablab;
    const QTemporaryDir home;
    qputenv("QT_QPA_PLATFORM", "offscreen");
    qputenv("XDG_DATA_HOME", home.path().toLocal8Bit());
    QSettings::setDefaultFormat(QSettings::IniFormat);
    QSettings::setPath(QSettings::IniFormat, QSettings::UserScope, home.path());
    const QApplication application(argc, argv);
    const QStringList arguments = QApplication::arguments();
    if (arguments.size() != 4)
        return 2;
    const Drawing baseline = loadDrawing(arguments[3]).drawing;
    if (arguments[1] == "solution") {
        benchSolution(baseline);
        return 0;
    }
    setUpApplication();
    MainWindow window;
    window.resize(screenSize);
    window.show();
    Workspace& w = window.workspace();
    waitUntil([&] { return !w.session.stale(); });
    if (arguments[1] == "open") {
        benchOpen(window, arguments[2], baseline);
        return 0;
    }
    window.files().open(arguments[2]);
    if (arguments[1] == "turn") {
        waitUntil([&] { return !window.files().opening(); });
        benchTurn(window, baseline);
        return 0;
    }
    waitUntil([&] {
        return !window.files().opening() && !w.session.stale() &&
               w.session.solved()->lp.value() <= 1.01 * w.session.solved()->lp.lowerBound;
    });
    w.session.solver().stopRefining();
    waitUntil([&] { return !w.session.solver().working(); });
    if (arguments[1] == "drag")
        benchDrag(w, baseline);
    else if (arguments[1] == "even")
        benchEven(w, baseline);
    else if (arguments[1] == "gaps")
        benchGaps(w, baseline);
    else if (arguments[1] == "proof")
        benchProof(w, baseline);
    else
        benchView(w, baseline);
    return 0;
}
