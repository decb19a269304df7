#include "app/exporter/export_command.h"

#include "app/cli/console.h"
#include "app/cli/input.h"
#include "app/cli/output.h"
#include "app/cli/solving.h"
#include "app/exporter/pages_input.h"
#include "app/figures/export/exporter.h"
#include "app/figures/export/handout.h"
#include "app/figures/export/printed_figure.h"
#include "app/figures/export/sheet.h"
#include "app/figures/pictures/images.h"
#include "app/figures/web/web_page.h"
#include "app/files/disk.h"
#include "app/files/file_error.h"
#include "app/files/homework/tasks.h"
#include "app/files/pdf/pdf_bytes.h"
#include "app/files/pdf/pdf_pages.h"
#include "app/files/phrases.h"
#include "app/jobs/await_optimum.h"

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

/// Fills in, from the file's saved view, the settings that the command line does not give.
void applyView(const ViewState& view, SolveRequest& request) {
    if (request.method == nullptr)
        request.method = findMethod(view.method.toStdString());
    if (!request.tau.x && !request.tau.y)
        request.tau = view.tau;
    request.prune = request.prune || view.prune;
}

/// Copies thresholds from the command line into the view. They are used as given, even if the file linked τy to τx.
void takeThresholds(const SolveRequest& request, ViewState& view) {
    if ((!request.tau.x && !request.tau.y) || request.tau == view.tau)
        return;
    view.tau = request.tau;
    view.drawn = false;
    view.link = view.link == Link::Off ? Link::Off : Link::Unstated;
}

const ExportFormat& formatOfOutput(const QString& path) {
    const ExportFormat* format = exportFormatOf(path == "-" ? "-.stab" : path);
    if (format == nullptr)
        throw UsageError(displayName(path) + ": the extension must be one of " + exportExtensions() +
                         ", .html, .lecture");
    return *format;
}

bool isPrinted(const Arguments& arguments) {
    return arguments.has("width") || arguments.has("fragment");
}

PrintWidth widthFrom(const Arguments& arguments) {
    try {
        return arguments.has("width") ? PrintWidth(widthNamed(arguments.text("width"))) : std::nullopt;
    } catch (const FileError& error) {
        throw UsageError("--width: " + error.message());
    }
}

void writeFigure(const QString& out, const Arguments& arguments, const Figure& figure) {
    const ExportFormat& format = arguments.has("fragment") ? tikzFragmentFormat() : formatOfOutput(out);
    if (const QString warning = exportFigure(out, format, figure); !warning.isEmpty())
        warn(displayName(out) + ": " + warning);
}

/// Returns the drawing as one slide, with the rounding options of the command line applied.
Slide slideAsRequested(const DrawingFile& file, const Arguments& arguments, SolveRequest request) {
    ViewState view;
    if (arguments.has("view")) {
        view = file.view;
        applyView(view, request);
    }
    view.method = request.method != nullptr ? nameOf(*request.method) : QString();
    takeThresholds(request, view);
    view.prune = request.prune;
    view.solution = request.solution.value_or(view.solution);
    view.overlays.optimum = view.overlays.optimum || request.exact;
    view.overlays = overlaysFrom(arguments, view.overlays);
    Slide slide = slideOf(file.drawing, view);
    slide.as<DrawingSlide>()->script.show = Script::Show::Steps;
    return slide;
}

bool isWebPage(const QString& path) {
    return path.endsWith(".html", Qt::CaseInsensitive) || path.endsWith(".htm", Qt::CaseInsensitive);
}

bool isLectureFile(const QString& path) {
    return path.endsWith(".lecture", Qt::CaseInsensitive);
}

bool isStabFile(const QString& path) {
    return path == "-" || path.endsWith(".stab", Qt::CaseInsensitive);
}

