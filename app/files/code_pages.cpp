#include "app/files/code_pages.h"

#include <QStringDecoder>

#include <algorithm>
#include <array>

#ifdef Q_OS_WIN
#include <windows.h>
#endif

namespace stablab {
namespace {

struct CodePage {
    const char* name;
    /// The Windows code page number, or 0 if Qt always supports the encoding.
    unsigned number;
};

constexpr std::array<CodePage, 21> codePages{{{"UTF-8", 0},           {"UTF-16LE", 0},        {"UTF-16BE", 0},
                                              {"windows-1250", 1250}, {"windows-1251", 1251}, {"windows-1252", 1252},
                                              {"windows-1253", 1253}, {"windows-1254", 1254}, {"windows-1255", 1255},
                                              {"windows-1256", 1256}, {"windows-1257", 1257}, {"ISO-8859-2", 28592},
                                              {"ISO-8859-15", 28605}, {"KOI8-R", 20866},      {"IBM850", 850},
                                              {"IBM866", 866},        {"macintosh", 10000},   {"Shift_JIS", 932},
                                              {"GB18030", 54936},     {"Big5", 950},          {"EUC-KR", 949}}};

std::optional<QString> decodedBySystem([[maybe_unused]] const QByteArray& bytes, [[maybe_unused]] unsigned number) {
#ifdef Q_OS_WIN
    QString text(bytes.size(), Qt::Uninitialized);
    text.resize(MultiByteToWideChar(number, MB_ERR_INVALID_CHARS, bytes.constData(), static_cast<int>(bytes.size()),
                                    reinterpret_cast<wchar_t*>(text.data()), static_cast<int>(text.size())));
    if (text.isEmpty() == bytes.isEmpty())
        return text;
#endif
    return std::nullopt;
}

} // namespace

/// Windows-1252 differs from Latin-1 only in the 32 bytes from 0x80 to 0x9F.
QString fromWindows1252(const QByteArray& bytes) {
    static const QString high = QStringLiteral("€\uFFFD‚ƒ„…†‡ˆ‰Š‹Œ\uFFFDŽ\uFFFD\uFFFD‘’“”•–—˜™š›œ\uFFFDžŸ");
    QString text = QString::fromLatin1(bytes);
    for (QChar& c : text)
        if (c.unicode() >= 0x80 && c.unicode() < 0xA0)
            c = high[c.unicode() - 0x80];
    return text;
}

std::optional<QString> decodedAs(const QByteArray& bytes, const QString& name) {
    const auto isIt = [&](const char* known) { return name.compare(known, Qt::CaseInsensitive) == 0; };
    if (isIt("windows-1252"))
        return fromWindows1252(bytes);
    if (QStringDecoder decoder(name.toLatin1().constData()); decoder.isValid()) {
        const QString text = decoder(bytes);
        return decoder.hasError() ? std::nullopt : std::optional(text);
    }
    const auto* page = std::ranges::find_if(codePages, isIt, &CodePage::name);
    return page != codePages.end() ? decodedBySystem(bytes, page->number) : std::nullopt;
}

bool isKnownEncoding(const QString& name) {
    return QStringDecoder(name.toLatin1().constData()).isValid() || decodedAs("a", name);
}

QStringList commonEncodings() {
    QStringList names;
    for (const CodePage& page : codePages)
        if (isKnownEncoding(page.name))
            names << page.name;
    return names;
}

} // namespace stablab
