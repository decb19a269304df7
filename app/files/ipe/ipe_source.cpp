#include "app/files/ipe/ipe_source.h"

#include "app/files/file_error.h"
#include "app/files/inflate.h"

#include <QRegularExpression>

#include <algorithm>
#include <vector>

namespace stablab {
namespace {

class XmlMender {
public:
    explicit XmlMender(QStringView source) : rest_(source) { out_.reserve(source.size()); }

    QString mend() {
        while (!rest_.isEmpty()) {
            if (rest_.startsWith(u"<!--"))
                blankUpTo(u"-->");
            else if (rest_.startsWith(u"<![CDATA["))
                out_ += takeThrough(u"]]>");
            else if (rest_.startsWith(u"<!"))
                blankUpTo(rest_.left(rest_.indexOf('>')).contains('[') ? u"]>" : u">");
            else if (rest_.startsWith(u"<?"))
                blankUpTo(u"?>");
            else if (rest_.startsWith('<'))
                tag();
            else
                addText(take(rest_.indexOf('<')));
        }
        return std::move(out_);
    }

private:
    /// A negative count takes all the remaining text.
    QStringView take(qsizetype count) {
        const QStringView taken = rest_.left(count);
        rest_ = rest_.sliced(taken.size());
        return taken;
    }
    QStringView takeThrough(QStringView end) {
        const qsizetype at = rest_.indexOf(end);
        return take(at < 0 ? at : at + end.size());
    }
    template <class Predicate>
    QStringView takeWhile(Predicate holds) {
        return take(std::find_if_not(rest_.begin(), rest_.end(), holds) - rest_.begin());
    }
    void keepLines(QStringView dropped) { out_ += QString(dropped.count('\n'), '\n'); }
    void blankUpTo(QStringView end) { keepLines(takeThrough(end)); }

    void addText(QStringView text) {
        static const QRegularExpression entity(R"(^&(amp|lt|gt|quot|apos|#\d{1,7}|#x[\da-fA-F]{1,6});)");
        for (qsizetype i = 0; i < text.size(); ++i) {
            if (text[i] == '&' && !entity.match(text.mid(i, 12).toString()).hasMatch())
                out_ += u"&amp;";
            else if (text[i] == '<' || text[i] == '>')
                out_ += text[i] == '<' ? u"&lt;" : u"&gt;";
            else
                out_ += text[i];
        }
    }

    /// Copies one tag. Malformed parts are copied unchanged, so that the XML parser reports them.
    void tag() {
        constexpr std::size_t mostAttributes = 100;
        const auto inName = [](QChar c) { return !c.isSpace() && c != '=' && c != '>' && c != '/'; };
        const auto skipBlanks = [&] { keepLines(takeWhile([](QChar c) { return c.isSpace(); })); };
        out_ += take(rest_.startsWith(u"</") ? 2 : 1);
        out_ += takeWhile(inName);
        std::vector<std::pair<QStringView, QStringView>> attributes;
        for (skipBlanks(); attributes.size() < mostAttributes; skipBlanks()) {
            const QStringView before = rest_;
            const QStringView name = takeWhile(inName);
            skipBlanks();
            const bool assigns = !name.isEmpty() && take(1) == u"=";
            skipBlanks();
            const qsizetype end =
                rest_.startsWith('"') || rest_.startsWith('\'') ? rest_.indexOf(rest_.front(), 1) : -1;
            if (!assigns || end < 0) {
                rest_ = before;
                break;
            }
            attributes.emplace_back(name, take(end + 1));
        }
        for (auto it = attributes.begin(); it != attributes.end(); ++it) {
            if (std::any_of(it + 1, attributes.end(), [&](const auto& later) { return later.first == it->first; })) {
                keepLines(it->second);
                continue;
            }
            out_.append(' ').append(it->first).append('=');
            addText(it->second);
        }
        out_.append(' ').append(takeThrough(u">"));
    }

    QStringView rest_;
    QString out_;
};

QRegularExpressionMatch ipeStreamIn(const QByteArray& pdf) {
    static const QRegularExpression opening(R"(<<([^<>]{0,200}/Type\s*/Ipe\b[^<>]{0,200})>>\s*stream\r?\n)");
    return opening.match(pdf.contains("/Ipe") ? QString::fromLatin1(pdf) : QString());
}

} // namespace

bool hasIpeSource(const QByteArray& pdf) {
    return ipeStreamIn(pdf).hasMatch();
}

QByteArray ipeSourceInPdf(const QByteArray& pdf) {
    const QRegularExpressionMatch match = ipeStreamIn(pdf);
    if (!match.hasMatch() && !pdf.right(1024).contains("%%EOF"))
        throw FileError("is a PDF file that is cut off before its end");
    if (!match.hasMatch())
        throw FileError("is a PDF file with no Ipe drawing in it: only a PDF that Ipe has saved, not exported, has "
                        "one. Its pages can be the slides of a .lecture file");
    const QByteArray stream = pdf.mid(match.capturedEnd());
    if (match.captured(1).contains("/FlateDecode"))
        return inflated(stream, "the Ipe drawing in it");
    const qsizetype end = stream.indexOf("endstream");
    if (end < 0)
        throw FileError("is cut off or damaged: the Ipe drawing in it cannot be unpacked");
    return stream.left(end);
}

QString wellFormed(const QString& ipeXml) {
    return XmlMender(ipeXml).mend();
}

} // namespace stablab