Lecture withVariantsAsRequested(Lecture lecture, const Arguments& arguments) {
    const std::optional<int> count = arguments.integer("variants", 1, maxVariants);
    if (!count)
        return lecture;
    const std::vector<Slide> tasks = taskSlidesOf(lecture);
    if (tasks.empty())
        throw FileError("variants need a drawing with a shape");
    for (const Slide& task : tasks)
        *std::ranges::find(lecture.slides, task) = withVariants(task, *count, arguments.seed("seed").value_or(1));
    return lecture;
}

/// Applies --solution to every slide. Pins are not checked for tasks and exercise sheets.
Lecture withSolutionAsRequested(Lecture lecture, const Arguments& arguments) {
    const SolveRequest request(arguments);
    const bool solves = !arguments.has("homework") && !arguments.has("variants") && !arguments.has("sheet");
    for (int number = 1; Slide & slide : lecture.slides) {
        if (solves && slide.drawing())
            requireChoice(*slide.drawing(), QString("slide %1").arg(number), request);
        ViewState view = slide.view();
        view.solution = request.solution.value_or(view.solution);
        slide.setView(view);
        ++number;
    }
    return lecture;
}

void exportLecture(const Lecture& given, const QString& out, const Arguments& arguments) {
    const Lecture lecture = withVariantsAsRequested(withSolutionAsRequested(given, arguments), arguments);
    if (isLectureFile(out)) {
        saveLecture(out, lecture);
        return;
    }
    if (isWebPage(out)) {
        const bool homework = arguments.has("homework") || arguments.has("variants");
        const WebPage page = webPageOf(lecture, homework ? WebPurpose::Homework : WebPurpose::Lesson);
        writeAtomically(out, page.html);
        if (!page.notice.isEmpty())
            warn(displayName(out) + ": " + page.notice);
        return;
    }
    const Paper paper = arguments.choice("paper", {"a4", "letter"}, "a4") == "a4" ? Paper::A4 : Paper::Letter;
    if (formatOfOutput(out).writeFigure == nullptr)
        throw UsageError(QString("%1: slides and sheets need a picture format, such as .pdf").arg(displayName(out)));
    if (arguments.has("sheet"))
        return writeFigure(out, arguments,
                           sheetFigure(lecture.title, exercisesOf(lecture, arguments.has("answers")), paper));
    const std::vector<WorkedSlide> slides = workOut(lecture);
    if (isPrinted(arguments))
        writeFigure(out, arguments, printedPage(*slides.front().page, *slides.front().content, widthFrom(arguments)));
    else if (arguments.has("page"))
        writeFigure(out, arguments, analysisFigure(*slides.front().page, *slides.front().content));
    else
        writeFigure(out, arguments,
                    arguments.has("handout") ? handoutFigure(lecture.title, slides, paper)
                                             : lectureFigure(lecture.title, slides));
}

