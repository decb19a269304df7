#pragma once

#include <QByteArray>
#include <QString>

namespace stablab {

/// Windows would lose bytes of a UTF-16 file on the way in, and change the line ends on the way out.
void useBinaryStreams();

/// To standard output, with a line end. Throws FileError if it cannot be written.
void print(const QByteArray& line);
inline void print(const QString& line) {
    print(line.toUtf8());
}

/// To standard error, after the program's name.
void warn(const QString& message);

/// Whether standard error is a terminal.
bool showsProgress();
/// If so, shows one line there that each call replaces. Empty text clears it.
void showProgress(const QString& text);

} // namespace stablab
