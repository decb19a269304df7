#include "app/jobs/optimum_process.h"

#include "app/files/phrases.h"
#include "geometry/stabbing.h"

#include <QCoreApplication>
#include <QDataStream>
#include <QProcess>

#include <algorithm>
#include <cstdio>
#include <cstdlib>
#include <thread>

namespace stablab {
namespace {

// A report is one line: this tag, the lower bound, whether it is a proof, and the lines as x3, y0 and so on. The tag
// sets it apart from anything that COIN-OR prints.
const char* const reportTag = "optimum";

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

/// Reads no byte beyond the request, since the parent keeps the pipe open.
QByteArray readRequest() {
    constexpr qint64 largest = qint64{1} << 30;
    qint64 size = 0;
    if (std::fread(&size, sizeof size, 1, stdin) != 1 || size < 0 || size > largest)
        return {};
    QByteArray bytes(size, 0);
    return bytes.left(static_cast<qsizetype>(std::fread(bytes.data(), 1, bytes.size(), stdin)));
}

/// The pipe closes when the parent ends, however it ends. Cbc could take minutes to notice anything gentler.
void exitWithParent() {
    std::thread([] {
        while (std::fgetc(stdin) != EOF) {
        }
        std::_Exit(EXIT_FAILURE);
    }).detach();
}

} // namespace

int OptimumProcess::runWorker() {
    const QByteArray request = readRequest();
    QDataStream in(request);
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
        return 2;
    const auto report = [](const Optimum& optimum) {
        std::fputs(reportOf(optimum).constData(), stdout);
        std::fflush(stdout);
    };
    exitWithParent();
    report(solveWithCbc(incidence, *start, {}, report)); // The parent enforces the time limit.
    std::_Exit(EXIT_SUCCESS); // An orderly exit would wait for the thread that holds standard input.
}

OptimumProcess::OptimumProcess(QObject* parent) : QObject(parent) {
    deadline_.setSingleShot(true);
    deadline_.setTimerType(Qt::PreciseTimer);
    connect(&deadline_, &QTimer::timeout, this, [this] { end("the time limit was reached"); });
}

OptimumProcess::~OptimumProcess() {
    for (QProcess* child : findChildren<QProcess*>()) {
        child->disconnect();
        child->kill();
        child->waitForFinished();
    }
}

void OptimumProcess::start(const SolvedLp& solved, Optimum start, double seconds) {
    dropChild();
    instance_ = solved.sharedInstance;
    incidence_ = solved.sharedIncidence;
    best_ = std::move(start);
    shortfall_ = best_.proven            ? ""
                 : !fitsCbc(*incidence_) ? "the drawing is too large for Cbc"
                 : seconds <= 0          ? "the time limit was reached"
                                         : "";
    if (best_.proven || !shortfall_.isEmpty())
        return;
    child_ = new QProcess(this);
    child_->setStandardErrorFile(QProcess::nullDevice());
    connect(child_, &QProcess::readyReadStandardOutput, this, &OptimumProcess::readReports);
    connect(child_, &QProcess::finished, this, [this](int code, QProcess::ExitStatus status) {
        readReports();
        end(status == QProcess::NormalExit && code == 0
                ? "the search ended, but floating point could not settle the last digits"
                : "Cbc stopped unexpectedly");
    });
    connect(child_, &QProcess::errorOccurred, this, [this](QProcess::ProcessError error) {
        if (error == QProcess::FailedToStart)
            end("stablab-cli, which runs Cbc, could not be started");
    });
    constexpr double longest = 2e6; // A QTimer counts milliseconds in an int.
    deadline_.start(static_cast<int>(1000 * std::min(seconds, longest)));
    child_->start(QCoreApplication::applicationDirPath() + "/stablab-cli", {workerCommand});
    if (child_ != nullptr)
        child_->write(requestOf(*incidence_, best_));
}

qint64 OptimumProcess::processId() const {
    return child_ != nullptr ? child_->processId() : 0;
}

void OptimumProcess::readReports() {
    while (child_ != nullptr && child_->canReadLine()) {
        const Incidence& incidence = *incidence_;
        const std::optional<Optimum> report = parseReport(child_->readLine(), incidence);
        if (!report || missedShapes(instance_->shapes, positionsOf(incidence, report->lines)) != incidence.unstabbable)
            continue;
        best_ = *report;
        if (best_.proven)
            end({});
        else
            emit changed();
    }
}

void OptimumProcess::end(const QString& shortfall) {
    if (child_ == nullptr)
        return;
    dropChild();
    shortfall_ = shortfall;
    emit changed();
}

void OptimumProcess::dropChild() {
    deadline_.stop();
    QProcess* const child = std::exchange(child_, nullptr);
    if (child == nullptr)
        return;
    child->disconnect(this);
    if (child->state() == QProcess::NotRunning) {
        child->deleteLater();
        return;
    }
    connect(child, &QProcess::finished, child, &QObject::deleteLater);
    child->kill();
}

} // namespace stablab