void exportDrawing(const DrawingFile& file, const QString& path, const QString& out, const Arguments& arguments,
                   SolveRequest request) {
    const ExportFormat& format = formatOfOutput(out);
    if (arguments.has("homework")) {
        requireSolvable(file.drawing);
        return writeDrawing(out, bareTask(file.drawing), taskView());
    }
    ViewState view = file.view;
    if (format.writeData != nullptr) {
        if (out.endsWith(".lp", Qt::CaseInsensitive) || out.endsWith(".mps", Qt::CaseInsensitive))
            requireFeasible(buildIncidence(file.drawing.instance()), file, path);
        view.method = request.method != nullptr ? nameOf(*request.method) : view.method;
        takeThresholds(request, view);
        view.solution = request.solution.value_or(view.solution);
        writeDrawing(out, file.drawing, view);
        return;
    }

    const bool savedThresholds = arguments.has("view") && !request.tau.x && !request.tau.y && !request.seed;
    if (arguments.has("view"))
        applyView(view, request);
    else
        view = {};
    view.overlays.optimum = view.overlays.optimum || request.exact;
    view.overlays = overlaysFrom(arguments, view.overlays);
    request.exact = view.overlays.optimum;
    SolveReport report = solveFile(file, path, request, view.solution);
    if (report.optimum && !report.optimum->proven)
        warn("the optimum is not proven, so it is not drawn: " + report.shortfall);
    if (!report.optimum && view.overlays.score)
        report.optimum = findOptimum(report.solved, secondsForOptimum(report.solved.incidence(), false));
    RoundingChoices choices{.method = nameOf(*report.rounding.method), .prune = request.prune};
    if (report.rounding.origin != ThresholdOrigin::Best) {
        choices.tau = {report.rounding.tau.x, report.rounding.tau.y};
        choices.drawn = report.rounding.origin == ThresholdOrigin::Random || (savedThresholds && view.drawn);
        choices.link = savedThresholds ? view.link : Link::Off;
    }
    const Resolved answer = resolve(choices, {}, std::make_shared<const SolvedLp>(report.solved),
                                    report.optimum ? std::make_shared<const Optimum>(*report.optimum) : nullptr,
                                    costMapFor(choices, report.solved));
    const Lesson& lesson = answer.lesson;
    const Progress progress{view.step};
    const Picture picture = pictureOf(file.drawing, &answer, view.overlays, &progress);
    if (const PrintWidth width = widthFrom(arguments); isPrinted(arguments))
        return writeFigure(out, arguments,
                           arguments.has("steps") ? printedSteps(picture, lesson, width)
                                                  : printedFigure(picture, width));
    writeFigure(out, arguments,
                arguments.has("steps") ? lessonFigure(picture, lesson, format.proportions)
                                       : pictureFigure(picture, format.proportions));
}

/// Refuses options that do not go with each other, or with OUT.
void checkCombination(const Arguments& arguments, const QString& out) {
    widthFrom(arguments);
    if (arguments.has("fragment") && !out.endsWith(".tex", Qt::CaseInsensitive))
        throw UsageError("--fragment needs an OUT that ends in .tex");
    if (isWebPage(out))
        arguments.forbid({"sheet", "handout", "width"}, "a web page");
    else if (arguments.has("homework") && !isStabFile(out))
        throw UsageError("--homework needs an OUT that ends in .html or .stab");
    else if (isLectureFile(out))
        arguments.forbid({"sheet", "handout", "width"}, "a .lecture file");
    else if (const ExportFormat& format = formatOfOutput(out); format.writeData != nullptr)
        arguments.forbid({"steps", "sheet", "handout", "page", "width"}, QString("a .%1 file").arg(format.extension));
    if (arguments.has("variants") && !isWebPage(out) && !isLectureFile(out))
        throw UsageError("--variants needs an OUT that ends in .lecture or .html");
    if (arguments.has("seed") && !arguments.has("variants"))
        throw UsageError("--seed needs --variants");
    if (arguments.has("answers") && !arguments.has("sheet"))
        throw UsageError("--answers needs --sheet");
    if (arguments.has("sheet"))
        arguments.forbid({"handout", "page", "steps", "width", "fragment"}, "--sheet");
    if (arguments.has("page"))
        arguments.forbid({"handout", "steps"}, "--page");
    if (arguments.has("handout"))
        arguments.forbid({"width", "fragment"}, "--handout");
}

