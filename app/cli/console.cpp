#include "app/cli/console.h"

#include "app/files/file_error.h"

#include <algorithm>
#include <cstdio>

#ifdef Q_OS_WIN
#include <fcntl.h>
#include <io.h>
#include <windows.h>
#else
#include <unistd.h>
#endif

namespace stablab {
namespace {

#ifdef Q_OS_WIN
HANDLE handleOf(std::FILE* stream) {
    return GetStdHandle(stream == stdout ? STD_OUTPUT_HANDLE : STD_ERROR_HANDLE);
}
#endif

bool isTerminal(std::FILE* stream) {
#ifdef Q_OS_WIN // On Windows, isatty is also true for the NUL device.
    DWORD mode = 0;
    return GetConsoleMode(handleOf(stream), &mode) != 0;
#else
    return isatty(fileno(stream)) != 0;
#endif
}

/// Returns whether all the bytes were written.
bool writeUtf8(std::FILE* stream, const QByteArray& bytes) {
#ifdef Q_OS_WIN // A console would read bytes in its own code page.
    if (isTerminal(stream)) {
        const std::wstring text = QString::fromUtf8(bytes).toStdWString();
        return WriteConsoleW(handleOf(stream), text.data(), static_cast<DWORD>(text.size()), nullptr, nullptr) != 0;
    }
#endif
    return std::fwrite(bytes.constData(), 1, bytes.size(), stream) == static_cast<std::size_t>(bytes.size()) &&
           std::fflush(stream) == 0;
}

} // namespace

void useBinaryStreams() {
#ifdef Q_OS_WIN
    for (std::FILE* stream : {stdin, stdout, stderr})
        _setmode(_fileno(stream), _O_BINARY);
#endif
}

void print(const QByteArray& line) {
    showProgress({});
    if (!writeUtf8(stdout, line + '\n'))
        throw FileError("standard output cannot be written");
}

void warn(const QString& message) {
    showProgress({});
    QString plain = message; // The message may quote a file, whose control characters must not reach the terminal.
    std::replace_if(
        plain.begin(), plain.end(), [](QChar c) { return c.category() == QChar::Other_Control && c != '\n'; },
        QChar(' '));
    writeUtf8(stderr, "stablab-cli: " + plain.toUtf8() + '\n');
}

bool showsProgress() {
    return isTerminal(stderr);
}

void showProgress(const QString& text) {
    static qsizetype shown = 0;
    if (shown + text.size() > 0 && showsProgress())
        writeUtf8(stderr, text.leftJustified(shown).toUtf8() + '\r');
    shown = text.size();
}

} // namespace stablab
