#include "app/exporter/pages_input.h"

#include "app/cli/console.h"
#include "app/figures/pictures/images.h"
#include "app/figures/pictures/page_update.h"
#include "app/files/disk.h"
#include "app/files/file_error.h"
#include "app/files/pdf/pdf_pages.h"

namespace stablab {
namespace {

NotesHalf notesChoice(const Arguments& arguments, NotesHalf otherwise) {
    if (!arguments.has("notes"))
        return otherwise;
    const std::optional<NotesHalf> half = notesHalfNamed(arguments.text("notes"));
    if (!half)
        throw UsageError("--notes must be one of " +
                         QStringList(notesHalfNames.begin(), notesHalfNames.end()).join(", "));
    return *half;
}

std::vector<Slide> chosenPages(const Pdf& pdf, const QString& choice) {
    const int count = pdf.countPages();
    std::vector<int> pages;
    try {
        pages = pagesNamed(choice, count);
    } catch (const FileError& error) {
        throw UsageError("--pages: " + error.message());
    }
    showProgress(QString("Drawing %1 of %2 pages").arg(pages.size()).arg(count));
    const RenderedPages rendered = pdf.render(pages, count);
    showProgress({});
    for (const QString& notice : rendered.notices)
        warn(displayName(pdf.path) + ": " + notice);
    return rendered.slides;
}

} // namespace

Lecture lectureOfPictures(const QByteArray& bytes, const QString& path, const Arguments& arguments) {
    if (isImageFile(bytes))
        return {.slides = {imageSlide(bytes, path)}};
    return {.slides = chosenPages({.path = path, .bytes = bytes, .notes = notesChoice(arguments, NotesHalf::Automatic)},
                                  arguments.text("pages"))};
}

Lecture withUpdatedPages(const Lecture& lecture, const Arguments& arguments) {
    const QString path = arguments.text("update-pages");
    const Pdf pdf{
        .path = path, .bytes = readBytes(path), .notes = notesChoice(arguments, notesChoiceFor(lecture, path))};
    const PageUpdate update = withNewPages(lecture, chosenPages(pdf, {}));
    warn(update.summary);
    return update.lecture;
}

} // namespace stablab
