#include "app/files/foreign_formats.h"

#include "app/files/file_error.h"

#include <QRegularExpression>

#include <array>

namespace stablab {
namespace {

struct ForeignFormat {
    const char* name;
    const char* advice;
    /// Regular expressions without capturing groups, for the file's start and for its content. `content` may be null.
    const char* start;
    const char* content = nullptr;
};

// clang-format off
constexpr const char* asTable = "list the shapes in a CSV table with the columns x1,y1,x2,y2";
constexpr const char* fromGis = "export the features' bounding boxes from your GIS as CSV, with xmin,ymin,xmax,ymax";
constexpr std::array<ForeignFormat, 11> foreignFormats{{
    {"SVG", "convert it with Ipe's svgtoipe, or list the shapes in a CSV table with the columns x1,y1,x2,y2",
     R"(<(?:svg:)?svg[\s>])", R"(<(?:svg:)?svg[\s>])"},
    {"GeoGebra", "put the corners in its spreadsheet view and paste those cells, or save them as CSV",
     R"(<geogebra[\s>]|PK\x03\x04.*geogebra(?:_\w+)?\.(?:xml|js|png))"},
    {"TeX", asTable, R"(\\[a-z]{3,})", R"(\\(?:begin\{|draw\b|documentclass|tikz\b))"},
    {"GeoJSON", fromGis,
     R"([{\[](?!.*"format"\s*:\s*"stablab)(?!.*"shapes"\s*:).*"type"\s*:\s*")"
     R"((?:Feature|Topology|GeometryCollection|(?:Multi)?(?:Point|LineString|Polygon)))"},
    {"WKT", fromGis,
     R"("?(?:SRID=\d+;)?(?:(?:MULTI)?(?:POINT|LINESTRING|POLYGON)|GEOMETRYCOLLECTION)\s*Z?M?\s*\([\s(]*[-\w.]+[ (])",
     R"(\b(?:MULTI)?(?:POINT|LINESTRING|POLYGON)\s*Z?M?\s*\([\s(]*[-\d.]+ [-\d.])"},
    {"KML, GPX or GML", fromGis, R"(<(?:kml|gpx|(?:\w+:)?FeatureCollection|gml:\w+)[\s>])"},
    {"a shapefile", fromGis, R"(\x00\x00\x27\x0A)"},
    {"HTML", "copy its table in a browser and paste it, or save it as CSV", R"(<(?:html|table)[\s>])"},
    {"PostScript", asTable, R"(%!PS)"},
    {"DXF", asTable, R"((?:999\s*\n[^\n]*\n\s*)?0\s*\nSECTION\s)"},
    {"an image", asTable, R"(\x89PNG|\xFF\xD8\xFF|GIF8[79]a)"},
}};
// clang-format on

/// Combines the formats' patterns into one expression, with one capturing group for each format, in order.
QRegularExpression anyOf(const char* ForeignFormat::*pattern, const QString& lead) {
    QStringList groups;
    for (const ForeignFormat& format : foreignFormats)
        groups << QString("(%1)").arg(format.*pattern != nullptr ? format.*pattern : "(?!)");
    return QRegularExpression(lead + "(?:" + groups.join('|') + ')',
                              QRegularExpression::CaseInsensitiveOption |
                                  QRegularExpression::DotMatchesEverythingOption);
}

void refuseIf(const QRegularExpression& formats, const QByteArray& bytes) {
    constexpr qsizetype sampled = 20'000;
    const QRegularExpressionMatch match = formats.match(
        QString::fromLatin1(bytes.size() <= 2 * sampled ? bytes : bytes.left(sampled) + bytes.right(sampled)));
    if (!match.hasMatch())
        return;
    const ForeignFormat& format = foreignFormats[match.lastCapturedIndex() - 1];
    throw FileError(
        QString("is %1, which StabLab does not read: %2. It reads .stab and .lecture files, tables and Ipe files")
            .arg(format.name, format.advice));
}

} // namespace

void refuseForeignStart(const QByteArray& bytes) {
    if (bytes.startsWith('{') &&
        bytes.left(40).contains("\"stablab\"")) // Compiling the patterns would slow a small solve.
        return;
    // The prefix skips whitespace, an XML prologue and TeX comments.
    static const QRegularExpression starts =
        anyOf(&ForeignFormat::start,
              R"(\A(?:\s++|<\?.*?\?>|<!--.*?-->|<!DOCTYPE[^>\[]*+(?:\[.*?\]\s*)?>|%(?!!)[^\n]*+\n)*+)");
    refuseIf(starts, bytes);
}

void refuseForeignContent(const QByteArray& text) {
    static const QRegularExpression contents = anyOf(&ForeignFormat::content, {});
    refuseIf(contents, text);
}

} // namespace stablab
