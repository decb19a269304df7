#include "app/formats/ipe_reader.h"

#include "app/formats/file_error.h"
#include "app/model/phrases.h"
#include "geometry/number_text.h"

#include <QUrl>
#include <QXmlStreamReader>

#include <algorithm>
#include <cmath>

namespace stablab {
namespace {

using IpePoint = PerAxis<Rational>;

/// (x, y) ↦ x·columnX + y·columnY + shift.
struct IpeMatrix {
    IpePoint columnX{1, 0};
    IpePoint columnY{0, 1};
    IpePoint shift;

    IpePoint linear(const IpePoint& p) const {
        return {columnX.x * p.x + columnY.x * p.y, columnX.y * p.x + columnY.y * p.y};
    }
    IpePoint operator()(const IpePoint& p) const {
        const IpePoint turned = linear(p);
        return {turned.x + shift.x, turned.y + shift.y};
    }
    IpeMatrix operator*(const IpeMatrix& inner) const {
        return {linear(inner.columnX), linear(inner.columnY), (*this)(inner.shift)};
    }
};

std::vector<Rational> ipeNumbers(QStringView text, std::size_t count, const char* what) {
    const QStringList words = text.toString().simplified().split(' ');
    if (static_cast<std::size_t>(words.size()) != count)
        throw NumberError(std::string(what) + " needs " + std::to_string(count) + " numbers");
    std::vector<Rational> numbers;
    for (const QString& word : words)
        numbers.push_back(parseRational(word.toStdString()));
    return numbers;
}

IpeMatrix ipeMatrix(QStringView text) {
    std::vector<Rational> n = ipeNumbers(text, 6, "a matrix");
    // A quarter turn can leave a cosine such as 6e-17.
    const double size = std::max(
        {std::abs(n[0].toDouble()), std::abs(n[1].toDouble()), std::abs(n[2].toDouble()), std::abs(n[3].toDouble())});
    for (int i = 0; i < 4; ++i)
        if (std::abs(n[i].toDouble()) < 1e-12 * size)
            n[i] = 0;
    return {{n[0], n[1]}, {n[2], n[3]}, {n[4], n[5]}};
}

/// The box that the points trace, if they trace an axis-parallel point, segment or rectangle.
std::optional<Shape> tracedBox(std::vector<IpePoint> points, bool closed) {
    points.erase(std::unique(points.begin(), points.end()), points.end());
    if (points.size() > 1 && points.front() == points.back()) {
        points.pop_back();
        closed = true;
    }
    Shape box;
    for (const Axis axis : axes) {
        const auto [low, high] = std::minmax_element(
            points.begin(), points.end(), [&](const IpePoint& a, const IpePoint& b) { return a[axis] < b[axis]; });
        box[axis] = {(*low)[axis], (*high)[axis]};
    }
    if (box.x.isPoint() || box.y.isPoint())
        return box;
    if (!closed || points.size() != 4 || points[0] == points[2] || points[1] == points[3])
        return std::nullopt;
    for (std::size_t i = 0; i < 4; ++i)
        if (points[i].x != points[(i + 1) % 4].x && points[i].y != points[(i + 1) % 4].y)
            return std::nullopt;
    return box;
}

/// One entry per subpath; nothing for one that is no box.
std::vector<std::optional<Shape>> subpathBoxes(const QString& data, const IpeMatrix& matrix) {
    std::vector<std::optional<Shape>> boxes;
    std::vector<IpePoint> points;
    std::vector<Rational> operands;
    bool curved = false;
    const auto finish = [&](bool closed) {
        if (curved || !points.empty())
            boxes.push_back(curved ? std::nullopt : tracedBox(points, closed));
        points.clear();
        curved = false;
    };
    const QString simplified = data.simplified();
    for (const QStringView word : QStringView(simplified).split(' ', Qt::SkipEmptyParts)) {
        if (word.size() > 1 || (!word.front().isLetter() && word.front() != '*')) {
            operands.push_back(parseRational(word.toString().toStdString()));
            continue;
        }
        if (word == u"m" || word == u"h" || word == u"e" || word == u"u")
            finish(word == u"h");
        if (word == u"m" || word == u"l") {
            if (operands.size() != 2)
                throw NumberError("a path's point needs 2 numbers");
            points.push_back(matrix({operands[0], operands[1]}));
        } else if (word != u"h") {
            curved = true;
        }
        operands.clear();
    }
    finish(false);
    return boxes;
}

void applyAnnotation(const QString& custom, DrawnShape& shape) {
    const QStringList parts = custom.split(' ');
    if (parts.size() < 5 || parts[0] != "stablab")
        return;
    shape.label = QUrl::fromPercentEncoding(parts.value(5).toLatin1());
    try {
        const std::vector<Rational> n = ipeNumbers(parts.mid(1, 4).join(' '), 4, "");
        const Shape exact{Interval::between(n[0], n[2]), Interval::between(n[1], n[3])};
        // Ipe saves six significant digits.
        const auto near = [](const Rational& a, const Rational& b) {
            return std::abs(a.toDouble() - b.toDouble()) <= 1e-5 * (0.1 + std::abs(b.toDouble()));
        };
        if (std::all_of(axes.begin(), axes.end(), [&](Axis a) {
                return near(exact[a].low, shape.box[a].low) && near(exact[a].high, shape.box[a].high);
            }))
            shape.box = exact;
    } catch (const NumberError&) { // The drawn coordinates stand.
    }
}

class IpePage {
public:
    explicit IpePage(QXmlStreamReader& xml) : xml_(xml) {}

