#pragma once

#include "app/files/drawing_file.h"
#include "app/files/slide.h"

namespace stablab {

inline constexpr int lectureVersion = 1;
inline constexpr int maxSlides = 1000;
inline constexpr int maxVariants = 1000;

/// The names that a slide's `page` can have, in the order of the Analysis window.
inline constexpr std::array pageKeys{"partition",    "draws", "compare", "parallel", "segments",
                                     "distribution", "limit", "squares", "families", "known"};

struct Lecture {
    QString title;
    std::vector<Slide> slides;
    UnknownKeys unknown;

    int count() const { return static_cast<int>(slides.size()); }
    bool operator==(const Lecture&) const = default;
};

/// Returns a message if these slides exceed the limits of a lecture file, and otherwise an empty string.
QString lackOfRoom(const std::vector<Slide>& slides);

/// Recognises a lecture by its content, or by the extension of `name`.
bool isLecture(const QByteArray& bytes, const QString& name);

// An autosave is written every second, so it passes a `pictureFolder`, in which each picture is written only once.
// Every other file embeds its pictures.

/// `name` begins each error message, which also names the slide. Throws FileError.
Lecture readLecture(const QByteArray& bytes, const QString& name, const QString& pictureFolder = {});
QByteArray writeLecture(const Lecture& lecture, const QString& pictureFolder = {});
/// Has the same contract as `saveStab`.
QByteArray saveLecture(const QString& path, const Lecture& lecture, const QString& pictureFolder = {});

} // namespace stablab
