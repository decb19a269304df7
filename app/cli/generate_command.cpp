#include "app/cli/command.h"
#include "app/cli/output.h"
#include "app/files/families.h"

#include <algorithm>

namespace stablab {
namespace {

void runGenerate(const Arguments& arguments) {
    const QStringList& operands = arguments.operands();
    QStringList names;
    for (const Family& family : allFamilies())
        names << family.name;
    if (!names.contains(operands.value(0)))
        throw UsageError("FAMILY must be one of " + names.join(", "));
    const Family& family = allFamilies()[names.indexOf(operands.front())];
    if (operands.size() - 1 > static_cast<qsizetype>(family.parameters.size()))
        throw UsageError("too many parameters for " + family.name);

    QStringList foreign{"shapes", "rows", "lines", "stabs"};
    std::vector<int> values;
    for (const Family::Parameter& parameter : family.parameters) {
        foreign.removeOne(parameter.name);
        const QString operand =
            operands.value(static_cast<qsizetype>(values.size()) + 1, QString::number(parameter.standard));
        values.push_back(wholeNumber(arguments.has(parameter.name) ? arguments.text(parameter.name) : operand,
                                     parameter.name, parameter.least, parameter.most));
    }
    arguments.forbid(foreign, family.name);
    const QString out = arguments.required("output");
    requireDataFormat(out);
    try {
        writeDrawing(out, family.generate(values, arguments.seed("seed").value_or(1)));
    } catch (const std::invalid_argument& error) {
        throw UsageError(error.what());
    }
}

} // namespace

Command generateCommand() {
    QString details = "Families, with their parameters' defaults. Parameters can also follow FAMILY in order.";
    for (const Family& family : allFamilies()) {
        details += "\n  " + family.name.leftJustified(22);
        for (const Family::Parameter& parameter : family.parameters)
            details += QString(" --%1 %2").arg(parameter.name).arg(parameter.standard);
    }
    return {"generate",
            "FAMILY [parameters] [--seed N] -o OUT",
            "Make a random instance, or one with a large gap.",
            details,
            {"generate segments --shapes 30 --seed 7 -o segments.stab", "generate harmonic-rows 6 -o rows.stab",
             "generate grid --lines 6 --stabs 4 -o grid.stab"},
            {outputOption(),
             {{"seed"}, "N", "for the random families (default 1)"},
             {{"shapes"}, "N", "the number of random shapes"},
             {{"rows"}, "M", "the number of harmonic rows"},
             {{"lines"}, "N", "the grid's lines each way"},
             {{"stabs"}, "K", "the number of the grid's lines that each box meets"}},
            runGenerate};
}

} // namespace stablab
