#include "app/exporter/pages_input.h"

#include "app/cli/console.h"
#include "app/figures/pictures/images.h"
#include "app/figures/pictures/page_update.h"
#include "app/files/disk.h"
#include "app/files/file_error.h"
#include "app/files/pdf/pdf_pages.h"

namespace stablab {
namespace {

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
    return {.slides = chosenPages({path, bytes}, arguments.text("pages"))};
}

Lecture withUpdatedPages(const Lecture& lecture, const Arguments& arguments) {
    const QString path = arguments.text("update-pages");
    const PageUpdate update = withNewPages(lecture, chosenPages({path, readBytes(path)}, {}));
    warn(update.summary);
    return update.lecture;
}

} // namespace stablab
