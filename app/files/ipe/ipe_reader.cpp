#include "app/files/ipe/ipe_reader.h"

#include "app/files/file_error.h"
#include "app/files/ipe/ipe_geometry.h"
#include "app/files/ipe/ipe_source.h"
#include "app/files/phrases.h"
#include "geometry/number_text.h"

#include <QHash>
#include <QRegularExpression>
#include <QXmlStreamReader>

namespace stablab {
namespace {

/// The region to which a group's `clip` attribute limits its contents, in page coordinates.
struct IpeClip {
    /// Empty if the clipping path has a spline, an arc or too many corners. Such a path is ignored.
    std::vector<Outline> region;
    std::optional<Shape> box;
};

class IpePage {
public:
    /// In a page that StabLab has exported, the shapes lie under a picture of them, which is not read.
    IpePage(QXmlStreamReader& xml, bool exported) : xml_(xml), exported_(exported) {}

    DrawingFile read() {
        const bool isSelection = xml_.name() == u"ipeselection";
        QString layer;
        while (xml_.readNextStartElement()) {
            if (xml_.name() == u"view") {
                readView();
            } else if (xml_.name() == u"layer") {
                layers_ << attribute("name");
                layer = layers_.front();
                xml_.skipCurrentElement();
            } else if (xml_.name() == u"notes" || xml_.name() == u"bitmap") {
                xml_.skipCurrentElement();
            } else {
                // An object with no `layer` attribute is in the layer of the previous object.
                if (!attribute("layer").isEmpty() && !isSelection)
                    layer = attribute("layer");
                readInLayer(layer);
            }
        }
        addNotices();
        return std::move(file_);
    }

private:
    QString attribute(const char* name) const { return xml_.attributes().value(QLatin1String(name)).toString(); }

    void readView() {
        if (++views_ > 1)
            return xml_.skipCurrentElement();
        visible_ = attribute("layers").simplified().split(' ');
        for (; xml_.readNextStartElement(); xml_.skipCurrentElement())
            if (xml_.name() == u"transform")
                layerMatrices_[attribute("layer")] = ipeMatrix(attribute("matrix"));
    }

    bool shows(const QString& layer) const { return views_ == 0 || layer.isEmpty() || visible_.contains(layer); }

    /// Whether the object belongs to the figure that StabLab exported, and was not added in Ipe. StabLab writes colours
    /// and pens as numbers, and Ipe's tools write them as names.
    bool isPartOfPicture(const QString& layer) const {
        static const QRegularExpression pictureLayer(R"(^(figure|step\d+)$)");
        const auto numeric = [&](const char* name) {
            return !attribute(name).isEmpty() && !attribute(name).front().isLetter();
        };
        if (!exported_ || !pictureLayer.match(layer).hasMatch() || readIpeAnnotation(attribute("custom")))
            return false;
        return xml_.name() == u"text" ||
               (attribute("stroke").isEmpty() ? numeric("fill") : numeric("stroke") && numeric("pen"));
    }

    void readInLayer(const QString& layer) {
        if (layer == "BBOX" || layer == "VIEWBBOX" || isPartOfPicture(layer))
            return xml_.skipCurrentElement();
        const bool hidden = !shows(layer) && !(exported_ && layer == "shapes");
        const bool elsewhere = !exported_ && layer != "shapes" && layers_.contains("shapes") && shows("shapes");
        if (!hidden && !elsewhere)
            return readObject(layerMatrices_.value(layer), 3); // The depth counts <ipe> and <page>.
        ++(hidden ? hidden_ : elsewhere_);
        xml_.skipCurrentElement();
    }

    void readObject(const AffineMap& outer, int depth) {
        if (depth > maxNesting)
            throw FileError(xml_.lineNumber(), tooDeep);
        const AffineMap whole = outer * ipeMatrix(attribute("matrix"));
        const AffineMap matrix = obeyedPart(whole, attribute("transformations"));
        const std::optional<DrawnShape> annotation = readIpeAnnotation(attribute("custom"));
        if (xml_.name() == u"group") {
            readGroup(matrix, depth);
        } else if (xml_.name() == u"path") {
            const bool filled = !attribute("fill").isEmpty();
            const std::vector<IpeSubpath> paths = ipeSubpaths(xml_.readElementText());
            unfit_ += paths.empty() ? 1 : 0;
            for (const IpeSubpath& path : paths)
                addPath({path.form, path.corners, path.closed || filled}, matrix, annotation);
        } else if (xml_.name() == u"use" && attribute("name").startsWith("mark/")) {
            // A mark's position is transformed by the whole matrix, whatever `transformations` says.
            addPath({.corners = {ipePosition(attribute("pos"))}}, whole, annotation);
            xml_.skipCurrentElement();
        } else {
            ++unfit_;
            xml_.skipCurrentElement();
        }
    }

    void readGroup(const AffineMap& matrix, int depth) {
        constexpr std::size_t mostCorners = 400;
        const std::vector<IpeSubpath> paths = ipeSubpaths(attribute("clip"));
        IpeClip clip;
        std::size_t corners = 0;
        for (const IpeSubpath& path : paths) {
            clip.region.push_back(transformed(path.corners, withoutResidue(matrix)));
            corners += path.form == IpeSubpath::Form::Curve ? mostCorners + 1 : path.corners.size();
        }
        if (corners > mostCorners)
            clip.region.clear();
        if (clip.region.size() == 1)
            clip.box = tracedBox(clip.region.front(), true);
        if (!paths.empty())
            clips_.push_back(std::move(clip));
        while (xml_.readNextStartElement())
            readObject(matrix, depth + 1);
        if (!paths.empty())
            clips_.pop_back();
    }

