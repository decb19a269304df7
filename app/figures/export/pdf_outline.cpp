#include "app/figures/export/pdf_outline.h"

#include <QCryptographicHash>
#include <QRegularExpression>
#include <QStringEncoder>

namespace stablab {

QByteArray withOutline(QByteArray pdf, const std::vector<std::pair<QString, int>>& bookmarks) {
    const QString text = QString::fromLatin1(pdf);
    const QString trailer = text.mid(text.lastIndexOf("trailer"));
    const auto find = [](const QString& where, const QString& pattern) {
        return QRegularExpression(pattern, QRegularExpression::DotMatchesEverythingOption).match(where).captured(1);
    };
    const QString root = find(trailer, R"(/Root (\d+) 0 R)");
    const QString catalogue = find(text, "\\n" + root + R"( 0 obj\s*<<(.*?)>>\s*endobj)");
    const QStringList pages = find(text, R"(/Type /Pages\s*/Kids\s*\[([^\]]*)\])").split("0 R");
    const int outline = find(trailer, R"(/Size (\d+))").toInt();
    const int count = static_cast<int>(bookmarks.size());
    if (catalogue.isEmpty() || outline == 0 || (count > 0 && bookmarks.back().second >= pages.size() - 1))
        return pdf;

    const auto addObject = [&](int number, const QString& entries) {
        const QString offset = QString("%1 00000 n \n").arg(pdf.size(), 10, 10, QChar('0'));
        pdf += QString("%1 0 obj\n<<%2>>\nendobj\n").arg(QString::number(number), entries).toLatin1();
        return offset;
    };
    QString table = QString("xref\n%1 1\n").arg(root) +
                    addObject(root.toInt(), catalogue + QString("/Lang (en)\n/Outlines %1 0 R\n").arg(outline));
    table += QString("%1 %2\n").arg(outline).arg(count + 1);
    table += addObject(outline, count == 0 ? "/Type /Outlines"
                                           : QString("/Type /Outlines /First %1 0 R /Last %2 0 R /Count %3")
                                                 .arg(outline + 1)
                                                 .arg(outline + count)
                                                 .arg(count));
    for (int i = 0; i < count; ++i) {
        const int number = outline + 1 + i;
        const QByteArray title = QStringEncoder(QStringEncoder::Utf16BE)(bookmarks[i].first.simplified().left(200));
        table += addObject(number,
                           QString("/Title <FEFF%1> /Parent %2 0 R /Dest [%3 0 R /Fit]")
                                   .arg(title.toHex(), QString::number(outline), pages[bookmarks[i].second].trimmed()) +
                               (i > 0 ? QString(" /Prev %1 0 R").arg(number - 1) : "") +
                               (i + 1 < count ? QString(" /Next %1 0 R").arg(number + 1) : ""));
    }
    QString identifier = find(trailer, R"((/ID\s*\[[^\]]*\]))");
    if (identifier.isEmpty()) // Some versions of Qt write none.
        identifier = QString("/ID [ <%1> <%1> ]").arg(QCryptographicHash::hash(pdf, QCryptographicHash::Md5).toHex());
    const QString ending =
        QString("trailer\n<< /Size %1 /Root %2 0 R %3 /Prev %4 >>\nstartxref\n%5\n%%EOF\n")
            .arg(QString::number(outline + count + 1), root, find(trailer, R"((/Info \d+ 0 R))") + ' ' + identifier,
                 find(trailer, R"(startxref\s*(\d+))"), QString::number(pdf.size()));
    return pdf + (table + ending).toLatin1();
}

} // namespace stablab
