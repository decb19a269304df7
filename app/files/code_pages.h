#pragma once

#include <QStringList>

#include <optional>

// Qt knows the encodings beyond Unicode only where it was built with ICU. On Windows the system's own tables serve.

namespace stablab {

bool isKnownEncoding(const QString& name);
/// For a list to choose from.
QStringList commonEncodings();
/// Nothing if the encoding is not known, or the bytes are not valid in it.
std::optional<QString> decodedAs(const QByteArray& bytes, const QString& name);
/// It is there on every system, and takes any bytes.
QString fromWindows1252(const QByteArray& bytes);

} // namespace stablab
