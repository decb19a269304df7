#pragma once

#include <QRectF>
#include <QStringList>

#include <vector>

namespace stablab {

/// The visible words of one page of a PDF. Positions are in points from the top left corner of the displayed page.
struct PageText {
    struct Word {
        QString text;
        QRectF box;
    };
    struct Line {
        /// Never empty.
        std::vector<Word> words;

        QString text() const;
        QRectF box() const;
        /// The median height of its words.
        double typeSize() const;
    };

    QSizeF size;
    /// In the order in which they are read.
    std::vector<Line> lines;

    /// The words whose centres lie in `area`, as a page of their own.
    PageText within(const QRectF& area) const;
    QStringList words() const;
    /// At most 10,000 characters.
    QString text() const;
};

/// Reads the output of `pdftotext -bbox-layout`, which need not be well-formed XML.
std::vector<PageText> readPageTexts(const QString& output);

} // namespace stablab
