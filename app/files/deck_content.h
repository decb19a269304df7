#pragma once

#include "app/files/drawing_file.h"
#include "app/files/lecture.h"

namespace stablab {

/// The document that one window edits and one file stores. A drawing is a deck of one slide.
struct DeckContent {
    enum class Form { Drawing, Lecture };

    /// An empty drawing.
    DeckContent() : DeckContent(Drawing(), {}) {}
    DeckContent(Drawing drawing, const ViewState& view);
    /// A lecture with no slides gets one blank slide.
    explicit DeckContent(Lecture slides);

    /// Returns the slide as a lecture would hold it: a drawing that is in Try It becomes a task slide.
    Slide slideForLecture(int index) const;
    /// Like `slideForLecture`, but a drawing that becomes a slide shows only the main steps of its lesson.
    Slide newSlideFrom(int index) const;

    /// Always has at least one slide.
    Lecture lecture;
    Form form = Form::Drawing;
};

/// The result of reading a file in any supported format.
struct DeckFile {
    DeckContent content;
    /// Whether it is one of StabLab's own formats, which saving may therefore overwrite.
    bool native = false;
    /// What the user should know although reading succeeded.
    QStringList notices;
};

/// `name` begins each error message. Throws FileError.
DeckFile readDeck(const QByteArray& bytes, const QString& name, const ReadOptions& options = {});
/// A drawing that is not from a .stab file has no view of its own, and gets that of a new drawing.
DeckFile deckOf(DrawingFile file);

/// The slides of all the files, in order. Each comes with its path. Throws FileError.
DeckFile joinedAsSlides(const std::vector<std::pair<QString, DeckFile>>& files);
/// Saves a .stab or a .lecture file, according to `content.form`. Returns the bytes written. Throws FileError.
QByteArray saveDeck(const QString& path, const DeckContent& content, const QString& pictureFolder = {});

} // namespace stablab
