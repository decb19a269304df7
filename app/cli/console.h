#pragma once

#include <QByteArray>
#include <QString>

namespace stablab {

/// Puts the standard streams in binary mode. In text mode, Windows would drop bytes of UTF-16 input and change the line
/// endings of the output.
void useBinaryStreams();

/// Writes a line to standard output. Throws FileError if the write fails.
void print(const QByteArray& line);
inline void print(const QString& line) {
    print(line.toUtf8());
}

/// Writes the program's name and the message to standard error.
void warn(const QString& message);

/// Whether standard error is a terminal.
bool showsProgress();
/// If standard error is a terminal, shows a progress line that each call replaces. Empty text clears the line.
void showProgress(const QString& text);

} // namespace stablab
