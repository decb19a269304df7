#pragma once

#include <QColor>
#include <QMap>

namespace stablab {

/// Names colours for xcolor. A tint is written as a mix of the theme's colours, so that changing one of those changes
/// all its tints.
class TexColors {
public:
    /// Its opacity does not count.
    QString nameOf(const QColor& color);
    /// Of those that the names so far need, one on each line. A colour that the document has defined stays.
    QString definitions() const;

private:
    QString spell(const QColor& color);
    QString define(const QString& name, const QColor& color);

    QMap<QRgb, QString> spelt_;
    QMap<QString, QString> defined_;
};

} // namespace stablab