void runExport(const Arguments& arguments) {
    const QString page =
        arguments.has("page") ? arguments.choice("page", {pageKeys.begin(), pageKeys.end()}) : QString();
    const bool standsAlone = !page.isEmpty() && arguments.operands().isEmpty() && !findPage(page)->isExperiment();
    const QString path = standsAlone ? QString() : arguments.onlyOperand("FILE");
    const QString out = arguments.required("output");
    const SolveRequest request(arguments);
    overlaysFrom(arguments, {});
    checkCombination(arguments, out);
    if (standsAlone)
        return exportLecture({.slides = {{.content = PageSlide{page}}}}, out, arguments);

    const QByteArray bytes = readBytes(path);
    const bool makesSlides = isWebPage(out) || isLectureFile(out) || formatOfOutput(out).writeData == nullptr;
    const bool takesPages = makesSlides && (holdsPages(bytes) || (isPdf(bytes) && arguments.has("pages")));
    if (!takesPages)
        arguments.forbid({"pages"}, "anything but a PDF whose pages become slides");
    if (!takesPages && !arguments.has("update-pages"))
        arguments.forbid({"notes"}, "anything but a PDF whose pages become slides");
    if (makesSlides && !takesPages && mayBeIpeTalk(bytes))
        warn(displayName(path) + ": its shapes are read. To make slides of its pages, add --pages 1-");
    const std::variant<DrawingFile, Lecture> input = takesPages || (makesSlides && isImageFile(bytes))
                                                         ? lectureOfPictures(bytes, path, arguments)
                                                         : readEither(bytes, path, arguments);
    if (const auto* lecture = std::get_if<Lecture>(&input)) {
        arguments.forbid(
            {"page", "method", "tau-x", "tau-y", "random", "prune", "exact", "show", "hide", "width", "fragment"},
            "a lecture, whose slides have their own settings");
        return exportLecture(arguments.has("update-pages") ? withUpdatedPages(*lecture, arguments) : *lecture, out,
                             arguments);
    }
    const auto& file = std::get<DrawingFile>(input);
    arguments.forbid({"update-pages"}, "a drawing");
    if (!arguments.has("sheet") && !arguments.has("handout") && page.isEmpty() && !isWebPage(out) &&
        !isLectureFile(out))
        return exportDrawing(file, path, out, arguments, request);
    arguments.forbid({"random"}, "--sheet, --handout, --page, a lecture or a web page");
    Slide slide = slideAsRequested(file, arguments, request);
    if (!page.isEmpty())
        slide.content = PageSlide{page, {}, slide.drawing(), slide.view()};
    exportLecture({.slides = {slide}}, out, arguments);
}

} // namespace

Command exportCommand() {
    std::vector<OptionSpec> options{
        outputOption(),
        {{"steps"}, "", "one captioned slide for each step of the rounding"},
        {{"width"}, "LENGTH", "lay the figure out for that width, in cm, mm, in or pt"},
        {{"fragment"}, "", "TikZ to \\input; with --steps, a Beamer overlay for each"},
        {{"handout"}, "", "the steps or the lecture, set for reading on paper"},
        {{"sheet"}, "", "an exercise sheet with a grid and exact coordinates"},
        {{"answers"}, "", "with --sheet: the same sheet with its answers"},
        {{"homework"}, "", "a web page or a .stab file with only the task"},
        {{"variants"}, "N", "give each student one of N drawings that are equally hard"},
        {{"seed"}, "S", "for other variants (default 1)"},
        {{"paper"}, "SIZE", "a4 (default) or letter"},
        {{"page"}, "NAME", "an Analysis page; the first three need FILE"},
        {{"pages"}, "LIST", "of a PDF that becomes slides, such as 1-5,8 (default all)"},
        {{"notes"}, "HALF", "where its pages have speaker's notes: auto (default), none, left, right, top or bottom"},
        {{"update-pages"}, "PDF", "give a lecture the pages of the recompiled PDF"},
        {{"view"}, "", "use the solution, method, thresholds, step and overlays saved in FILE"},
        {{"show"}, "LIST", "overlays to draw, separated by commas"},
        {{"hide"}, "LIST", "overlays to leave out"}};
    for (const OptionSpec& option : solveOptions())
        options.push_back(option);
    QStringList overlays;
    for (const OverlayInfo& overlay : allOverlays)
        overlays << overlay.key;
    Command command = exportOutline();
    command.details = "The extension of OUT picks the format:\n  " + exportExtensions() +
                      ", .html, .lecture\n--steps gives pages in PDF, views in Ipe, and otherwise OUT-01, OUT-02 and "
                      "so on.\nThe overlays "
                      "are:\n  " +
                      overlays.join(", ") + "\nThe pages are:\n  " +
                      QStringList(pageKeys.begin(), pageKeys.end()).join(", ");
    command.options = options;
    command.run = runExport;
    return command;
}

} // namespace stablab
