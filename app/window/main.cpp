#include "app/files/system.h"
#include "app/files/wildcards.h"
#include "app/window/appearance.h"
#include "app/window/start.h"

#include <QApplication>
#include <QFileOpenEvent>

#include <cstdio>

namespace {

const char* const usage = R"(Draw segments and squares, and watch an LP solution turn into stabbing lines.

Usage: stablab [FILE...]
       stablab --present FILE

FILE is a .stab, .lecture, CSV, TSV, text, Ipe, PDF, PNG or JPEG file, or - for standard input.
Several drawings open as a new lecture.
Without it the last file opens, or an example. F1 in the window opens the manual.

Options:
  --present        fill the screen at once, and quit when the talk ends
  -h, --help       show this text
  -v, --version    show the version

Examples:
  stablab
  stablab one.stab two.stab
  stablab-cli generate unit-squares -o - | stablab -

"stablab-cli --help" describes the command line, which needs no display.
)";

/// Without a display, Qt would abort.
bool displayIsMissing() {
    return stablab::thisSystem == stablab::System::Linux && qEnvironmentVariableIsEmpty("DISPLAY") &&
           qEnvironmentVariableIsEmpty("WAYLAND_DISPLAY") && qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM");
}

/// macOS hands over a file that is opened in the Finder as an event.
class FileOpener : public QObject {
public:
    bool eventFilter(QObject* /*watched*/, QEvent* event) override {
        if (event->type() != QEvent::FileOpen)
            return false;
        auto* window = dynamic_cast<stablab::MainWindow*>(QApplication::activeWindow());
        (window != nullptr ? window : stablab::MainWindow::openAnother())
            ->files()
            .open(static_cast<QFileOpenEvent*>(event)->file());
        return true;
    }
};

int run(int argc, char** argv) {
    const auto given = [&](std::string_view option) { return std::find(argv + 1, argv + argc, option) != argv + argc; };
    if (given("--version") || given("-v"))
        return std::puts("stablab " STABLAB_VERSION) < 0 ? 1 : 0;
    if (given("--help") || given("-h"))
        return std::fputs(usage, stdout) < 0 ? 1 : 0;
    if (displayIsMissing() && !given("-platform")) {
        std::fputs("stablab: there is no display to open a window on. stablab-cli works without one.\n", stderr);
        return 1;
    }

    const QApplication application(argc, argv);
    QStringList operands = QApplication::arguments().mid(1);
    const bool presents = operands.removeAll("--present") > 0;
    if ((presents && operands.size() != 1) || std::ranges::any_of(operands, [](const QString& operand) {
            return operand.startsWith('-') && operand != "-";
        })) {
        std::fputs(usage, stderr);
        return 2;
    }
    stablab::setUpApplication();
    if (presents) {
        QApplication::setQuitOnLastWindowClosed(false); // Swapping the screens closes them for a moment.
        const std::unique_ptr<stablab::Talk> talk = stablab::startTalk(operands.front());
        return talk ? QApplication::exec() : 1;
    }
    FileOpener opener;
    QApplication::instance()->installEventFilter(&opener);
    stablab::MainWindow window;
    QTimer::singleShot(0, &window, [&] { stablab::start(window, stablab::expandWildcards(operands)); });
    const int status = QApplication::exec();
    QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete); // Other windows remove their recovery copies.
    return status;
}

} // namespace

int main(int argc, char** argv) {
    return stablab::leaveWith(run(argc, argv));
}
