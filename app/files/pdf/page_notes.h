#pragma once

#include "app/files/pdf/page_text.h"
#include "app/files/slide_picture.h"

// Beamer's "show notes on second screen" doubles each page, and puts the speaker's notes on one half.

namespace stablab {

/// Whether the page has the shape of two slides, beside or above each other.
bool looksDoubled(QSizeF page);

/// For each page, the half that holds notes. `choice` overrules what the words suggest, on all pages whose shape allows
/// it. The answer is never Automatic.
std::vector<NotesHalf> findNotes(const std::vector<PageText>& pages, NotesHalf choice = NotesHalf::Automatic);

/// The part of a page that is the slide.
QRectF slideArea(QSizeF page, NotesHalf notes);
/// The text of the other half, without the heading and the miniature of the slide that Beamer puts above it.
QString notesOn(const PageText& page, NotesHalf notes);

/// Whether `page` shows the words of `slide` in miniature, as a page of notes does.
bool showsMiniatureOf(const PageText& page, const PageText& slide);

} // namespace stablab
