#pragma once

#include "app/files/slide_picture.h"
#include "app/files/view_state.h"

#include <QMap>

#include <memory>
#include <variant>

namespace stablab {

/// What a talk shows of a drawing's lesson, and in which words.
struct Script {
    enum class Show { Steps, View, Try };

    Show show = Show::Steps;
    /// With Steps, it limits the slide to the steps from the LP's solution to the result.
    bool brief = false;
    /// With Steps, a list that is not empty limits the slide to these steps, whatever `brief` says.
    std::vector<LessonPlace> steps;
    /// The lecturer's own captions, by `captionKey`.
    QMap<QString, QString> captions;
    /// For each caption, a checksum of the result that it was written for, used to detect a stale caption. A caption
    /// with no checksum was written for the slide as it is saved.
    QMap<QString, double> captionMarks;

    bool operator==(const Script&) const = default;
};

/// The slide has only its title and its text.
struct WordSlide {
    bool operator==(const WordSlide&) const = default;
};

struct DrawingSlide {
    /// Never null. Slides and undo steps share it.
    std::shared_ptr<const Drawing> drawing;
    ViewState view;
    Script script;
    /// On a homework page each student gets one of these in place of the drawing.
    std::vector<std::shared_ptr<const Drawing>> variants;
    /// Settings that this version does not know, kept so that saving loses nothing.
    QMap<QString, double> otherSettings;

    bool operator==(const DrawingSlide&) const = default;
};

/// A page of the Analysis window.
struct PageSlide {
    /// One of `pageKeys`.
    QString key;
    /// The values of the page's controls.
    QMap<QString, double> settings;
    /// Null unless the page is about a drawing.
    std::shared_ptr<const Drawing> drawing;
    ViewState view;

    bool operator==(const PageSlide&) const = default;
};

struct Slide {
    QString title;
    QString text;
    /// For the speaker alone.
    QString notes;
    std::variant<WordSlide, SlidePicture, DrawingSlide, PageSlide> content;
    UnknownKeys unknown;

    /// Null if the slide is of another kind.
    template <class Kind>
    const Kind* as() const {
        return std::get_if<Kind>(&content);
    }
    template <class Kind>
    Kind* as() {
        return std::get_if<Kind>(&content);
    }
    const SlidePicture* picture() const { return as<SlidePicture>(); }
    const PageSlide* page() const { return as<PageSlide>(); }
    bool showsDrawing() const { return as<DrawingSlide>() != nullptr; }

    // For a kind of slide that lacks one of these parts, the getter returns a default and the setter does nothing.
    const std::shared_ptr<const Drawing>& drawing() const;
    const ViewState& view() const;
    const Script& script() const;
    const std::vector<std::shared_ptr<const Drawing>>& variants() const;
    void setDrawing(const std::shared_ptr<const Drawing>& drawing);
    void setView(const ViewState& view);
    void setRegion(const std::optional<QRectF>& region);
    void setCaptionMarks(const QMap<QString, double>& marks);

    /// Drawings count as equal only if they are the same object.
    bool operator==(const Slide&) const = default;
};

/// The slide's own title, or else the first words of what it holds.
QString ownTitleOf(const Slide& slide);

/// The step's name, with ".1" and so on after the first step of a phase.
QString captionKey(const LessonPlace& place);

/// A slide that goes through the steps of a drawing, or asks for lines if the drawing was in Try It.
Slide slideOf(const Drawing& drawing, const ViewState& view);

} // namespace stablab
