#include "app/cli/command.h"
#include "app/cli/console.h"
#include "app/cli/input.h"
#include "app/cli/solving.h"
#include "app/files/disk.h"
#include "app/files/file_error.h"
#include "app/files/json.h"
#include "app/files/phrases.h"
#include "app/files/table/table_writer.h"
#include "app/teaching/attempt.h"

namespace stablab {
namespace {

/// Nothing, and a warning, if the file has no lines that can be read.
std::optional<Attempt> attemptIn(const QString& path, const Drawing& task) {
    try {
        const DrawingFile answer = loadDrawing(path);
        if (answer.native && answer.drawing.info.attempt.unread.isEmpty())
            return Attempt(task, answer.drawing.info.attempt.lines);
        warn(displayName(path) + ": " + (answer.native ? answer.notices.join(' ') : "an answer must be a .stab file"));
    } catch (const FileError& error) {
        warn(error.message());
    }
    return std::nullopt;
}

const char* verdictOn(const std::optional<Attempt>& attempt, const std::optional<Rational>& optimum) {
    if (!attempt)
        return "unreadable";
    if (attempt->notAllowed > 0)
        return "invalid";
    if (!attempt->open.empty())
        return "misses";
    return optimum && attempt->exactCost <= *optimum ? "optimal" : "feasible";
}

void runMark(const Arguments& arguments) {
    QStringList paths = arguments.operands();
    if (paths.size() < 2)
        throw UsageError("mark needs a TASK and at least one ANSWER");
    const QString taskPath = paths.takeFirst();
    SolveRequest request(arguments);
    request.exact = request.prune = true;
    const DrawingFile task = loadWithNotices(taskPath, arguments);
    const SolveReport report = solveFile(task, taskPath, request);
    std::optional<Rational> optimum;
    if (report.optimum->proven)
        optimum = Attempt(task.drawing, positionsOf(report.solved.incidence(), report.optimum->lines)).exactCost;
    else
        warn("the optimum is not proven, so no answer is marked as optimal: " + report.shortfall);

    JsonList answers = JsonList::array(2);
    QStringList rows{"file,verdict,cost,missed"};
    for (const QString& path : paths) {
        const std::optional<Attempt> attempt = attemptIn(path, task.drawing);
        const QString verdict = verdictOn(attempt, optimum);
        const QByteArray cost = attempt ? jsonNumber(attempt->cost) : QByteArray();
        const QByteArray missed = attempt ? QByteArray::number(attempt->open.size()) : QByteArray();
        rows << QStringList{spreadsheetCell(path), verdict, cost, missed}.join(',');
        answers.add(JsonList::object()
                        .add("file", jsonString(path))
                        .add("verdict", jsonString(verdict))
                        .add("cost", attempt ? cost : "null")
                        .add("missed", attempt ? missed : "null")
                        .text());
    }
    if (arguments.has("json"))
        print(JsonList::object(0)
                  .add("optimum", optimum ? jsonNumber(optimum->toDouble()) : "null")
                  .add("answers", answers.text())
                  .text());
    else
        print(rows.join('\n'));
}

} // namespace

Command markCommand() {
    std::vector<OptionSpec> options{{{"json"}, "", "print JSON in place of CSV"},
                                    {{"time-limit"}, "SECONDS", "for finding the optimum (default 60)"}};
    std::ranges::copy(inputOptions(), std::back_inserter(options));
    return {"mark",
            "TASK ANSWER... [options]",
            "Check students' lines against a task, for the gradebook.",
            "Each ANSWER is a .stab file from Try It, in the window or on a web page.\nThe verdicts are optimal, "
            "feasible, misses, invalid and unreadable.",
            {"mark segments.stab segments.stab --json"},
            options,
            runMark};
}

} // namespace stablab
