#include "app/files/pdf/pdf_pages.h"

#include "app/files/disk.h"
#include "app/files/file_error.h"
#include "app/files/ipe/ipe_source.h"
#include "app/files/pdf/page_frames.h"
#include "app/files/pdf/page_notes.h"
#include "app/files/pdf/pdf_bytes.h"
#include "app/files/pdf/poppler.h"
#include "app/files/phrases.h"

#include <QDateTime>
#include <QDir>
#include <QRegularExpression>
#include <QTemporaryDir>
#include <QThread>

#include <algorithm>
#include <map>
#include <set>

namespace stablab {
namespace {

/// pdftoppm crops a page at this width in pixels, to bound its memory. A page that reaches the width is refused.
constexpr int widestPage = 8192;
constexpr int pageHeight = 1080;

/// A temporary folder for Poppler's programs. It holds the PDF as "in.pdf", since the original name might look like an
/// option or be impossible to encode.
class Workshop {
public:
    explicit Workshop(const QByteArray& pdf) {
        if (!isPdf(pdf))
            throw FileError("is not a PDF file");
        if (isCutOff(pdf))
            throw FileError("is a PDF file that is cut off before its end. If it is being compiled, try again");
        if (!folder_.isValid())
            throw FileError("there is no folder for temporary files: " + folder_.errorString());
        writeAtomically(folder_.filePath("in.pdf"), pdf);
    }

