#include "app/cli/command.h"
#include "app/cli/console.h"
#include "app/cli/input.h"
#include "app/cli/solving.h"
#include "app/files/disk.h"
#include "app/files/file_error.h"
#include "app/files/homework/page_tasks.h"
#include "app/files/json.h"
#include "app/files/paths.h"
#include "app/jobs/await_optimum.h"
#include "app/teaching/marking/marks_table.h"

#include <QFileInfo>

namespace stablab {
namespace {

/// Guards against a forgotten TASK argument, which would make the first student's file the task.
void doubtTask(const Drawing& drawing, const QString& path) {
    if (const QString student = studentOf(drawing); !student.isEmpty())
        throw UsageError(
            QString(R"(%1 is the answer of "%2": TASK must come before the answers)").arg(displayName(path), student));
    if (drawing.info.attempt.size() > 0 || !senderOf(path).name.isEmpty())
        warn(displayName(path) + ": this looks like an answer, but it is taken as TASK and is not marked");
}

std::vector<TaskCopy> loadTask(const QString& path, const Arguments& arguments) {
    if (isFolder(path))
        throw FileError(displayName(path) + ": is a folder, not a file: TASK must come before the answers");
    const QByteArray bytes = readBytes(path);
    const QString name = QFileInfo(displayName(path)).completeBaseName();
    if (isExportedPage(bytes))
        return copiesOf(tasksInPage(bytes, displayName(path)), name);
    const std::variant<DrawingFile, Lecture> task = readEither(bytes, path, arguments);
    if (const auto* lecture = std::get_if<Lecture>(&task))
        return copiesOf(*lecture, name);
    const auto& file = std::get<DrawingFile>(task);
    doubtTask(file.drawing, path);
    requireFeasible(buildIncidence(file.drawing.instance()), file, path);
    return copiesOf({.slides = {slideOf(file.drawing, {})}}, name);
}

QByteArray marksJson(const std::vector<Mark>& marks, const std::optional<Rational>& optimum) {
    JsonList answers = JsonList::array(2);
    for (const Mark& mark : marks) {
        JsonList answer = JsonList::object();
        using enum MarkColumn;
        for (const MarkColumn column :
             {File, SiteId, SiteName, Verdict, Cost, Missed, Student, Task, Variant, Optimum}) {
            const QString cell = cellOf(mark, column);
            answer.add(markColumnNames[static_cast<std::size_t>(column)], cell.isEmpty()         ? "null"
                                                                          : holdsNumbers(column) ? cell.toUtf8()
                                                                                                 : jsonString(cell));
        }
        JsonList warnings = JsonList::array();
        for (const QString& warning : mark.warnings)
            warnings.add(jsonString(warning));
        answers.add(answer.add("warnings", warnings.text()).text());
    }
    return JsonList::object(0)
        .add("optimum", optimum ? jsonNumber(optimum->toDouble()) : "null")
        .add("answers", answers.text())
        .text();
}

void runMark(const Arguments& arguments) {
    QStringList paths = arguments.operands();
    if (paths.size() < 2)
        throw UsageError("mark needs a TASK and at least one ANSWER");
    const QString out = arguments.text("output");
    if (arguments.has("output") && (!out.endsWith(".csv", Qt::CaseInsensitive) || isSameFile(out, paths.front())))
        throw UsageError("-o needs a file that ends in .csv, and is not TASK");
    const double seconds = SolveRequest(arguments).seconds.value_or(standardCbcSeconds);
    const QString taskPath = paths.takeFirst();
    const std::vector<TaskCopy> copies = loadTask(taskPath, arguments);
    const Submissions submissions = readSubmissions(paths, {taskPath, out});

    LeastCosts least([&](const Drawing& drawing) { return cheapestLines(drawing, seconds); });
    const std::vector<Mark> marks = markAll(copies, submissions.all, least);
    const std::optional<Rational> optimum =
        arguments.has("json") ? least.of(copies[copies.front().variantCount]) : std::nullopt;
    for (const QString& notice : submissions.notices + least.notices())
        warn(notice);
    for (const Mark& mark : marks)
        for (const QString& warning : mark.warnings)
            warn(displayName(mark.file) + ": " + warning);
    if (arguments.has("output"))
        writeAtomically(out, marksFile(marks));
    using enum MarkColumn;
    print(arguments.has("json") ? marksJson(marks, optimum)
                                : csvRows(marks, {File, Verdict, Cost, Missed}).join('\n').toUtf8());
}

} // namespace

Command markCommand() {
    std::vector<OptionSpec> options{{{"o", "output"}, "MARKS.csv", "also write a table with names, for a spreadsheet"},
                                    {{"json"}, "", "print JSON in place of CSV"},
                                    {{"time-limit"}, "SECONDS", "for finding each optimum (default 60)"}};
    std::ranges::copy(inputOptions(), std::back_inserter(options));
    return {"mark",
            "TASK ANSWER... [options]",
            "Check students' lines against a task.",
            "TASK is a drawing, a lecture or a homework page. An ANSWER is a .stab file from\nTry It, a text, HTML or "
            "RTF file "
            "with copied answers, or a folder of such files, as\nMoodle and Canvas give it.\nThe verdicts are optimal, "
            "feasible, misses, invalid and unreadable.",
            {"mark segments.stab segments.stab --json"},
            options,
            runMark};
}

} // namespace stablab
