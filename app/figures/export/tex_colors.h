#pragma once

#include <QColor>
#include <QMap>

namespace stablab {

/// Names colours for xcolor. A tint is written as a mix of the theme's colours, so that changing one of those changes
/// all its tints.
class TexColors {
public:
    /// Returns the xcolor expression for a colour, ignoring its opacity.
    QString nameOf(const QColor& color);
    /// Returns a \providecolor line for each colour used so far, so that a document's own definitions take precedence.
    QString definitions() const;

private:
    QString spell(const QColor& color);
    QString define(const QString& name, const QColor& color);

    QMap<QRgb, QString> spelt_;
    QMap<QString, QString> defined_;
};

} // namespace stablab
