#include "app/cli/command.h"
#include "app/cli/console.h"
#include "app/jobs/optimum_process.h"

#include <QGuiApplication>

#include <algorithm>
#include <clocale>

#ifdef Q_OS_WIN
#include <fcntl.h>
#include <io.h>
#endif

using namespace stablab;

namespace {

enum ExitStatus { Done = 0, BadInput = 1, BadUsage = 2 };

QString exampleLines(const QStringList& examples) {
    return "\nExamples:\n  stablab-cli " + examples.join("\n  stablab-cli ");
}

QString overview(const std::vector<Command>& commands) {
    QString text = "Stab axis-parallel shapes with horizontal and vertical lines, by LP and threshold rounding.\n\n"
                   "Usage: stablab-cli COMMAND [options]\n\nCommands:\n";
    QStringList examples;
    for (const Command& command : commands) {
        text += "  " + command.name.leftJustified(10) + command.summary + '\n';
        examples << command.examples.front();
    }
    return text + exampleLines(examples) +
           "\n\n\"stablab-cli COMMAND --help\" lists a command's options. \"stablab\" opens the window.\n"
           "Exit status: 0 done, 1 bad or infeasible input, 2 bad usage.";
}

QString helpFor(const Command& command) {
    QString text =
        command.summary + "\n\nUsage: stablab-cli " + command.name + ' ' + command.operands + "\n\nOptions:\n";
    for (const OptionSpec& option : command.options) {
        QStringList names;
        for (const QString& name : option.names)
            names << (name.size() == 1 ? "-" : "--") + name;
        text += "  " + (names.join(", ") + ' ' + option.valueName).leftJustified(23) + option.help + '\n';
    }
    return text + '\n' + command.details + '\n' + exampleLines(command.examples);
}

void dispatch(int argc, char** argv) {
    const QString name = argc > 1 ? argv[1] : "";
    const std::vector<Command> commands{generateCommand(), solveCommand(),  exportCommand(),
                                        markCommand(),     searchCommand(), theoryCommand()};
    if (name == "--version" || name == "-v")
        return print(QString("stablab-cli " STABLAB_VERSION));
    if (name == "--help" || name == "-h" || name == "help")
        return print(overview(commands));
    const auto command =
        std::find_if(commands.begin(), commands.end(), [&](const Command& c) { return c.name == name; });
    if (command == commands.end())
        throw UsageError(name.isEmpty() ? "a command is missing" : "there is no command \"" + name + '"');

#if !defined(Q_OS_WIN) && !defined(Q_OS_MACOS) // Those need no display, and only their own platforms have their fonts.
    qputenv("QT_QPA_PLATFORM", "offscreen");
#endif
    qputenv("QT_QPA_PLATFORMTHEME", "");
    qputenv("QT_LOGGING_RULES", "*=false");
    const std::unique_ptr<QCoreApplication> application(command->needsFonts ? new QGuiApplication(argc, argv)
                                                                            : new QCoreApplication(argc, argv));
    std::setlocale(LC_NUMERIC, "C"); // Qt has just adopted the user's.
    const QStringList words = QCoreApplication::arguments().mid(1);
    if (words.contains("--help") || words.contains("-h"))
        return print(helpFor(*command));
    command->run(Arguments(words, command->options));
}

} // namespace

int main(int argc, char** argv) {
#ifdef Q_OS_WIN // In text mode the Cbc worker's request, or a UTF-16 file, would lose bytes.
    _setmode(_fileno(stdin), _O_BINARY);
#endif
    try {
        if (argc == 2 && std::string_view(argv[1]) == OptimumProcess::workerCommand)
            return OptimumProcess::runWorker();
        dispatch(argc, argv);
        return Done;
    } catch (const UsageError& error) {
        warn(QString(error.what()) + "\nTry \"stablab-cli --help\".");
        return BadUsage;
    } catch (const std::bad_alloc&) {
        warn("there is not enough memory");
    } catch (const std::exception& error) {
        warn(error.what());
    }
    return BadInput;
}
