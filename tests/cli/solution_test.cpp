#include "tests/support/testing.h"

#include <QJsonDocument>
#include <QJsonObject>
#include <QProcess>

namespace stablab {

/// `--solution` and a file's pins.
class SolutionTest : public QObject {
    Q_OBJECT

    /// One segment, with more keys.
    static Run solve(const QByteArray& keys, const QString& flags = {}) {
        return runProgram("stablab-cli", QProcess::splitCommand("solve - --json " + flags),
                          R"({"format": "stablab", "version": 1, "shapes": [{"x": [0, 4], "y": [0, 0]}])" + keys + '}');
    }
    static QJsonObject lpOf(const Run& run) { return QJsonDocument::fromJson(run.out.toUtf8())["lp"].toObject(); }

private slots:
    void theCornerIsUsedUnlessTheFlagSaysOtherwise() {
        QCOMPARE(lpOf(solve(R"(, "view": {"solution": "even"})"))["solution"].toString(), "corner");
        const Run even = solve({}, "--solution even");
        QCOMPARE(lpOf(even)["solution"].toString(), "even");
        CHECK_CONTAINS(even.out, "0.5");
    }

    void pinsRaiseTheValueButNotTheLowerBound() {
        const QJsonObject lp = lpOf(
            solve(R"(, "pins": {"vertical": [{"at": 2, "value": 1}], "horizontal": [{"at": 0, "value": "1/2"}]})"));
        QCOMPARE(lp["value"].toDouble(), 1.5);
        QCOMPARE(lp["lower_bound"].toDouble(), 1.0);
        QCOMPARE(lp["optimal"], QJsonValue(false));
    }

    void aFaultyPinIsNamed() {
        for (const auto& [pins, cause] :
             {std::pair<QByteArray, QString>(R"({"vertical": [{"at": 1, "value": 1}]})", "pins.vertical[0]"),
              {R"({"vertical": [{"at": 2, "value": 2}]})", "not from 0 to 1"},
              {R"({"vertical": [{"at": 2}]})", "value"},
              {R"({"vertical": [{"at": 2, "value": 0}], "horizontal": [{"at": 0, "value": 0.5}]})", "shape 1"}}) {
            const Run run = solve(R"(, "pins": )" + pins);
            QCOMPARE(run.status, 1);
            CHECK_CONTAINS(run.err, cause);
        }
    }

    void theEvenSolutionOfALargeDrawingIsRefused() {
        runProgram("stablab-cli", {"generate", "segments", "--shapes", "151", "-o", "large.stab"});
        const Run run = runProgram("stablab-cli", {"solve", "large.stab", "--solution", "even"});
        QCOMPARE(run.status, 2);
        CHECK_CONTAINS(run.err, "at most 150 shapes");
    }
};

STABLAB_TEST(SolutionTest);

} // namespace stablab

#include "solution_test.moc"
