#pragma once

#include "app/figures/export/figure.h"
#include "app/files/phrases.h"

#include <span>

// One function for each picture format. Those that cannot hold several pages are given one at a time.

namespace stablab {

using Pages = std::span<const Scene>;

QByteArray writeSvg(const Figure& figure, Pages pages);
/// One element of such a file. The item must not be a Crowd.
QString svgElementOf(const SceneItem& item);
QByteArray writePng(const Figure& figure, Pages pages);
QByteArray writePdf(const Figure& figure, Pages pages);
QByteArray writeTikz(const Figure& figure, Pages pages);
/// To \input, in the document's own font. Several pages become Beamer's overlays of one picture.
QByteArray writeTikzFragment(const Figure& figure, Pages pages);
/// One view for each page. A drawing's shapes are also in the layer "shapes", at 64 pt to the unit.
QByteArray writeIpe(const Figure& figure, Pages pages);

// Each is empty unless the file passes a limit of TeX.
QString tikzWarning(const Figure& figure, const QByteArray& bytes);
QString ipeWarning(const Figure& figure, const QByteArray& bytes);

/// A crowd as ordinary boxes, for the formats that have no quicker way.
std::vector<SceneItem> withoutCrowds(const Scene& scene);

} // namespace stablab
