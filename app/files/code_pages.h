#pragma once

#include <QStringList>

#include <optional>

// Qt supports legacy encodings only if it was built with ICU. On Windows, the system's code pages are the fallback.

namespace stablab {

bool isKnownEncoding(const QString& name);
/// Returns the supported encodings that are offered to the user.
QStringList commonEncodings();
/// Nothing if the encoding is not known, or the bytes are not valid in it.
std::optional<QString> decodedAs(const QByteArray& bytes, const QString& name);
/// Decodes Windows-1252. This works on every system, and accepts any bytes.
QString fromWindows1252(const QByteArray& bytes);

} // namespace stablab
