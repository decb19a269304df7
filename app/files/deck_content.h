#pragma once

#include "app/files/drawing_file.h"
#include "app/files/lecture.h"

namespace stablab {

/// What a window holds, and one file. A drawing is a deck of one slide.
struct DeckContent {
    enum class Form { Drawing, Lecture };

    /// An empty drawing.
    DeckContent() : DeckContent(Drawing(), {}) {}
    DeckContent(Drawing drawing, const ViewState& view);
    /// One with no slides gets a blank one.
    explicit DeckContent(Lecture slides);

    /// A slide as it would be in a lecture.
    Slide slideForLecture(int index) const;
    /// The same, but a drawing that becomes a slide shows only the main steps from its shapes to its result.
    Slide newSlideFrom(int index) const;

    /// Never without a slide.
    Lecture lecture;
    Form form = Form::Drawing;
};

/// What was found in a file of any format that is read.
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
/// As a .stab or a .lecture file, by its form. Returns what it wrote. Throws FileError.
QByteArray saveDeck(const QString& path, const DeckContent& content, const QString& pictureFolder = {});

} // namespace stablab
