#include "app/cli/console.h"

#include "app/files/file_error.h"

#include <algorithm>
#include <cstdio>

#ifdef Q_OS_WIN
#include <io.h>
#else
#include <unistd.h>
#endif

namespace stablab {

void print(const QByteArray& line) {
    showProgress({});
    std::fwrite(line.constData(), 1, line.size(), stdout);
    if (std::fputc('\n', stdout) == EOF || std::fflush(stdout) != 0)
        throw FileError("standard output cannot be written");
}

void warn(const QString& message) {
    showProgress({});
    QString plain = message; // It may quote a file, which must not get to steer the terminal.
    std::replace_if(
        plain.begin(), plain.end(), [](QChar c) { return c.category() == QChar::Other_Control && c != '\n'; },
        QChar(' '));
    std::fprintf(stderr, "stablab-cli: %s\n", plain.toUtf8().constData());
}

bool showsProgress() {
    return isatty(fileno(stderr)) != 0;
}

void showProgress(const QString& text) {
    static qsizetype shown = 0;
    if (shown + text.size() > 0 && showsProgress())
        std::fprintf(stderr, "%s\r", text.leftJustified(shown).toUtf8().constData());
    shown = text.size();
}

} // namespace stablab
