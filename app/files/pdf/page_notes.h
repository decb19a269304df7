#pragma once

#include "app/files/pdf/page_text.h"
#include "app/files/slide_picture.h"

// Beamer's "show notes on second screen" doubles each page, and puts the speaker's notes on one half.

namespace stablab {

/// Whether the page has the shape of two slides, beside or above each other.
bool looksDoubled(QSizeF page);

/// Returns, for each page, the half that holds notes, and never Automatic. An explicit `choice` overrides the detection
/// on the pages whose shape suits it, or on all pages if it suits none.
std::vector<NotesHalf> findNotes(const std::vector<PageText>& pages, NotesHalf choice = NotesHalf::Automatic);

/// The part of a page that is the slide.
QRectF slideArea(QSizeF page, NotesHalf notes);
/// Returns the text of the notes half, without the heading and the slide's thumbnail that Beamer puts above it.
QString notesOn(const PageText& page, NotesHalf notes);

/// Whether `page` shows the words of `slide` in miniature, as a page of notes does.
bool showsMiniatureOf(const PageText& page, const PageText& slide);

} // namespace stablab
