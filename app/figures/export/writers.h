#pragma once

#include "app/figures/export/figure.h"
#include "app/files/phrases.h"

#include <span>

// One function for each picture format. Those that cannot hold several pages are given one at a time.

namespace stablab {

using Pages = std::span<const Scene>;

QByteArray writeSvg(const Figure& figure, Pages pages);
/// Returns the SVG element for one item. The item must not be a Crowd.
QString svgElementOf(const SceneItem& item);
QByteArray writePng(const Figure& figure, Pages pages);
QByteArray writePdf(const Figure& figure, Pages pages);
QByteArray writeTikz(const Figure& figure, Pages pages);
/// Writes TikZ to \input, in the document's own font. Several pages become Beamer overlays of one picture.
QByteArray writeTikzFragment(const Figure& figure, Pages pages);
/// One view for each page. A drawing's shapes are also in the layer "shapes", at 64 pt to the unit.
QByteArray writeIpe(const Figure& figure, Pages pages);

// Each returns a warning if the file exceeds a limit of TeX, and otherwise an empty string.
QString tikzWarning(const Figure& figure, const QByteArray& bytes);
QString ipeWarning(const Figure& figure, const QByteArray& bytes);

/// Returns the scene's items with each Crowd expanded to ordinary boxes, for formats that have no faster way to draw
/// it.
std::vector<SceneItem> withoutCrowds(const Scene& scene);

} // namespace stablab
