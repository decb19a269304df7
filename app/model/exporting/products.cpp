#include "app/model/exporting/products.h"

#include "app/figures/export/handout.h"
#include "app/figures/export/sheet.h"
#include "app/figures/web/web_page.h"
#include "app/files/disk.h"
#include "app/files/file_error.h"
#include "app/files/homework/tasks.h"
#include "app/files/stab.h"
#include "app/files/table/table_writer.h"

#include <QLocale>
#include <QSettings>

namespace stablab {
namespace {

template <bool AsFragment>
Figure figureOnShow(const ExportSubject& subject, Proportions proportions, const Stop& stop) {
    const bool printed = AsFragment || subject.width;
    const auto figureOf = [&](const Picture& picture) {
        return printed ? printedFigure(picture, subject.width) : pictureFigure(picture, proportions);
    };
    if (subject.answer) {
        Picture picture =
            pictureOf(*subject.slide.drawing(), subject.answer.get(), subject.slide.view().overlays, &subject.progress);
        if (subject.named)
            picture.nameAsInTheLp();
        return figureOf(picture);
    }
    Slide slide = subject.slide;
    if (auto* drawn = slide.as<DrawingSlide>())
        drawn->script.show = Script::Show::View;
    const WorkedSlide worked(slide, stop);
    if (printed && worked.page != nullptr)
        return printedPage(*worked.page, *worked.content, subject.width);
    if (printed && !slide.drawing())
        throw FileError("This slide has no drawing.");
    if (!slide.showsDrawing())
        return {titleOf(slide), scenesOf(worked)};
    Picture picture = worked.picture();
    picture.reveal = worked.lesson.steps.front().reveal;
    return figureOf(picture);
}

Figure overlays(const ExportSubject& subject, Proportions /*proportions*/, const Stop& stop) {
    if (!subject.slide.showsDrawing())
        throw FileError("This slide has no drawing.");
    const WorkedSlide worked(subject.slide, stop);
    return printedSteps(worked.picture(), worked.lesson, subject.width, stop);
}

Figure slides(const ExportSubject& subject, Proportions proportions, const Stop& stop) {
    if (subject.content.form == DeckContent::Form::Drawing && subject.answer)
        return lessonFigure(pictureOf(*subject.slide.drawing(), subject.answer.get(), subject.slide.view().overlays),
                            subject.answer->lesson, proportions, {}, stop);
    return lectureFigure(subject.content.lecture.title, workOut(subject.content.lecture, stop));
}

Figure handout(const ExportSubject& subject, Proportions /*proportions*/, const Stop& stop) {
    return handoutFigure(subject.content.lecture.title, workOut(subject.content.lecture, stop), subject.paper);
}

template <bool WithAnswers>
Figure sheet(const ExportSubject& subject, Proportions /*proportions*/, const Stop& stop) {
    return sheetFigure(subject.content.lecture.title, exercisesOf(subject.content.lecture, WithAnswers, stop),
                       subject.paper);
}

Figure tasks(const ExportSubject& subject, Proportions /*proportions*/, const Stop& /*stop*/) {
    Figure figure;
    for (const Slide& slide : taskSlidesOf(subject.content.lecture))
        figure.pages.push_back(
            pictureFigure({.drawing = slide.drawing().get(), .reveal = Reveal::nothing()}).pages.front());
    return figure;
}

template <WebPurpose Purpose>
QString writeWebPage(const ExportSubject& subject, const QString& path, const Stop& stop) {
    const WebPage page = webPageOf(subject.content.lecture, Purpose, stop);
    writeAtomically(path, page.html); // It fails by itself once the work is cancelled.
    return page.notice;
}

const Drawing& drawingOf(const ExportSubject& subject) {
    if (!subject.slide.drawing())
        throw FileError("This slide has no drawing.");
    return *subject.slide.drawing();
}

QString writeHomework(const ExportSubject& subject, const QString& path, const Stop& stop) {
    if (!path.endsWith(".stab", Qt::CaseInsensitive))
        return writeWebPage<WebPurpose::Homework>(subject, path, stop);
    requireSolvable(drawingOf(subject));
    saveStab(path, bareTask(drawingOf(subject)), taskView());
    return subject.slide.variants().empty() ? "" : "It has no variants; only a page has.";
}

Figure firstRows(const ExportSubject& subject, Proportions /*proportions*/, const Stop& /*stop*/) {
    const PerShape<DrawnShape>& shapes = drawingOf(subject).shapes;
    PerShape<DrawnShape> first;
    std::copy_n(shapes.begin(), std::min(shapes.count(), 12), std::back_inserter(first));
    return {{}, scenesOf(WorkedSlide({.text = writeTable(first, ',') + (first.size() < shapes.size() ? "…" : "")}))};
}

QString writeData(const ExportSubject& subject, const QString& path, const Stop& /*stop*/) {
    return exportFormatOf(path)->writeData(path, drawingOf(subject), subject.slide.view());
}

} // namespace

ExportSubject::ExportSubject(const Session& session, const ViewState& view)
    : content(session.deck().content()), slide(session.deck().slide()),
      answer(slide.showsDrawing() && !session.stale() ? session.answer() : nullptr), progress(session.progress()),
      paper(paperSize()) {
    slide.setView(view);
}

const std::vector<Product>& allProducts() {
    static const std::vector<Product> products = [] {
        static constexpr ExportFormat html{"html", "Web page"};
        static constexpr ExportFormat task{"stab", "Task for StabLab's window"};
        std::vector<const ExportFormat*> data = formatsFor(false);
        std::rotate(data.begin(), data.begin() + 1, data.end()); // Save is the usual way to a .stab file.
        return std::vector<Product>{
            {"Figure", "The picture on show, as PDF, SVG, PNG, TikZ or Ipe.", "-figure", figureOnShow<false>,
             Product::Measure::Width},
            {"TikZ for a LaTeX Document",
             "The picture on show, to \\input in a paper or a Beamer frame, in the document's own font.",
             "-tikz",
             figureOnShow<true>,
             Product::Measure::Width,
             nullptr,
             {&tikzFragmentFormat()}},
            {"Beamer Overlays",
             "One TikZ picture to \\input in a frame, with an overlay for each step that this slide shows.",
             "-overlays",
             overlays,
             Product::Measure::Width,
             nullptr,
             {&tikzFragmentFormat()}},
            {"Slides", "One captioned 16:9 page for each step.", "-slides", slides},
            {"Handout", "The slides, set for reading on paper.", "-handout", handout, Product::Measure::Paper},
            {"Exercise Sheet", "The question, the numbered shapes and their exact coordinates.", "-sheet", sheet<false>,
             Product::Measure::Paper},
            {"Sheet with Answers", "The exercise sheet with the cheapest lines and their proof.", "-answers",
             sheet<true>, Product::Measure::Paper},
            {"Web Page",
             "These steps with live sliders, in one file for any browser.",
             "",
             slides,
             Product::Measure::None,
             writeWebPage<WebPurpose::Lesson>,
             {&html}},
            {"Homework Page",
             "A web page on which students place lines in these drawings, or a .stab file that opens in Try It. "
             "Neither holds a solution.",
             "-homework",
             tasks,
             Product::Measure::None,
             writeHomework,
             {&html, &task}},
            {"Data", "The drawing on show as CSV, TSV or .stab, or its LP for another solver.", "-data", firstRows,
             Product::Measure::None, writeData, data},
        };
    }();
    return products;
}

Paper paperSize() {
    const bool american = QLocale().territory() == QLocale::UnitedStates || QLocale().territory() == QLocale::Canada;
    return QSettings().value("letter", american).toBool() ? Paper::Letter : Paper::A4;
}

void setPaperSize(Paper paper) {
    QSettings().setValue("letter", paper == Paper::Letter);
}

} // namespace stablab
