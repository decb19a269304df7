#pragma once

#include "app/figures/export/exporter.h"
#include "app/figures/export/paper.h"
#include "app/figures/export/printed_figure.h"
#include "app/files/deck_content.h"
#include "app/model/solving/session.h"

namespace stablab {

/// What a window holds at one moment. It is safe to use on any thread.
struct ExportSubject {
    /// `view` is the session's, with the region that the canvas shows.
    ExportSubject(const Session& session, const ViewState& view);

    DeckContent content;
    /// The slide on show, in the view on show.
    Slide slide;
    /// Null unless that slide shows a drawing which is solved.
    std::shared_ptr<const Resolved> answer;
    Progress progress;
    Paper paper;
    /// With none, a figure is as large as on screen, and a fragment fills a Beamer frame.
    PrintWidth width;
    /// Whether the canvas names the lines and shapes as the written LP does.
    bool named = false;
};

/// Something that can be exported. Its functions run off the UI thread, and throw FileError or SolverError.
struct Product {
    const char* title;
    const char* description;
    /// The text appended to the file's stem in the suggested file name.
    const char* suffix;
    /// The product itself if it has no `write`, and otherwise a preview.
    Figure (*figure)(const ExportSubject&, Proportions, const Stop&);
    /// Which size setting of the ExportSubject the product uses.
    enum class Measure { None, Paper, Width };
    Measure measure = Measure::None;
    /// Returns what the user should know, if anything.
    QString (*write)(const ExportSubject&, const QString& path, const Stop&) = nullptr;
    /// Empty for all the picture formats.
    std::vector<const ExportFormat*> formats;
};

enum class ProductId { Figure, Fragment, Overlays, Slides, Handout, Sheet, Answers, WebPage, Homework, Data };
/// In the order of ProductId.
const std::vector<Product>& allProducts();

/// For handouts, exercise sheets and printing.
Paper paperSize();
void setPaperSize(Paper paper);

} // namespace stablab
