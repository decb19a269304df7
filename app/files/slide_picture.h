#pragma once

#include "app/files/drawing.h"

#include <QSize>

#include <array>
#include <memory>
#include <optional>

namespace stablab {

inline constexpr qint64 maxPicturePixels = 50'000'000;
inline constexpr const char* tooManyPixels = "larger than the limit of 50 million pixels";
/// Encoded in Base64, this many bytes take 60 of the 64 MB that a file may have.
inline constexpr qsizetype maxPictureBytes = qsizetype{45} * 1024 * 1024;
inline constexpr const char* tooManyPictureBytes = "a lecture's pictures can take at most 45 MB: choose fewer pages";

/// A PNG image, kept as the compressed bytes of its file. It is decoded only for display.
class Png {
public:
    /// Throws FileError if it is no PNG, is cut off, fails its checksums or is too large.
    explicit Png(QByteArray bytes);

    const QByteArray& bytes() const { return bytes_; }
    QSize size() const { return size_; }
    /// The SHA-1 hash of the bytes, in hexadecimal.
    const QByteArray& digest() const { return digest_; }
    bool operator==(const Png& other) const { return digest_ == other.digest_; }

private:
    QByteArray bytes_;
    QSize size_;
    QByteArray digest_;
};

/// The half of a PDF's page that holds the speaker's notes.
enum class NotesHalf { Automatic, None, Left, Right, Top, Bottom };
inline constexpr std::array notesHalfNames{"auto", "none", "left", "right", "top", "bottom"};
/// Returns nothing for any other name.
std::optional<NotesHalf> notesHalfNamed(const QString& name);

/// The Beamer frame of which a PDF page is one overlay. A number that is not known is 0.
struct PageFrame {
    /// The PDF's page at which the frame begins.
    int firstPage = 0;
    /// The number that is printed on it.
    int number = 0;
    QString title;

    bool operator==(const PageFrame&) const = default;
};

/// A page of a PDF, or an image, that fills a slide. Copies share their bytes.
struct SlidePicture {
    Png png;
    /// The text in the picture, for screen readers and search.
    QString text;
    /// For a page: its PDF's file name, its number from 1, and how many pages that PDF had.
    QString pdf;
    int page = 0;
    int pages = 0;
    PageFrame frame;
    /// The user's choice when the page was imported, which an update keeps.
    NotesHalf notesHalf = NotesHalf::Automatic;
    /// The checksum (`notesMarkOf`) of the notes as imported. It tells whether the user has edited them since.
    QString notesMark;
    /// When the PDF was last changed, in milliseconds since 1970, or 0.
    qint64 modified = 0;
    UnknownKeys unknown;

    /// Whether both are overlays of one frame.
    bool sharesFrameWith(const SlidePicture& other) const {
        return frame.firstPage > 0 && frame.firstPage == other.frame.firstPage && pdf == other.pdf;
    }
    bool operator==(const SlidePicture&) const = default;
};

/// A short checksum, which is empty for no notes.
QString notesMarkOf(const QString& notes);

} // namespace stablab
