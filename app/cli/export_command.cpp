#include "app/cli/command.h"
#include "app/cli/console.h"
#include "app/cli/input.h"
#include "app/cli/output.h"
#include "app/cli/solving.h"
#include "app/files/disk.h"
#include "app/files/phrases.h"
#include "app/teaching/lesson.h"

namespace stablab {
namespace {

Overlays overlaysFrom(const Arguments& arguments, Overlays overlays) {
    for (const bool shown : {true, false})
        for (const QString& key : arguments.text(shown ? "show" : "hide").split(',', Qt::SkipEmptyParts)) {
            const auto* const overlay = std::find_if(allOverlays.begin(), allOverlays.end(),
                                                     [&](const OverlayInfo& o) { return key == o.key; });
            if (overlay == allOverlays.end())
                throw UsageError("there is no overlay \"" + key + '"');
            overlays.*overlay->flag = shown;
        }
    return overlays;
}

/// What the command line leaves open is taken from the file's view.
void applyView(const ViewState& view, SolveRequest& request) {
    if (request.method == nullptr)
        request.method = findMethod(view.method.toStdString());
    if (!request.tau.x && !request.tau.y)
        request.tau = view.tau;
    request.prune = request.prune || view.prune;
}

void runExport(const Arguments& arguments) {
    const QString path = arguments.onlyOperand("FILE");
    const QString out = arguments.required("output");
    const ExportFormat& format = formatOfOutput(out);
    SolveRequest request(arguments);
    overlaysFrom(arguments, {});
    if (format.writeData != nullptr)
        arguments.forbid({"steps"}, QString("a .%1 file").arg(format.extension));

    const DrawingFile file = loadWithNotices(path, arguments);
    ViewState view = file.view;
    if (format.writeData != nullptr) {
        if (out.endsWith(".lp", Qt::CaseInsensitive) || out.endsWith(".mps", Qt::CaseInsensitive))
            requireFeasible(buildIncidence(file.drawing.instance()), file, path);
        view.method = request.method != nullptr ? nameOf(*request.method) : view.method;
        view.tau = request.tau.x || request.tau.y ? request.tau : view.tau;
        writeDrawing(out, file.drawing, view);
        return;
    }

    if (arguments.has("view"))
        applyView(view, request);
    else
        view = {};
    view.overlays.optimum = view.overlays.optimum || request.exact;
    view.overlays = overlaysFrom(arguments, view.overlays);
    request.exact = view.overlays.optimum;
    const SolveReport report = solveFile(file, path, request);
    if (report.optimum && !report.optimum->proven)
        warn("the optimum is not proven, so it is not drawn: " + report.shortfall);
    const Lesson lesson = buildLesson(report.solved, report.rounding);
    const Picture picture{.drawing = &file.drawing,
                          .solved = &report.solved,
                          .rounding = &report.rounding,
                          .optimum = report.optimum && report.optimum->proven ? &report.optimum->lines : nullptr,
                          .reveal = lesson.steps[lesson.indexOf(view.step)].reveal,
                          .overlays = view.overlays};
    const QString warning = exportFigure(out, format,
                                         arguments.has("steps") ? lessonFigure(picture, lesson, format.proportions)
                                                                : pictureFigure(picture, format.proportions));
    if (!warning.isEmpty())
        warn(displayName(out) + ": " + warning);
}

} // namespace

Command exportCommand() {
    std::vector<OptionSpec> options{outputOption(),
                                    {{"steps"}, "", "one captioned slide for each step of the rounding"},
                                    {{"view"}, "", "use the method, thresholds, step and overlays saved in FILE"},
                                    {{"show"}, "LIST", "overlays to draw, separated by commas"},
                                    {{"hide"}, "LIST", "overlays to leave out"}};
    for (const OptionSpec& option : solveOptions())
        options.push_back(option);
    QStringList overlays;
    for (const OverlayInfo& overlay : allOverlays)
        overlays << overlay.key;
    return {"export",
            "FILE -o OUT [options]",
            "Write a figure, slides, the LP or the instance.",
            "The extension of OUT picks the format:\n  " + exportExtensions() +
                "\n--steps gives pages in PDF, views in Ipe, and otherwise OUT-01, OUT-02 and so on.\nThe overlays "
                "are:\n  " +
                overlays.join(", "),
            {"export segments.stab --steps -o slides.pdf",
             "export segments.stab --show prices --hide legend -o figure.svg", "export segments.stab -o model.mps"},
            options,
            runExport,
            true};
}

} // namespace stablab
