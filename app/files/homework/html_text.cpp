#include "app/files/homework/html_text.h"

#include <QHash>
#include <QRegularExpression>

namespace stablab {
namespace {

/// Decodes the HTML entities that occur in names and numbers. Any other entity loses its semicolon, which would
/// otherwise end a field of the answer.
QString entityText(const QString& name) {
    static const QHash<QString, QString> signs{
        {"amp", "&"},    {"lt", "<"},     {"gt", ">"},    {"quot", "\""}, {"apos", "'"},   {"nbsp", " "},
        {"minus", "-"},  {"ndash", "-"},  {"rsquo", "’"}, {"szlig", "ß"}, {"oslash", "ø"}, {"Oslash", "Ø"},
        {"aelig", "æ"},  {"AElig", "Æ"},  {"oelig", "œ"}, {"eth", "ð"},   {"thorn", "þ"},  {"THORN", "Þ"},
        {"frac12", "½"}, {"frac14", "¼"}, {"frac34", "¾"}};
    static const QHash<QString, char16_t> accents{{"grave", 0x300}, {"acute", 0x301}, {"circ", 0x302},
                                                  {"tilde", 0x303}, {"uml", 0x308},   {"ring", 0x30a},
                                                  {"caron", 0x30c}, {"cedil", 0x327}};
    if (name.startsWith('#')) {
        const char32_t code = name[1].toLower() == 'x' ? name.mid(2).toUInt(nullptr, 16) : name.mid(1).toUInt();
        return QString::fromUcs4(&code, 1);
    }
    if (accents.contains(name.mid(1)))
        return (name.left(1) + QChar(accents[name.mid(1)])).normalized(QString::NormalizationForm_C);
    return signs.value(name, '&' + name);
}

} // namespace

QString textOfHtml(QString html) {
    static const QRegularExpression parting(R"(</?(?:p|div|br|li|tr|td|pre|h\d)\b[^<>]*+>)",
                                            QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression tag("<[a-zA-Z/!][^<>]*+>");
    static const QRegularExpression entity(R"(&(#?\w{1,10});)");
    html.replace(parting, " ").remove(tag);
    QString text;
    qsizetype done = 0;
    for (const QRegularExpressionMatch& match : entity.globalMatch(html)) {
        text += html.mid(done, match.capturedStart() - done) + entityText(match.captured(1));
        done = match.capturedEnd();
    }
    return text + html.mid(done);
}

} // namespace stablab
