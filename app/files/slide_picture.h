#pragma once

#include "app/files/drawing.h"

#include <QSize>

#include <memory>

namespace stablab {

inline constexpr qint64 maxPicturePixels = 50'000'000;
inline constexpr const char* tooManyPixels = "larger than the limit of 50 million pixels";
/// In Base64 these take 60 of a file's 64 MB.
inline constexpr qsizetype maxPictureBytes = qsizetype{45} * 1024 * 1024;
inline constexpr const char* tooManyPictureBytes = "a lecture's pictures can take at most 45 MB: choose fewer pages";

/// A PNG image, packed as its file is. It is only decoded to be shown.
class Png {
public:
    /// Throws FileError if it is no PNG, is cut off, fails its checksums or is too large.
    explicit Png(QByteArray bytes);

    const QByteArray& bytes() const { return bytes_; }
    QSize size() const { return size_; }
    /// In hexadecimal.
    const QByteArray& digest() const { return digest_; }
    bool operator==(const Png& other) const { return digest_ == other.digest_; }

private:
    QByteArray bytes_;
    QSize size_;
    QByteArray digest_;
};

/// A page of a PDF, or an image, that fills a slide. Copies share their bytes.
struct SlidePicture {
    Png png;
    /// What it says, for screen readers and search.
    QString text;
    /// For a page: its PDF's file name, its number from 1, and how many pages that PDF had.
    QString pdf;
    int page = 0;
    int pages = 0;
    UnknownKeys unknown;

    bool operator==(const SlidePicture&) const = default;
};

} // namespace stablab
