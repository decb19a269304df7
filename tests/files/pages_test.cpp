#include "app/figures/pictures/images.h"
#include "app/figures/pictures/page_update.h"
#include "app/figures/scene/bitmaps.h"
#include "app/files/pdf/pdf_pages.h"
#include "tests/support/testing.h"

#include <QPainter>

namespace stablab {

/// Slides from PDF files and images, and their update.
class PagesTest : public QObject {
    Q_OBJECT

    /// A page for each word, with a footer that changes whenever a page is added.
    static std::vector<Slide> pagesOf(const QString& words) {
        std::vector<Slide> pages;
        const QStringList all = words.split(' ');
        const int count = static_cast<int>(all.size());
        for (int page = 1; page <= count; ++page) {
            const QString text = QString(all[page - 1]).replace(QRegularExpression("(\\w)"), "\\1one \\1two \\1three ");
            pages.push_back({.content = SlidePicture{Png(imageBytes({8, 6}, Qt::white)),
                                                     text + QString("\nLecture 3 %1 / %2").arg(page).arg(count),
                                                     "talk.pdf", page, count}});
        }
        return pages;
    }

    /// A number is that page, and anything else a slide of words.
    static Lecture lectureOf(const QString& pdf, const QString& slides) {
        Lecture lecture;
        for (const QString& name : slides.split(' '))
            lecture.slides.push_back(name.toInt() > 0 ? pagesOf(pdf)[name.toInt() - 1] : Slide{name});
        return lecture;
    }

    static QString orderOf(const Lecture& lecture) {
        QStringList names;
        for (const Slide& slide : lecture.slides)
            names << (slide.picture() ? QString::number(slide.picture()->page) : slide.title);
        return names.join(' ');
    }

    /// In place of pdftoppm, for as long as it lives.
    struct StandIn {
        explicit StandIn(const QByteArray& script) {
            QDir().mkpath(scratchPath("path"));
            QFile::setPermissions(writeScratch("path/pdftoppm", "#!/bin/sh\n" + script),
                                  QFile::ReadOwner | QFile::WriteOwner | QFile::ExeOwner);
            qputenv("PATH", scratchPath("path").toLocal8Bit() + ':' + path);
        }
        ~StandIn() { qputenv("PATH", path); }
        QByteArray path = qgetenv("PATH");
    };

private slots:
    void pagesAreNamedAsInAPrintDialog() {
        QCOMPARE(pagesNamed(" ", 3), (std::vector{1, 2, 3}));
        QCOMPARE(pagesNamed("8-, 2 – 3;-2", 9), (std::vector{8, 9, 2, 3, 1}));
        for (const char* bad : {"0", "10", "2-10", "10-", "3-2", "x", ",", "1-2-3", "99999999999"})
            QVERIFY2(errorOf([&] { pagesNamed(bad, 9); }).contains("page"), bad);
    }

    void chosenPagesAreSharpAndKeepTheirText() {
        if (!isInstalled("pdftoppm"))
            QSKIP("pdftoppm is not installed");
        const Pdf pdf{"-é.pdf", contentsOf(writePdfPages("a.pdf", {"One", "Two", "Größe τ", "Four", "Five"}))};
        QCOMPARE(pdf.countPages(), 5);
        std::atomic<double> share = 0;
        const RenderedPages made = pdf.render({5, 2, 3}, 5, {}, &share);
        QCOMPARE(orderOf({.slides = made.slides}), "5 2 3");
        QCOMPARE(made.slides[2].picture()->text, "Größe τ");
        QCOMPARE(made.slides[0].picture()->png.size(), QSize(1440, 1080));
        QCOMPARE(made.notices, QStringList());
        QCOMPARE(share.load(), 1);
    }

    void aBadPdfIsRefusedWithItsCause() {
        if (!isInstalled("pdftoppm"))
            QSKIP("pdftoppm is not installed");
        const auto cause = [](const QByteArray& bytes) {
            const Pdf pdf{"a.pdf", bytes};
            return errorOf([&] { pdf.render({1}, pdf.countPages()); });
        };
        const QByteArray whole = contentsOf(writePdfPages("a.pdf", {"One"}));
        CHECK_CONTAINS(cause(whole.chopped(400)), "a.pdf: is a PDF file that is cut off");
        CHECK_CONTAINS(cause("%PDF-1.4\nnothing\n%%EOF"), "a.pdf: is a damaged PDF");
        CHECK_CONTAINS(cause(contentsOf(sourcePath("tests/inputs/encrypted.pdf"))), "encrypted");
        CHECK_CONTAINS(cause(QByteArray(whole).replace("400.000000 300.000000", "400.000000 001.000000")), "too wide");
        QByteArray spoilt = whole;
        CHECK_CONTAINS(cause(spoilt.replace(whole.indexOf("stream\nx") + 9, 8, QByteArray(8, '\xFF'))), "damaged");
    }

    void aHungOrMissingPdftoppmIsNamedAndCanBeCancelled() {
        if (thisSystem != System::Linux)
            QSKIP("this needs a shell, and no pdftoppm outside the path");
        const Pdf pdf{"a.pdf", "%PDF %%EOF", 0.2};
        const StandIn hung("exec sleep 100");
        CHECK_CONTAINS(errorOf([&] { pdf.render({1}, 1); }), "longer than the limit");
        QVERIFY(Pdf({pdf.path, pdf.bytes}).render({1}, 1, Stop().after(0.1)).slides.empty());
        const StandIn xpdf("echo 'Copyright 1996-2022 Glyph & Cog, LLC'");
        CHECK_CONTAINS(errorOf([&] { Pdf({pdf.path, pdf.bytes}).countPages(); }), "is Xpdf's");
        qputenv("PATH", "/nowhere");
        CHECK_CONTAINS(errorOf([&] { pdf.countPages(); }), "poppler-utils");
    }

