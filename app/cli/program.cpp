#include "app/cli/program.h"

#include "app/cli/console.h"
#include "app/files/file_error.h"
#include "app/files/paths.h"
#include "app/files/system.h"
#include "app/jobs/helpers.h"

#include <QCoreApplication>
#include <QFile>
#include <QProcess>

#include <algorithm>
#include <clocale>

#ifndef Q_OS_WIN
#include <unistd.h>
#endif

namespace stablab {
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

/// Replaces this process with the helper program, which inherits its arguments, streams and signals.
[[noreturn]] void handOver(const char* helper, [[maybe_unused]] char** argv) {
#ifdef Q_OS_WIN // On Windows, exec would return control to the shell before the work is done.
    QProcess process;
    process.setProcessChannelMode(QProcess::ForwardedChannels);
    process.setInputChannelMode(QProcess::ForwardedInputChannel);
    process.start(helperPath(helper), QCoreApplication::arguments().mid(1));
    if (process.waitForFinished(-1))
        std::exit(leaveWith(process.exitCode()));
#else
    QByteArray path = QFile::encodeName(helperPath(helper));
    argv[0] = path.data();
    execv(path.constData(), argv);
#endif
    throw FileError(helperFailure(helper));
}

void dispatch(const std::vector<Command>& commands, char** argv) {
    QStringList words = QCoreApplication::arguments().mid(1);
    for (char** word = argv + 1; thisSystem == System::Linux && *word != nullptr && word - argv <= words.size(); ++word)
        words[word - argv - 1] = pathFromBytes(*word);
    const QString name = words.value(0);
    if (name == "cbc-worker") // The help omits this command, which is kept for compatibility.
        handOver(cbcHelper, argv);
    if (name == "--version" || name == "-v")
        return print(QString("stablab-cli " STABLAB_VERSION));
    if (name == "--help" || name == "-h" || name == "help")
        return print(overview(commands));
    const auto command =
        std::find_if(commands.begin(), commands.end(), [&](const Command& c) { return c.name == name; });
    if (command == commands.end())
        throw UsageError(name.isEmpty() ? "a command is missing" : "there is no command \"" + name + '"');

    if (command->run == nullptr)
        handOver(command->helper, argv);
    if (words.contains("--help") || words.contains("-h"))
        return print(helpFor(*command));
    command->run(Arguments(words, command->options));
}

} // namespace

int runCommandLine(const std::vector<Command (*)()>& makers, char** argv) {
    useBinaryStreams();
    std::setlocale(LC_NUMERIC, "C"); // QCoreApplication has switched to the user's locale.
    try {
        std::vector<Command> commands(makers.size());
        std::ranges::transform(makers, commands.begin(), [](Command (*make)()) { return make(); });
        dispatch(commands, argv);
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

} // namespace stablab
