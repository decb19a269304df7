#pragma once

#include "app/files/lecture.h"

namespace stablab {

/// What a lecturer counts as one slide: all the overlays of a PDF's frame, or any other slide on its own.
struct SlideRun {
    /// The run covers the slide indices in [first, end).
    int first = 0;
    int end = 0;
    /// The number shown to the user. If the PDF's pages have printed numbers, those are used and other runs have 0.
    /// Otherwise the runs count from 1.
    int number = 0;

    bool operator==(const SlideRun&) const = default;
};

std::vector<SlideRun> runsOf(const Lecture& lecture);
/// The index of the run that holds a slide.
int runHolding(const std::vector<SlideRun>& runs, int slide);
SlideRun runAt(const Lecture& lecture, int slide);
/// The first slide of the first run with that number, or −1.
int slideNumbered(const Lecture& lecture, int number);

/// Returns the slide that represents a run: its last and fullest overlay, with the first overlay's title if it has one.
Slide faceOf(const Lecture& lecture, const SlideRun& run);

/// Such as "slide 3", or "a slide after 3" if it has no number.
QString slideName(const Lecture& lecture, int slide);
/// The same with a capital, for a heading or the start of a sentence.
QString slideHeading(const Lecture& lecture, int slide);
/// Such as "Slide 3 of 12", or "Slide 3, overlay 2 of 4".
QString placeOfSlide(const Lecture& lecture, int slide);

} // namespace stablab
