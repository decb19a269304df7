#pragma once

#include "app/figures/scene/scene.h"

#include <QFont>
#include <QStringList>

#include <optional>

// Measuring and breaking text. All of it needs a QGuiApplication.

namespace stablab {

struct TextRun {
    QString text;
    bool subscript = false;
    /// Whether it is a mathematical symbol, which is set in the italic of a serif font.
    bool symbol = false;

    /// The serif font has small letters, so a symbol is set larger than the words around it.
    double sizeIn(double textSize) const { return textSize * (subscript ? 0.72 : 1) * (symbol ? 1.22 : 1); }
};

/// The fonts of words and of symbols, as SVG and CSS name them. The fallbacks are no wider.
inline constexpr const char* wordFonts = "Inter, Helvetica, Arial, sans-serif";
inline constexpr const char* symbolFonts = "STIXGeneral, STIX, Times New Roman, serif";
inline constexpr double subscriptDrop = 0.2;
inline constexpr double lineSpacing = 1.3;

std::vector<TextRun> runsOf(const QString& text, TextForm form);
/// Where the slash is if the text is to be set as a stacked fraction, otherwise −1.
qsizetype stackedSlash(const Text& label);
/// Replaces with spaces the characters that a single line of text, or XML, cannot hold.
QString printable(QString text);

QFont sceneFont(double size, bool bold, bool symbol = false);
/// `sceneFont` turns text shaping off. This turns it back on for text with combining marks or joined emoji.
QFont shapingIfNeeded(QFont font, const QString& text);
/// A cache key, which is equal for two calls of `sceneFont` that give the same font.
int fontKey(double size, bool bold, bool symbol);
double runWidth(const TextRun& run, const TextStyle& style);
double textWidth(const QString& text, const TextStyle& style);
QRectF textRect(const Text& label);

/// Wraps text at "\n" and at spaces, but inside a formula only if the formula is wider than a line. A user's paragraph
/// keeps its indentation, and all its lines get the paragraph's text direction.
QStringList wrapped(const QString& text, const TextStyle& style, double width);
QString elided(const QString& text, const TextStyle& style, double width);

/// Sets wrapped text from the top of `area`, in smaller type if it would not fit. Returns the height used.
double addParagraph(Scene& scene, const QRectF& area, const QString& text, TextStyle style,
                    double spacing = lineSpacing);

/// Aligns one line of text within `band`. A user's right-to-left line begins at the right edge.
Text lineIn(const QString& line, TextStyle style, const QRectF& band);

/// Sets rows of cells from the top left of `area`, in smaller type if they would not fit. The first row is the heading,
/// the first column is flush left and the others flush right. Row `boldRow` is bold. Returns the size used.
QSizeF addTable(Scene& scene, const QRectF& area, const std::vector<QStringList>& rows, TextStyle style,
                int boldRow = -1);

/// Hands out room for labels so that none overlaps another: the first to ask wins.
class LabelSpace {
public:
    explicit LabelSpace(const QRectF& bounds) : bounds_(bounds) {}
    bool isFree(const QRectF& rect) const;
    bool claim(const QRectF& rect);
    /// Claims `rect`, or the nearest free place along `direction` that still covers its centre. Returns the shift.
    std::optional<QPointF> claimNear(const QRectF& rect, Qt::Orientation direction);

private:
    QRectF bounds_;
    std::vector<QRectF> claimed_;
};

} // namespace stablab
