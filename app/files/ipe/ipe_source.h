#pragma once

#include <QByteArray>
#include <QString>

namespace stablab {

// Extracts Ipe's XML from a PDF, and repairs what Ipe accepts but a strict XML parser does not.

bool hasIpeSource(const QByteArray& pdf);
/// The Ipe document that Ipe puts into the PDF files it saves. Throws FileError.
QByteArray ipeSourceInPdf(const QByteArray& pdf);

/// Ipe's parser lets an attribute appear twice, where the last counts, and takes a bare & or < as itself. This writes
/// those as XML requires, and blanks out comments and declarations. Every line keeps its number.
QString wellFormed(const QString& ipeXml);

} // namespace stablab