    /// Rounding is undone before the matrix applies, since it is the saved numbers that were rounded.
    static std::optional<Shape> boxOf(const IpeSubpath& path, const AffineMap& matrix,
                                      const std::optional<DrawnShape>& annotation) {
        if (path.form != IpeSubpath::Form::Polygon)
            return std::nullopt;
        const std::optional<Shape> saved = matrix.keepsAxes() ? tracedBox(path.corners, path.closed) : std::nullopt;
        if (!saved)
            return tracedBox(transformed(path.corners, matrix), path.closed);
        return annotation ? matrix(restoredTo(*saved, annotation->box)) : withUnitSides(matrix(withUnitSides(*saved)));
    }

    void addPath(const IpeSubpath& path, const AffineMap& matrix, const std::optional<DrawnShape>& annotation) {
        std::optional<Shape> box = boxOf(path, withoutResidue(matrix), annotation);
        unfit_ += box ? 0 : 1;
        if (box)
            box = visiblePart(*box);
        if (!box)
            return;
        if (file_.drawing.shapes.size() == maxShapes)
            throw FileError(xml_.lineNumber(), tooManyShapes);
        DrawnShape shape{toUnits_(*box), annotation ? annotation->label : QString()};
        for (const Axis axis : axes)
            if (!withinNumberLimits(shape.box[axis].low) || !withinNumberLimits(shape.box[axis].high))
                throw NumberError("a coordinate needs more than the limit of 40 digits");
        file_.drawing.shapes.push_back(std::move(shape));
    }

    std::optional<Shape> visiblePart(const Shape& whole) {
        std::optional<Shape> part = whole;
        for (const IpeClip& clip : clips_)
            if (part && clip.box)
                part = clipped(*part, *clip.box);
        for (const IpeClip& clip : clips_) {
            if (!part || clip.box || clip.region.empty())
                continue;
            const Containment place = containment(*part, clip.region);
            if (place == Containment::Crossing) {
                ++unfit_;
                return std::nullopt;
            }
            if (place == Containment::Outside)
                part.reset();
        }
        if (part != whole)
            ++(part ? trimmed_ : clippedAway_);
        if (part && std::ranges::any_of(clips_, [](const IpeClip& clip) { return clip.region.empty(); }))
            ++underCurve_;
        return part;
    }

    void addNotices() {
        const auto notice = [&](int count, const char* sentence) {
            if (count > 0)
                file_.notices << QString(sentence).arg(counted(count, "object"));
        };
        if (views_ > 1 && !exported_)
            file_.notices << QString("The page has %1 views, and only the first was read.").arg(views_);
        notice(unfit_, "StabLab skipped %1: it reads only axis-parallel segments, boxes and marks.");
        notice(hidden_, "StabLab skipped %1 in layers that the first view hides.");
        notice(elsewhere_, "StabLab skipped %1 outside the layer \"shapes\".");
        notice(clippedAway_, "StabLab skipped %1 that a clipping path hides.");
        notice(trimmed_, "StabLab cut %1 down to what a clipping path shows.");
        notice(underCurve_,
               "StabLab read %1 whole, since it does not follow a clipping path of splines, arcs or over 400 corners.");
    }

    QXmlStreamReader& xml_;
    bool exported_;
    AffineMap toUnits_ = AffineMap::scaling({1, ipePointsPerUnit});
    DrawingFile file_;
    QStringList layers_;
    QStringList visible_;
    QHash<QString, AffineMap> layerMatrices_;
    std::vector<IpeClip> clips_;
    int views_ = 0;
    int unfit_ = 0;
    int hidden_ = 0;
    int elsewhere_ = 0;
    int clippedAway_ = 0;
    int trimmed_ = 0;
    int underCurve_ = 0;
};

/// `reader` must be positioned at the root element.
std::optional<DrawingFile> readIpeDocument(QXmlStreamReader& reader) {
    if (reader.name() == u"ipeselection")
        return IpePage(reader, false).read();
    if (reader.name() != u"ipe" && reader.name() != u"ipepage")
        throw FileError(reader.lineNumber(),
                        QString("not an Ipe file: it begins with <%1>, not <ipe>").arg(reader.name().left(30)));
    std::optional<DrawingFile> file;
    QString title;
    bool exported = false;
    int pages = 0;
    while (reader.readNextStartElement()) {
        if (reader.name() == u"page" && ++pages == 1) {
            file = IpePage(reader, exported).read();
            continue;
        }
        if (reader.name() == u"info")
            title = reader.attributes().value(QLatin1String("title")).toString();
        exported = exported ||
                   (reader.name() == u"ipestyle" && reader.attributes().value(QLatin1String("name")) == u"stablab");
        reader.skipCurrentElement();
    }
    if (file)
        file->drawing.info.title = title;
    if (pages > 1)
        file->notices.prepend(QString("The file has %1 pages, and only the first was read.").arg(pages));
    return file;
}

} // namespace

DrawingFile readIpe(const QString& xml) {
    QXmlStreamReader reader(wellFormed(xml));
    std::optional<DrawingFile> file;
    try {
        if (reader.readNextStartElement())
            file = readIpeDocument(reader);
    } catch (const NumberError& error) {
        if (!reader.hasError())
            throw FileError(reader.lineNumber(), error.what());
    }
    if (reader.error() == QXmlStreamReader::PrematureEndOfDocumentError)
        throw FileError(reader.lineNumber(), "the XML is cut off: the file ends before it is complete");
    if (reader.hasError())
        throw FileError(reader.lineNumber(), "not valid XML: " + reader.errorString());
    if (!file)
        throw FileError(reader.lineNumber(), "the Ipe file has no page");
    if (file->drawing.shapes.empty() && !file->notices.isEmpty())
        throw FileError("has no shape to read. " + file->notices.join(' '));
    return std::move(*file);
}

} // namespace stablab