    QDir folder() const { return folder_.path(); }
    Children& children() { return children_; }

private:
    QTemporaryDir folder_;
    Children children_{folder_.path()};
};

[[noreturn]] void refusePdf(const QString& complaints) {
    if (complaints.contains("password", Qt::CaseInsensitive))
        throw FileError("is a PDF file that is encrypted: save a copy with no password");
    throw FileError(
        QString("is a damaged PDF file (%1)")
            .arg(complaints.isEmpty() ? "pdftoppm stopped unexpectedly" : complaints.section('\n', 0, 0).left(120)));
}

QString complaintsOf(QProcess& process) {
    return QString::fromUtf8(process.readAllStandardError().left(20'000)).remove('\r').trimmed();
}

/// Throws FileError if the installed pdftoppm is Xpdf's, which takes different options from Poppler's.
void refuseXpdf(Workshop& workshop, const Pdf& pdf, const Stop& stop) {
    const QString program = requirePopplerProgram("pdftoppm");
    QProcess& process = workshop.children().start(program, {"-v"});
    workshop.children().wait(stop, pdf.secondsForPage, [] { return 0; });
    const QString version = complaintsOf(process) + QString::fromUtf8(process.readAllStandardOutput());
    if (version.contains("Glyph & Cog") && !version.contains("Poppler"))
        throw FileError(
            QString("its pages are read with Poppler's pdftoppm, but %1 is Xpdf's. Poppler's must come first "
                    "on the path. %2")
                .arg(QDir::toNativeSeparators(program), howToGetPoppler()));
}

/// The pages from `first` to `last`, or none if pdftotext is missing or fails.
std::vector<PageText> readTexts(const Pdf& pdf, Workshop& workshop, int first, int last, const Stop& stop) {
    const QString reader = popplerProgram("pdftotext");
    const QString informer = popplerProgram("pdfinfo");
    if (reader.isEmpty())
        return {};
    const QString range = QString("-f %1 -l %2 in.pdf").arg(first).arg(last);
    const QString output = workshop.folder().filePath("text.html");
    workshop.children().start(reader,
                              QString("-q -enc UTF-8 -cropbox -bbox-layout %1 text.html").arg(range).split(' '));
    QProcess* info = informer.isEmpty() ? nullptr : &workshop.children().start(informer, range.split(' '));
    workshop.children().wait(stop, pdf.secondsForPage, [&] { return QFileInfo(output).size(); });
    std::vector<PageText> pages;
    if (QFile::exists(output) && !stop.due())
        pages = readPageTexts(QString::fromUtf8(readBytes(output)));
    if (std::ssize(pages) != last - first + 1)
        return {};
    // pdftotext gives the size of a page before it is rotated, but the places of its words afterwards.
    static const QRegularExpression sideways(R"((?m)^Page +(\d+) rot: +(90|270)\b)");
    for (const auto& found :
         sideways.globalMatch(info != nullptr ? QString::fromUtf8(info->readAllStandardOutput()) : QString()))
        if (const int page = found.captured(1).toInt(); page >= first && page <= last)
            pages[page - first].size.transpose();
    return pages;
}

/// Maps a page number to the pdftoppm options that render the page.
using PageOptions = std::map<int, QString>;

QString optionsForSlide(QSizeF page, NotesHalf notes) {
    if (notes == NotesHalf::None)
        return QString("-scale-to-y %1 -W %2").arg(pageHeight).arg(widestPage);
    const QRectF area = slideArea(page, notes);
    const double scale = pageHeight / area.height();
    return QString("-scale-to-y %1 -x %2 -y %3 -W %4 -H %5")
        .arg(qRound(page.height() * scale))
        .arg(qRound(area.left() * scale))
        .arg(qRound(area.top() * scale))
        .arg(qRound(std::min<double>(area.width() * scale, widestPage)))
        .arg(pageHeight);
}

/// Splits the pages into batches. A batch has one range of consecutive pages for each core, to be rendered in parallel.
std::vector<std::vector<std::pair<int, int>>> roundsOf(const PageOptions& pages) {
    const std::size_t hands = std::clamp(QThread::idealThreadCount(), 1, 8);
    const auto longest = static_cast<int>((pages.size() + hands - 1) / hands);
    std::vector<std::pair<int, int>> runs;
    for (const auto& [page, options] : pages) {
        if (runs.empty() || runs.back().second + 1 != page || page - runs.back().first == longest ||
            pages.at(page - 1) != options)
            runs.emplace_back(page, page);
        runs.back().second = page;
    }
    std::vector<std::vector<std::pair<int, int>>> rounds((runs.size() + hands - 1) / hands);
    for (std::size_t i = 0; i < runs.size(); ++i)
        rounds[i / hands].push_back(runs[i]);
    return rounds;
}

/// Renders the pages to PNG files. Returns the first syntax error from which pdftoppm recovered, if any.
QString drawPages(const Pdf& pdf, Workshop& workshop, const PageOptions& pages, const Stop& stop,
                  std::atomic<double>* shareDone) {
    const QString program = requirePopplerProgram("pdftoppm");
    const auto progress = [&] {
        const QFileInfoList files = workshop.folder().entryInfoList({"page-*.png"});
        qint64 bytes = 0;
        for (const QFileInfo& file : files)
            bytes += file.size();
        if (bytes > maxPictureBytes)
            throw FileError(tooManyPictureBytes);
        if (shareDone != nullptr)
            *shareDone = static_cast<double>(files.size()) / static_cast<double>(pages.size());
        return files.size();
    };
    QString all;
    for (const auto& round : roundsOf(pages)) {
        std::vector<QProcess*> working;
        working.reserve(round.size());
        for (const auto& [first, last] : round)
            working.push_back(&workshop.children().start(
                program,
                QString("-png -cropbox -scale-dimension-before-rotation -scale-to-x -1 %1 -f %2 -l %3 in.pdf page")
                    .arg(pages.at(first))
                    .arg(first)
                    .arg(last)
                    .split(' ')));
        workshop.children().wait(stop, pdf.secondsForPage, progress);
        if (stop.due())
            return {};
        for (QProcess* process : working) {
            // After these errors, pdftoppm carries on and writes a blank page.
            static const QRegularExpression broken("(?m)^.*(flate stream|Kid object|page contents|[Pp]age tree).*$");
            const QString complaints = complaintsOf(*process);
            if (process->exitStatus() != QProcess::NormalExit || process->exitCode() != 0)
                refusePdf(complaints);
            if (const QRegularExpressionMatch match = broken.match(complaints); match.hasMatch())
                refusePdf(match.captured());
            all += complaints + '\n';
        }
    }
    return QRegularExpression("(?m)^Syntax Error.*$").match(all).captured().left(120);
}

/// Returns notices about the speaker's notes on these pages. `texts` and `halves` begin at the lowest of `pages`.
QStringList noticesOnNotes(const std::set<int>& pages, const std::vector<PageText>& texts,
                           const std::vector<NotesHalf>& halves) {
    const int first = *pages.begin();
    QStringList notices;
    const auto hasNotes = [&](int page) { return halves[page - first] != NotesHalf::None; };
    if (const auto split = std::ranges::find_if(pages, hasNotes); split != pages.end())
        notices << QString("The %1 half of %2 was taken for your notes, which the room does not see.")
                       .arg(notesHalfNames[static_cast<int>(halves[*split - first])],
                            counted(std::ranges::count_if(pages, hasNotes), "page"));
    QStringList wholePages;
    for (const int page : pages)
        if (page > first && !hasNotes(page) && showsMiniatureOf(texts[page - first], texts[page - first - 1]))
            wholePages << QString::number(page);
    if (!wholePages.isEmpty())
        notices << byCount(wholePages.size(),
                           "Page %1 looks like Beamer's private notes, and is now a slide. Leave it out.",
                           "Pages %1 look like Beamer's private notes, and are now slides. Leave them out.")
                       .arg(wholePages.join(", "));
    return notices;
}

RenderedPages renderPages(const Pdf& pdf, const std::vector<int>& pages, int count, const Stop& stop,
                          std::atomic<double>* shareDone) {
    if (std::ssize(pages) > maxSlides)
        throw FileError(QString("has %1 pages, and a lecture has at most 1,000 slides: choose fewer").arg(count));
    const std::set<int> sorted(pages.begin(), pages.end());
    const int first = *sorted.begin();
    Workshop workshop(pdf.bytes);
    std::vector<PageText> texts = readTexts(pdf, workshop, first, *sorted.rbegin(), stop);
    const bool read = !texts.empty();
    if (!read && !stop.due() && pdf.notes != NotesHalf::Automatic && pdf.notes != NotesHalf::None)
        throw FileError("its notes are cut off with the help of pdftotext, which is missing or gave nothing");
    texts.resize(*sorted.rbegin() - first + 1, {QSizeF(4, 3)});
    const std::vector<NotesHalf> halves = findNotes(texts, pdf.notes);
    const bool commented = hasComments(pdf.bytes);
    PageOptions options;
    for (const int page : sorted)
        options[page] =
            optionsForSlide(texts[page - first].size, halves[page - first]) + (commented ? " -hide-annotations" : "");
    const QString complaint = drawPages(pdf, workshop, options, stop, shareDone);
    if (stop.due())
        return {};

    std::vector<PageText> shown;
    for (std::size_t index = 0; index < texts.size(); ++index)
        shown.push_back(halves[index] == NotesHalf::None
                            ? texts[index]
                            : texts[index].within(slideArea(texts[index].size, halves[index])));
    const std::vector<PageFrame> frames = findFrames(shown, first);
    std::map<int, QString> files;
    for (const QFileInfo& file : workshop.folder().entryInfoList({"page-*.png"}))
        files[file.baseName().section('-', 1).toInt()] = file.filePath();
    const QFileInfo source(pdf.path);
    RenderedPages result{.notices = noticesOnNotes(sorted, texts, halves)};
    for (const int page : pages) {
        if (!files.contains(page))
            refusePdf(QString("page %1 could not be drawn").arg(page));
        const Png png(readBytes(files[page]));
        if (png.size().width() >= widestPage || png.size().height() < pageHeight)
            throw FileError(QString("page %1 is too wide for a slide").arg(page));
        const QString notes = notesOn(texts[page - first], halves[page - first]);
        result.slides.push_back(
            {.notes = notes,
             .content = SlidePicture{png, shown[page - first].text(), source.fileName(), page, count,
                                     frames[page - first], pdf.notes, notesMarkOf(notes),
                                     source.isFile() ? source.lastModified().toMSecsSinceEpoch() : 0}});
    }
    if (commented)
        result.notices << "The PDF's comments were left out, and so were any other annotations.";
    if (!complaint.isEmpty())
        result.notices << QString("Look through the pages, since pdftoppm reported: %1.").arg(complaint);
    if (!read)
        result.notices << "Since pdftotext is missing or gave nothing, the pages have no text for screen readers, and "
                          "any notes beside them were not recognised.";
    return result;
}

template <class Work>
auto namingTheFile(const QString& path, Work work) {
    try {
        return work();
    } catch (const FileError& error) {
        throw FileError(displayName(path) + ": " + error.message());
    }
}

} // namespace

bool holdsPages(const QByteArray& bytes) {
    return isPdf(bytes) && !hasIpeSource(bytes);
}

bool mayBeIpeTalk(const QByteArray& bytes) {
    if (!isPdf(bytes) || !hasIpeSource(bytes))
        return false;
    try {
        const QByteArray source = ipeSourceInPdf(bytes);
        return source.count("</page>") > 1 || source.count("<view ") > 1 || source.contains("crop=\"no\"");
    } catch (const FileError&) { // The Ipe source is damaged, but the PDF's pages may be intact.
        return true;
    }
}

std::vector<int> pagesNamed(const QString& text, int count) {
    static const QRegularExpression range(R"(\A(\d{1,9})?(?:([-–])(\d{1,9})?)?\z)");
    const QString list =
        text.trimmed().isEmpty() ? "-" : QString(text).replace(QRegularExpression(R"(\s*([-–])\s*)"), "\\1");
    std::vector<int> pages;
    std::set<int> seen;
    for (const QString& part : list.split(QRegularExpression(R"([,;\s]+)"), Qt::SkipEmptyParts)) {
        const QRegularExpressionMatch match = range.match(part);
        const int first = match.hasCaptured(1) ? match.captured(1).toInt() : 1;
        const int last = match.hasCaptured(3) ? match.captured(3).toInt() : match.hasCaptured(2) ? count : first;
        if (!match.hasMatch() || (first > last && first <= count))
            throw FileError(QString("\"%1\" is no page or range of pages, such as 3 or 5-8").arg(part.left(40)));
        if (first < 1 || std::max(first, last) > count)
            throw FileError(QString("there is no page %1: they go from 1 to %2")
                                .arg(first < 1 ? first : std::max(first, last))
                                .arg(count));
        for (int page = first; page <= last && std::ssize(pages) <= maxSlides; ++page)
            if (seen.insert(page).second)
                pages.push_back(page);
    }
    if (pages.empty())
        throw FileError("no page is named");
    return pages;
}

int Pdf::countPages(const Stop& stop) const {
    return namingTheFile(path, [&] {
        // When asked for a page beyond the end, pdftoppm reports the last page's number, so pdfinfo is not needed.
        Workshop workshop(bytes);
        QProcess& process =
            workshop.children().start(requirePopplerProgram("pdftoppm"), {"-f", "2000000000", "in.pdf", "page"});
        workshop.children().wait(stop, secondsForPage, [] { return 0; });
        const QString complaints = complaintsOf(process);
        const int count = QRegularExpression(R"(last page \((\d{1,9})\))").match(complaints).captured(1).toInt();
        if (count == 0 && !stop.due()) {
            refuseXpdf(workshop, *this, stop);
            refusePdf(complaints.startsWith("Wrong page range") ? "it has no pages" : complaints);
        }
        return count;
    });
}

std::optional<NotesHalf> Pdf::guessNotes(int count, const Stop& stop) const {
    return namingTheFile(path, [&]() -> std::optional<NotesHalf> {
        Workshop workshop(bytes);
        const std::vector<PageText> texts = readTexts(*this, workshop, 1, std::min(count, maxSlides), stop);
        for (const NotesHalf half : findNotes(texts))
            if (half != NotesHalf::None)
                return half;
        return std::ranges::any_of(texts, looksDoubled, &PageText::size) ? std::optional(NotesHalf::None)
                                                                         : std::nullopt;
    });
}

RenderedPages Pdf::render(const std::vector<int>& pages, int count, const Stop& stop,
                          std::atomic<double>* shareDone) const {
    return namingTheFile(path, [&] { return renderPages(*this, pages, count, stop, shareDone); });
}

} // namespace stablab
