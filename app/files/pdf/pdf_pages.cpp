#include "app/files/pdf/pdf_pages.h"

#include "app/files/disk.h"
#include "app/files/file_error.h"
#include "app/files/ipe/ipe_source.h"
#include "app/files/pdf/poppler.h"

#include <QDir>
#include <QRegularExpression>
#include <QTemporaryDir>
#include <QThread>

#include <algorithm>
#include <map>
#include <set>

namespace stablab {
namespace {

/// A page that would be wider is cut off there by pdftoppm, so that it cannot use up the memory, and is refused.
constexpr int widestPage = 8192;

/// Holds the PDF under a name that no program can take for an option, or fail to spell.
class Workshop {
public:
    explicit Workshop(const QByteArray& pdf) {
        if (!pdf.startsWith("%PDF"))
            throw FileError("is not a PDF file");
        if (!pdf.right(2048).contains("%%EOF"))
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

/// Rounds of work. Each has a run of neighbouring pages for each core.
std::vector<std::vector<std::pair<int, int>>> roundsOf(const std::set<int>& pages) {
    const std::size_t hands = std::clamp(QThread::idealThreadCount(), 1, 8);
    const auto longest = static_cast<int>((pages.size() + hands - 1) / hands);
    std::vector<std::pair<int, int>> runs;
    for (const int page : pages) {
        if (runs.empty() || runs.back().second + 1 != page || page - runs.back().first == longest)
            runs.emplace_back(page, page);
        runs.back().second = page;
    }
    std::vector<std::vector<std::pair<int, int>>> rounds((runs.size() + hands - 1) / hands);
    for (std::size_t i = 0; i < runs.size(); ++i)
        rounds[i / hands].push_back(runs[i]);
    return rounds;
}

QString tidied(const QString& text) {
    constexpr qsizetype longest = 10'000;
    QStringList lines;
    for (const QString& line : text.left(longest).normalized(QString::NormalizationForm_C).split('\n'))
        lines << QString(line).remove(QRegularExpression(R"(\p{Cc})")).simplified();
    lines.removeAll(QString());
    return lines.join('\n');
}

/// Returns what pdftoppm complained of, if it could still draw them.
QString drawPages(const Pdf& pdf, Workshop& workshop, const std::set<int>& pages, const Stop& stop,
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
                program, QString("-png -cropbox -scale-to-x -1 -scale-to-y 1080 -W %1 -f %2 -l %3 in.pdf page")
                             .arg(widestPage)
                             .arg(first)
                             .arg(last)
                             .split(' ')));
        workshop.children().wait(stop, pdf.secondsForPage, progress);
        if (stop.due())
            return {};
        for (QProcess* process : working) {
            // After these it goes on with a blank page.
            static const QRegularExpression broken(
                "(?m)^.*(flate stream|Kid object|page contents|[Pp]age tree|'endstream').*$");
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

RenderedPages renderPages(const Pdf& pdf, const std::vector<int>& pages, int count, const Stop& stop,
                          std::atomic<double>* shareDone) {
    if (std::ssize(pages) > maxSlides)
        throw FileError(QString("has %1 pages, and a lecture has at most 1,000 slides: choose fewer").arg(count));
    const std::set<int> sorted(pages.begin(), pages.end());
    Workshop workshop(pdf.bytes);
    const QString reader = popplerProgram("pdftotext");
    if (!reader.isEmpty())
        workshop.children().start(
            reader,
            QString("-q -enc UTF-8 -f %1 -l %2 in.pdf text.txt").arg(*sorted.begin()).arg(*sorted.rbegin()).split(' '));
    const QString complaint = drawPages(pdf, workshop, sorted, stop, shareDone);
    if (stop.due())
        return {};

    const QDir folder = workshop.folder();
    const QStringList texts = folder.exists("text.txt")
                                  ? QString::fromUtf8(readBytes(folder.filePath("text.txt"))).split('\f')
                                  : QStringList();
    std::map<int, QString> files;
    for (const QFileInfo& file : folder.entryInfoList({"page-*.png"}))
        files[file.baseName().section('-', 1).toInt()] = file.filePath();
    RenderedPages result;
    for (const int page : pages) {
        if (!files.contains(page))
            refusePdf(QString("page %1 could not be drawn").arg(page));
        const Png png(readBytes(files[page]));
        if (png.size().width() >= widestPage || png.size().height() < 1080)
            throw FileError(QString("page %1 is too wide for a slide").arg(page));
        result.slides.push_back({.content = SlidePicture{png, tidied(texts.value(page - *sorted.begin())),
                                                         QFileInfo(pdf.path).fileName(), page, count}});
    }
    if (!complaint.isEmpty())
        result.notices << QString("Look through the pages, since pdftoppm reported: %1.").arg(complaint);
    if (texts.isEmpty())
        result.notices << "The pages have no text for screen readers, since pdftotext is missing or gave none.";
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
    return bytes.startsWith("%PDF") && !hasIpeSource(bytes);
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
        // Asked for a page beyond the end, pdftoppm says where that is. So no other program is needed.
        Workshop workshop(bytes);
        QProcess& process =
            workshop.children().start(requirePopplerProgram("pdftoppm"), {"-f", "2000000000", "in.pdf", "page"});
        workshop.children().wait(stop, secondsForPage, [] { return 0; });
        const QString complaints = complaintsOf(process);
        const int count = QRegularExpression(R"(last page \((\d{1,9})\))").match(complaints).captured(1).toInt();
        if (count == 0 && !stop.due())
            refusePdf(complaints.startsWith("Wrong page range") ? "it has no pages" : complaints);
        return count;
    });
}

RenderedPages Pdf::render(const std::vector<int>& pages, int count, const Stop& stop,
                          std::atomic<double>* shareDone) const {
    return namingTheFile(path, [&] { return renderPages(*this, pages, count, stop, shareDone); });
}

} // namespace stablab
