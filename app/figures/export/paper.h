#pragma once

#include "app/figures/export/figure.h"

namespace stablab {

enum class Paper { A4, Letter };

/// Fills numbered sheets of paper from the top, at two pixels to the point.
class PaperFlow {
public:
    PaperFlow(Paper paper, const QString& title);

    const Theme& theme() const { return theme_; }
    double width() const { return body_.width(); }
    /// The current sheet, which `take` and `needRoom` may change.
    Scene& scene() { return figure_.pages.back(); }

    void newSheet();
    /// Begins a new sheet unless this one has that much room.
    void needRoom(double height);
    /// Reserves the next full-width band of that height, on a new sheet if need be.
    QRectF take(double height);
    /// A user's text, which may run on to further sheets.
    void addText(const QString& text, double size, bool bold = false);
    /// Adds a heading, and a PDF bookmark for it.
    void addHeading(const QString& text);
    /// Rows under a heading row, in as many columns side by side as fit.
    void addRows(const QStringList& heading, const std::vector<QStringList>& rows);

    Figure finish() { return std::move(figure_); }

private:
    Theme theme_ = Theme::print();
    QRectF sheet_;
    QRectF body_;
    double top_ = 0;
    Figure figure_;
};

} // namespace stablab
