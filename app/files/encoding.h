#pragma once

#include <QByteArray>
#include <QStringList>

namespace stablab {

struct DecodedText {
    QByteArray utf8;
    /// Holds a warning if the encoding was guessed or some bytes were invalid.
    QStringList notices;
};

/// Turns UTF-8, UTF-16 or UTF-32, with or without a byte-order mark, or else Windows-1252, into UTF-8 with "\n" line
/// ends. An `encoding` that is named is used in place of a guess, but a byte-order mark overrules it. Throws FileError
/// for binary data.
DecodedText decodeText(const QByteArray& bytes, const QString& encoding = {});

} // namespace stablab
