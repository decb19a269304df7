#include "app/files/homework/rtf_text.h"

#include "app/files/encoding.h"

#include <QHash>
#include <QRegularExpression>

namespace stablab {

QString textOfRtf(const QString& rtf) {
    static const QRegularExpression markup(R"(\\([a-zA-Z]++)(-?\d++)? ?|\\'([[:xdigit:]]{2})|\\([\s\S])|[{}\r\n])");
    static const QHash<QString, QString> signs{
        {"par", "\n"}, {"line", "\n"}, {"tab", " "}, {"cell", " "}, {"endash", "-"}, {"rquote", "’"}, {"\n", "\n"},
        {"\r", "\n"},  {"~", " "},     {"_", "-"},   {"\\", "\\"},  {"{", "{"},      {"}", "}"}};
    QString text;
    qsizetype done = 0;
    qsizetype standIns = 1; // The number of fallback characters after each \u, for readers without Unicode.
    qsizetype toSkip = 0;
    const auto add = [&](const QString& more) {
        const qsizetype skipped = std::min(toSkip, more.size());
        toSkip -= skipped;
        text += more.mid(skipped);
    };
    for (const QRegularExpressionMatch& match : markup.globalMatch(rtf)) {
        add(rtf.mid(done, match.capturedStart() - done));
        done = match.capturedEnd();
        if (match.captured(1) == "uc") {
            standIns = std::max(0, match.captured(2).toInt());
        } else if (match.captured(1) == "u") {
            text += QChar(static_cast<char16_t>(match.captured(2).toInt()));
            toSkip = standIns;
        } else if (match.hasCaptured(3)) {
            add(QString::fromUtf8(decodeText(QByteArray::fromHex(match.captured(3).toLatin1()), "windows-1252").utf8));
        } else {
            add(signs.value(match.captured(1) + match.captured(4)));
        }
    }
    return text + rtf.mid(done);
}

} // namespace stablab
