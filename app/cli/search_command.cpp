#include "app/cli/command.h"
#include "app/cli/console.h"
#include "app/cli/input.h"
#include "app/cli/output.h"
#include "app/cli/solving.h"
#include "app/files/disk.h"
#include "app/files/file_error.h"
#include "app/teaching/search_wording.h"
#include "geometry/generators.h"
#include "solver/search/moves.h"

#include <QFileInfo>

#include <limits>

namespace stablab {
namespace {

/// Returns the drawing in --from, truncated or extended to --shapes shapes. Without --from, returns a random drawing.
Drawing startOf(const Arguments& arguments, std::uint64_t seed) {
    const QStringList kinds{"segments", "unit-squares"};
    const std::optional<int> count = arguments.integer("shapes", 1, mostSearchShapes);
    if (!arguments.has("from")) {
        const Kind kind = arguments.choice("kind", kinds) == "segments" ? Kind::Segments : Kind::UnitSquares;
        arguments.required("shapes");
        return Drawing::of(randomInstance(kind, *count, seed));
    }
    const QString wanted = arguments.has("kind") ? arguments.choice("kind", kinds) : "";
    const QString path = arguments.text("from");
    const DrawingFile file = loadWithNotices(path, arguments);
    Instance instance = file.drawing.instance();
    requireFeasible(buildIncidence(instance), file, path);
    if (instance.shapes.empty() || count.value_or(instance.shapes.count()) > mostSearchShapes)
        throw FileError(displayName(path) +
                        QString(": a search needs from 1 to the limit of %1 shapes").arg(mostSearchShapes));
    const Kind kind = classify(instance.shapes);
    const bool isSegments = kind != Kind::UnitSquares && kind != Kind::Rectangles;
    if (!wanted.isEmpty() && wanted != kindName(isSegments ? Kind::Segments : kind))
        throw FileError(QString("%1: its kind is %2, not %3").arg(displayName(path), kindName(kind), wanted));

    Drawing drawing = file.drawing;
    Random random(seed);
    Moves moves(instance, random);
    while (drawing.shapes.count() < count.value_or(0)) {
        const Shape& like = instance.shapes[ShapeId(random.between(0, instance.shapes.count() - 1))];
        drawing.shapes.push_back({drawing.info.discrete
                                      ? like
                                      : moves.anywhere(like, instance.shapes)}); // A copy is sure to meet a given line.
    }
    drawing.shapes.resize(count.value_or(drawing.shapes.count()));
    return drawing;
}

void runSearch(const Arguments& arguments) {
    if (!arguments.operands().isEmpty())
        throw UsageError("search takes no FILE; use --from FILE");
    const bool forGap = arguments.choice("goal", {"fractional", "gap"}) == "gap";
    const QString out = arguments.required("output");
    requireDataFormat(out);
    SearchOptions options{.seed = arguments.seed("seed").value_or(1)};
    if (const std::optional<double> seconds =
            arguments.real("time-limit", 0, std::numeric_limits<double>::infinity(), true)) {
        constexpr double shareForFinishing = 0.02;
        options.stop = Stop().after(*seconds - std::min(1.0, shareForFinishing * *seconds));
        options.endless = true;
    }
    const Drawing start = startOf(arguments, options.seed);
    // Report an unwritable folder before the search, which may take many minutes.
    if (out != "-" && !QFileInfo(QFileInfo(out).absolutePath()).isWritable())
        throw FileError(displayName(out) + ": cannot be written: its folder is missing or read-only");

    options.onBetter = [&](const SearchResult& result) {
        showProgress("Best so far: " + describeSearch(result, forGap));
    };
    const SearchResult result =
        forGap ? makeHarder(start.instance(), options) : makeInteresting(start.instance(), 0, options);
    writeDrawing(out, start.withShapes(result.instance.shapes));
    if (!forGap && !result.reached)
        warn("the goal was not reached, so this is the closest found; more shapes make it easier");
    if (out != "-")
        print("Found: " + describeSearch(result, forGap));
}

} // namespace

Command searchCommand() {
    Command command{"search",
                    "--kind KIND --goal GOAL --shapes N [options] -o OUT",
                    "Search for an instance that is fractional, or hard.",
                    "Without --time-limit the effort is fixed, and the seed decides the result.\n"
                    "With --from, --kind and --shapes default to those of FILE.",
                    {"search --kind unit-squares --goal gap --shapes 8 --time-limit 1 -o hard.stab",
                     "search --goal fractional --from segments.stab -o rich.stab"},
                    {outputOption(),
                     {{"kind"}, "KIND", "segments or unit-squares"},
                     {{"goal"}, "GOAL", "fractional: thresholds that matter; gap: a large optimum / LP"},
                     {{"shapes"}, "N", QString("the number of shapes, up to %1").arg(mostSearchShapes)},
                     {{"from"}, "FILE", "start from this drawing, not from a random one"},
                     {{"seed"}, "N", "default 1"},
                     {{"time-limit"}, "SECONDS", "keep searching until then"}},
                    runSearch};
    std::ranges::copy(inputOptions(), std::back_inserter(command.options));
    return command;
}

} // namespace stablab
