#pragma once

#include "app/files/drawing_file.h"
#include "app/files/slide_picture.h"

#include <QMap>

#include <memory>

namespace stablab {

inline constexpr int lectureVersion = 1;
inline constexpr int maxSlides = 1000;
inline constexpr int maxVariants = 1000;

/// The names that a slide's `page` can have, in the order of the Analysis window.
inline constexpr std::array pageKeys{"partition",    "draws", "compare", "parallel", "segments",
                                     "distribution", "limit", "squares", "families", "known"};

/// Words, a picture, a drawing, or an Analysis page with or without a drawing.
struct Slide {
    enum class Show { Steps, View, Try };

    QString title;
    QString text;
    /// For the speaker alone.
    QString notes;
    /// Null if there is none. Slides and undo steps share it.
    std::shared_ptr<const Drawing> drawing;
    ViewState view;
    Show show = Show::Steps;
    /// With Steps: only those from the LP's solution to the result.
    bool brief = false;
    /// With Steps: only these, in the lesson's order, if there are any. `brief` then has no say.
    std::vector<LessonPlace> steps;
    /// By `captionKey`.
    QMap<QString, QString> captions;
    /// By the same keys: the `outcomeMark` that a caption was written for. One with none belongs to the slide as it is.
    QMap<QString, double> captionMarks;
    QString page;
    /// Where the page's controls stand.
    QMap<QString, double> settings;
    /// Such a slide has no drawing and no page.
    std::optional<SlidePicture> picture;
    /// On a homework page each student gets one of these in place of the drawing.
    std::vector<std::shared_ptr<const Drawing>> variants;
    UnknownKeys unknown;

    bool showsDrawing() const { return drawing && page.isEmpty(); }
    /// Drawings count as equal only if they are the same object.
    bool operator==(const Slide&) const = default;
};

struct Lecture {
    QString title;
    std::vector<Slide> slides;
    UnknownKeys unknown;

    int count() const { return static_cast<int>(slides.size()); }
    bool operator==(const Lecture&) const = default;
};

/// The slide's own title, or else the first words of what it holds.
QString ownTitleOf(const Slide& slide);
/// The step's name, with ".1" and so on after the first of a phase.
QString captionKey(const LessonPlace& place);
/// Why a file could not hold these slides, or nothing if it could.
QString lackOfRoom(const std::vector<Slide>& slides);

/// A slide that goes through the steps of a drawing, or asks for lines if the drawing was in Try It.
Slide slideOf(const Drawing& drawing, const ViewState& view);

/// By the content, or else by the extension of `name`.
bool isLecture(const QByteArray& bytes, const QString& name);

// A recovery copy is written every second, so it has a `pictureFolder`, in which each picture is written once. Every
// other file holds its pictures itself.

/// `name` begins each error message, which also names the slide. Throws FileError.
Lecture readLecture(const QByteArray& bytes, const QString& name, const QString& pictureFolder = {});
QByteArray writeLecture(const Lecture& lecture, const QString& pictureFolder = {});
/// As `saveStab`.
QByteArray saveLecture(const QString& path, const Lecture& lecture, const QString& pictureFolder = {});

} // namespace stablab