    void anImageIsUprightAndNoLargerThanAProjector() {
        const QByteArray jpeg = contentsOf(sourcePath("tests/inputs/sideways.jpg"));
        const QImage photo = decoded(imageSlide(jpeg, "a.jpg").picture()->png);
        QCOMPARE(photo.size(), QSize(20, 60));
        QVERIFY(photo.pixelColor(10, 5).red() > 200 && photo.pixelColor(10, 55).blue() > 200);
        QCOMPARE(imageSlide(imageBytes({4000, 3000}, Qt::red), "a.png").picture()->png.size(), QSize(1440, 1080));
        QImage clear(4, 4, QImage::Format_ARGB32);
        clear.fill(Qt::transparent);
        QCOMPARE(decoded(imageSlide(clear).picture()->png).pixelColor(0, 0), QColor(Qt::white));

        CHECK_CONTAINS(errorOf([&] { imageSlide(jpeg.chopped(9), "a.jpg"); }),
                       "a.jpg: is a JPEG image that is cut off");
        CHECK_CONTAINS(errorOf([] { imageSlide(QByteArray("\xFF\xD8\xFF\xD9"), "a.jpg"); }), "a.jpg: is a");
        QByteArray huge = jpeg;
        huge.replace(jpeg.indexOf("\xFF\xC0") + 5, 4, "\x7F\x01\x7F\x01");
        CHECK_CONTAINS(errorOf([&] { imageSlide(huge, "a.jpg"); }), "50 million pixels");
    }

    void slidesStayBesideTheirPages_data() {
        QTest::addColumn<QStringList>("row");
        // The old PDF, the lecture, the new PDF, and the lecture after the update. A letter is a line of a page.
        const auto row = [](const char* name, const QStringList& cells) { QTest::newRow(name) << cells; };
        row("unchanged", {"a b c", "X 1 2 Y 3", "a b c", "X 1 2 Y 3"});
        row("added before", {"a b c", "1 2 X 3", "a n b c", "1 2 3 X 4"});
        row("added after", {"a b c", "1 2 X 3", "a b n c", "1 2 X 3 4"});
        row("added at both ends", {"a b", "X 1 2 Y", "m a b n", "X 1 2 3 Y 4"});
        row("removed", {"a b c", "1 2 X 3", "a c", "1 X 2"});
        row("edited and added", {"a bcd e", "1 2 X 3", "a n bcx e", "1 2 3 X 4"});
        row("rewritten", {"a b c", "1 2 X 3", "a n c", "1 2 X 3"});
        row("moved", {"a b c d", "1 X 2 3 4", "b c d a", "1 2 3 4 X"});
        row("overlays", {"a ab abc d", "1 2 X 3 4", "n a ab abc d", "1 2 3 X 4 5"});
        row("equal pages", {"t a t b t", "1 2 3 X 4 5", "n t a t b t", "1 2 3 4 X 5 6"});
        row("left out", {"a b c d", "1 X 3", "n a b c d", "1 2 X 4"});
        row("own order, and a copy", {"a b c", "3 X 1 2 1", "a b n c", "4 X 1 2 3 1"});
    }
    void slidesStayBesideTheirPages() {
        QFETCH(QStringList, row);
        QCOMPARE(orderOf(withNewPages(lectureOf(row[0], row[1]), pagesOf(row[2])).lecture), row[3]);
    }

    void notesFollowTheirPageAndOutliveIt() {
        Lecture lecture = lectureOf("a b c d", "1 2 3 4");
        lecture.slides[1].notes = "On b";
        lecture.slides[2].notes = "On c";
        const PageUpdate update = withNewPages(lecture, pagesOf("n a b d"));
        QCOMPARE(update.lecture.slides[2].notes, "On b\n\nFrom a page that is gone:\nOn c");
        QCOMPARE(update.places, (std::vector{1, 2, 2, 3}));
        QCOMPARE(update.summary,
                 "3 pages updated, 1 added and 1 removed. What you wrote on page 3 is now in the notes of slide 3.");
        CHECK_CONTAINS(withNewPages(lectureOf("a b c", "1 3"), pagesOf("a b n c")).summary,
                       "1 new page lies among those");
    }

    void onlyADoubtfulMatchIsNamed() {
        CHECK_CONTAINS(withNewPages(lectureOf("a b c", "1 2 3"), pagesOf("a n c")).summary,
                       "Please check this guess: old page 2 is now page 2.");
        QVERIFY(!withNewPages(lectureOf("t a t bcd", "1 2 3 4"), pagesOf("n t a t bcx")).needsChecking);
    }

    void pagesWithNoTextAreKnownByTheirLooks() {
        const auto pages = [](const std::vector<int>& places) {
            std::vector<Slide> slides;
            for (const int place : places) {
                QImage image(96, 72, QImage::Format_RGB32);
                image.fill(Qt::white);
                QPainter(&image).fillRect(16 * place, 10, 14, 40, Qt::black);
                const int number = static_cast<int>(slides.size()) + 1;
                slides.push_back(
                    {.content = SlidePicture{
                         imageSlide(image).picture()->png, {}, "talk.pdf", number, static_cast<int>(places.size())}});
            }
            return slides;
        };
        Lecture lecture{.slides = pages({0, 1, 2})};
        lecture.slides.insert(lecture.slides.begin() + 2, Slide{"X"});
        QCOMPARE(orderOf(withNewPages(lecture, pages({4, 0, 1, 2})).lecture), "1 2 3 X 4");
    }
};

STABLAB_TEST(PagesTest);

} // namespace stablab

#include "pages_test.moc"
