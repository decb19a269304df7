#include "app/jobs/optimum_protocol.h"

#include "app/files/phrases.h"

#include <QDataStream>

#include <algorithm>

namespace stablab {
namespace {

// A report is one line: this tag, the lower bound, whether it is a proof, and the lines as x3, y0 and so on. The tag
// sets it apart from anything that COIN-OR prints.
const char* const reportTag = "optimum";

} // namespace

QByteArray reportOf(const Optimum& optimum) {
    QByteArray line =
        '\n' + QByteArray(reportTag) + ' ' + shortest(optimum.lowerBound).toLatin1() + (optimum.proven ? " 1" : " 0");
    for (const Axis axis : axes)
        for (const LineId id : optimum.lines[axis])
            line += ' ' + (axisName(axis) + QByteArray::number(id.index));
    return line + '\n';
}

std::optional<Optimum> parseReport(const QByteArray& line, const Incidence& incidence) {
    const QList<QByteArray> words = line.trimmed().split(' ');
    if (words.size() < 3 || words[0] != reportTag)
        return std::nullopt;
    Optimum optimum{.lowerBound = words[1].toDouble(), .proven = words[2] == "1"};
    for (const QByteArray& word : words.mid(3)) {
        const Axis axis = word.startsWith('x') ? Axis::X : Axis::Y;
        const LineId id(word.mid(1).toInt());
        if (!incidence.weights[axis].ids().contains(id))
            return std::nullopt;
        optimum.lines[axis].push_back(id);
    }
    optimum.cost = incidence.weightOf(optimum.lines);
    return optimum;
}

QByteArray requestOf(const Incidence& incidence, const Optimum& start) {
    QByteArray bytes;
    QDataStream out(&bytes, QIODevice::WriteOnly);
    out << incidence.spans.count();
    for (const Axis axis : axes) {
        out << QList<double>(incidence.weights[axis].begin(), incidence.weights[axis].end());
        for (const Spans& spans : incidence.spans)
            out << spans[axis].first.index << spans[axis].stop.index;
    }
    out << reportOf(start);
    const qint64 size = bytes.size();
    return QByteArray(reinterpret_cast<const char*>(&size), sizeof size) + bytes;
}

std::optional<OptimumRequest> parseRequest(const QByteArray& bytes) {
    QDataStream in(bytes);
    int shapeCount = 0;
    in >> shapeCount;
    Incidence incidence;
    incidence.spans.resize(std::clamp(shapeCount, 0, 1'000'000));
    for (const Axis axis : axes) {
        QList<double> weights;
        in >> weights;
        incidence.weights[axis].assign(weights.begin(), weights.end());
        for (Spans& spans : incidence.spans)
            in >> spans[axis].first.index >> spans[axis].stop.index;
    }
    QByteArray startReport;
    in >> startReport;
    const std::optional<Optimum> start = parseReport(startReport, incidence);
    if (!start)
        return std::nullopt;
    return OptimumRequest{std::move(incidence), *start};
}

} // namespace stablab
