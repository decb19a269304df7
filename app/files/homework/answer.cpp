#include "app/files/homework/answer.h"

#include "app/files/encoding.h"
#include "app/files/file_error.h"
#include "app/files/homework/html_text.h"
#include "app/files/homework/page_tasks.h"
#include "app/files/homework/rtf_text.h"
#include "app/files/homework/tasks.h"
#include "app/files/json.h"
#include "app/files/stab.h"
#include "geometry/number_text.h"

#include <QRegularExpression>

namespace stablab {
namespace {

std::vector<Rational> positionsIn(QString list) {
    static const QRegularExpression dash("[−–‐‑]");
    static const QRegularExpression slash(R"(\s*[/⁄]\s*)");
    static const QRegularExpression gap(R"([,\s]+)");
    std::vector<Rational> positions;
    // An editor may have autocorrected 1/2 to ½.
    list = list.normalized(QString::NormalizationForm_KC).replace(dash, "-").replace(slash, "/");
    for (const QString& number : list.split(gap, Qt::SkipEmptyParts))
        try {
            positions.push_back(parseRational(number.toStdString()));
        } catch (const NumberError& error) {
            throw FileError(QString("in the copied answer, %1").arg(error.what()));
        }
    return positions;
}

void readField(const QString& field, Answer& answer) {
    const QString key = field.section(':', 0, 0).trimmed().toLower();
    const QString value = field.section(':', 1).trimmed();
    if (key == "name")
        answer.student = value;
    else if (key == "variant for")
        answer.variantName = value;
    else if (key == "task")
        answer.task = value.toLower();
    else if (key == "x" || key == "y")
        std::ranges::copy(positionsIn(value), std::back_inserter(answer.lines[key == "x" ? Axis::X : Axis::Y]));
    else if (!key.isEmpty())
        throw FileError(QString(R"(the copied answer has a part "%1" that means nothing)").arg(key.left(40)));
}

/// Parses text such as "; name: Ana; task: 0a1b2c3d; x: 1, 7/2; y: 3; end". Anything after "end" is ignored.
Answer answerInFields(const QString& text) {
    static const QRegularExpression endMark(R"(;\s*end\b)", QRegularExpression::CaseInsensitiveOption);
    const qsizetype end = text.indexOf(endMark);
    Answer answer;
    try {
        for (const QString& field : text.left(end >= 0 ? end : text.lastIndexOf(';')).split(';'))
            readField(field, answer);
    } catch (const FileError& error) {
        answer.fault = error.message();
    }
    if (end < 0)
        answer.fault = R"(the copied answer is cut off before its last word, "end")";
    if (!answer.fault.isEmpty())
        answer.lines = {};
    return answer;
}

QString textKeptIn(const Drawing& drawing, const char* key) {
    const JsonDocument rest('{' + drawing.info.unknown + '}');
    const std::optional<JsonValue> text = rest.root().member(key);
    return text && text->is(JsonValue::Type::String) ? text->string().simplified() : QString();
}

Answer answerInStab(const QByteArray& utf8) {
    const DrawingFile file = readStab(utf8);
    const Drawing& drawing = file.drawing;
    if (!drawing.info.attempt.unread.isEmpty())
        throw FileError(file.notices.join(' '));
    return {studentOf(drawing), drawing.shapes.empty() ? QString() : taskCode(drawing), drawing.instance().shapes,
            drawing.info.attempt.lines, textKeptIn(drawing, "variant_for")};
}

std::vector<Answer> answersIn(const QByteArray& bytes, const QString& name) {
    if (isExportedPage(bytes))
        throw FileError("is the web page itself, which holds no answer");
    if (bytes.startsWith("PK\3\4") && name.endsWith(".zip", Qt::CaseInsensitive))
        throw FileError("is a zip file: unpack it, and give its folder");
    const QByteArray utf8 = decodeText(bytes).utf8.trimmed();
    const bool rtf = utf8.startsWith("{\\rtf");
    if (utf8.startsWith('{') && !rtf)
        return {answerInStab(utf8)};
    const bool html = utf8.startsWith('<') || name.endsWith(".html", Qt::CaseInsensitive) ||
                      name.endsWith(".htm", Qt::CaseInsensitive);
    static const QRegularExpression quoting(R"((?m)^[ \t]*+>[> \t]*+|(?<=\s)>++(?=\s))");
    const QString source = QString::fromUtf8(utf8);
    const QString text = QString(rtf    ? textOfRtf(source)
                                 : html ? textOfHtml(source)
                                        : source)
                             .remove(quoting)
                             .simplified();
    static const QRegularExpression opening("StabLab answer ?(?=;)", QRegularExpression::CaseInsensitiveOption);
    std::vector<Answer> answers;
    for (const QString& fields : text.split(opening).mid(1))
        answers.push_back(answerInFields(fields));
    if (answers.empty())
        throw FileError("holds no answer: it is not a .stab file, and has no text from Copy Answer");
    return answers;
}

} // namespace

QString studentOf(const Drawing& drawing) {
    return textKeptIn(drawing, "student");
}

std::vector<Answer> readAnswers(const QByteArray& bytes, const QString& name) {
    try {
        return answersIn(bytes, name);
    } catch (const FileError& error) {
        throw FileError(name + ": " + error.message());
    }
}

} // namespace stablab