    DrawingFile read() {
        const Rational scale(1, ipePointsPerUnit);
        const IpeMatrix toUnits{{scale, 0}, {0, scale}};
        QString layer;
        bool onlyShapesLayer = false;
        while (xml_.readNextStartElement()) {
            if (xml_.name() == u"layer") {
                const QString name = attribute("name");
                onlyShapesLayer = onlyShapesLayer || name == "shapes";
                layer = layer.isEmpty() ? name : layer;
            } else if (!attribute("layer").isEmpty()) {
                layer = attribute("layer"); // An object without one stays in its predecessor's.
            }
            if (xml_.name() == u"layer" || xml_.name() == u"view" || xml_.name() == u"notes") {
                xml_.skipCurrentElement();
            } else if (onlyShapesLayer && layer != "shapes") {
                ++elsewhere_;
                xml_.skipCurrentElement();
            } else {
                readObject(toUnits, 3); // Within <ipe> and <page>.
            }
        }
        if (skipped_ > 0)
            file_.notices << "skipped " + counted(skipped_, "object that is", "objects that are") +
                                 " not an axis-parallel segment, a box or a mark";
        if (elsewhere_ > 0)
            file_.notices << "skipped " + counted(elsewhere_, "object") + " outside the layer \"shapes\"";
        return std::move(file_);
    }

private:
    QString attribute(const char* name) const { return xml_.attributes().value(QLatin1String(name)).toString(); }

    void readObject(const IpeMatrix& outer, int depth) {
        if (depth > maxNesting)
            throw FileError(xml_.lineNumber(), tooDeep);
        const IpeMatrix matrix = attribute("matrix").isEmpty() ? outer : outer * ipeMatrix(attribute("matrix"));
        const QString custom = attribute("custom");
        if (xml_.name() == u"group") {
            while (xml_.readNextStartElement())
                readObject(matrix, depth + 1);
        } else if (xml_.name() == u"path") {
            for (const std::optional<Shape>& box : subpathBoxes(xml_.readElementText(), matrix))
                add(box, custom);
        } else if (xml_.name() == u"use" && attribute("name").startsWith("mark/")) {
            const std::vector<Rational> at =
                ipeNumbers(attribute("pos").isEmpty() ? "0 0" : attribute("pos"), 2, "a position");
            add(tracedBox({matrix({at[0], at[1]})}, false), custom);
            xml_.skipCurrentElement();
        } else {
            ++skipped_;
            xml_.skipCurrentElement();
        }
    }

    void add(const std::optional<Shape>& box, const QString& custom) {
        if (!box) {
            ++skipped_;
            return;
        }
        if (file_.drawing.shapes.size() == maxShapes)
            throw FileError(xml_.lineNumber(), tooManyShapes);
        DrawnShape shape{*box};
        applyAnnotation(custom, shape);
        for (const Axis axis : axes)
            if (!withinNumberLimits(shape.box[axis].low) || !withinNumberLimits(shape.box[axis].high))
                throw NumberError("a coordinate needs more than the limit of 40 digits");
        file_.drawing.shapes.push_back(std::move(shape));
    }

    QXmlStreamReader& xml_;
    DrawingFile file_;
    int skipped_ = 0;
    int elsewhere_ = 0;
};

} // namespace

DrawingFile readIpe(const QString& xml) {
    QXmlStreamReader reader(xml);
    std::optional<DrawingFile> file;
    QString title;
    try {
        if (reader.readNextStartElement() && reader.name() != u"ipe")
            throw FileError(reader.lineNumber(),
                            "not an Ipe file: it begins with <" + reader.name().left(30).toString() + ">, not <ipe>");
        while (reader.readNextStartElement()) {
            if (reader.name() == u"page" && !file) {
                file = IpePage(reader).read();
                continue;
            }
            if (reader.name() == u"info")
                title = reader.attributes().value(QLatin1String("title")).toString();
            reader.skipCurrentElement();
        }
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
    file->drawing.info.title = title;
    return std::move(*file);
}

QString ipeAnnotation(const DrawnShape& shape) {
    const Shape& box = shape.box;
    const QStringList parts{"stablab",           exactly(box.x.low),
                            exactly(box.y.low),  exactly(box.x.high),
                            exactly(box.y.high), QString::fromLatin1(QUrl::toPercentEncoding(shape.label))};
    return parts.join(' ').trimmed();
}

} // namespace stablab
