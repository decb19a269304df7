#include "geometry/number_text.h"
#include "geometry/stabbing.h"
#include "tests/support/testing.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QProcess>

namespace stablab {

class CommandTest : public QObject {
    Q_OBJECT

    static Run cli(const QString& words, const QByteArray& input = {}) {
        return runProgram("stablab-cli",
                          QProcess::splitCommand(words).replaceInStrings("CASES", sourcePath("tests/cases")), input,
                          {"QT_QPA_PLATFORM=xcb", "DISPLAY="});
    }
    static QJsonObject json(const QString& words, const QByteArray& input = {}) {
        const Run run = cli(words + " --json", input);
        QTest::qCompare(run.err, QString(), "standard error", "nothing", __FILE__, __LINE__);
        return QJsonDocument::fromJson(run.out.toUtf8()).object();
    }
    static LinePositions positionsIn(const QJsonValue& part) {
        LinePositions positions;
        for (const QJsonValueRef& line : part["lines"].toArray()) {
            const QJsonObject object = line.toObject();
            positions[object["axis"] == "vertical" ? Axis::X : Axis::Y].push_back(
                parseRational(object["at"].toVariant().toString().toStdString()));
        }
        return positions;
    }

private slots:
    void loadsNeitherQtGuiNorCbc() {
        if (thisSystem != System::Linux)
            QSKIP("this needs Linux's ldd");
        const QString libraries = runProgram("ldd", {QCoreApplication::applicationDirPath() + "/stablab-cli"}).out;
        CHECK_CONTAINS(libraries, "libClp");
        QVERIFY(!libraries.contains("Qt6Gui"));
        QVERIFY(!libraries.contains("libCbc"));
    }

    void findsItsHelpersWhereTheyAreInstalledAndNamesAMissingOne() {
        if (thisSystem != System::Linux)
            QSKIP("only Linux has them in a folder of their own");
        const QDir built(QCoreApplication::applicationDirPath());
        const auto install = [&](const QString& name, const QString& folder) {
            return QDir().mkpath(scratchPath(folder)) && QFile::copy(built.filePath(name), scratchPath(folder + name));
        };
        const auto run = [](const QStringList& words) {
            return runProgram("env", QStringList{scratchPath("usr/bin/stablab-cli")} + words);
        };
        const QStringList exporting{"export", casePath("thirds"), "-o", "installed.svg"};
        const QStringList solving{"solve", scratchPath("hard.stab"), "--exact"};
        QCOMPARE(cli("generate segments --shapes 60 --seed 1 -o hard.stab").status, 0);
        QVERIFY(install("stablab-cli", "usr/bin/"));
        QCOMPARE(run(exporting).status, 1);
        CHECK_CONTAINS(run(exporting).err, "stablab-export");
        CHECK_CONTAINS(run(solving).out, "stablab-cbc-worker");
        QVERIFY(install("stablab-export", "usr/libexec/stablab/"));
        QVERIFY(install("stablab-cbc-worker", "usr/libexec/stablab/"));
        QCOMPARE(run(exporting).status, 0);
        QVERIFY(!run(solving).out.contains("not proven"));
    }
    void eachCaseHasItsExpectedValues_data() {
        QTest::addColumn<QStringList>("row");
        for (const QString& line :
             QString(contentsOf(sourcePath("tests/cases/expected.tsv"))).split('\n', Qt::SkipEmptyParts).mid(1))
            QTest::newRow(qPrintable(line.section('\t', 0, 0))) << line.split('\t');
    }
    void eachCaseHasItsExpectedValues() {
        QFETCH(QStringList, row);
        const QJsonValue result = json("solve CASES/" + row[0] + ".stab --exact");
        QCOMPARE(result["lp"]["duals"].toArray().size(), row[1].toInt());
        QCOMPARE(result["kind"].toString(), row[2]);
        QCOMPARE(result["lp"]["exact"].toString(), row[3]);
        QCOMPARE(result["optimum"]["cost"].toDouble(), row[4].toDouble());
        QVERIFY(result["optimum"]["proven"].toBool());
        for (const char* part : {"solution", "optimum"})
            QVERIFY(missedShapes(loadDrawing(casePath(row[0])).drawing.instance().shapes, positionsIn(result[part]))
                        .empty());
    }

    void theJsonKeepsItsKeys() {
        const QJsonValue result = json("solve CASES/teaching-segments.stab");
        QCOMPARE(result.toObject().keys().join(' '),
                 "bound exhaustive guarantee kind lp method pruned solution tau_x tau_y thresholds");
        QCOMPARE(result["lp"].toObject().keys().join(' '), "duals exact lines lower_bound optimal solution value");
        QCOMPARE(result["lp"]["lines"][0].toObject().keys().join(' '), "at axis value weight");
        QCOMPARE(result["solution"].toObject().keys().join(' '), "cost lines unstabbed");
        QCOMPARE(result["solution"]["lines"][0]["reason"].toString(), "threshold");
        QCOMPARE(result["guarantee"].toDouble(), 1.935);
    }

    void thresholdsAreReportedAsTheyWereUsed() {
        const QJsonValue nets = json("solve CASES/teaching-squares.stab --tau-y 0.7");
        QVERIFY(nets["thresholds"] == "given");
        QVERIFY(nets["tau_x"] == 0.3);
        QVERIFY(nets["guarantee"].isNull());
        const QJsonValue half = json("solve CASES/teaching-squares.stab --method half --tau-x 0.2");
        QVERIFY(half["thresholds"] == "best");
        QVERIFY(half["tau_x"].isNull());
        QVERIFY(half["tau_y"].isNull());
        const QJsonValue parallel = json("solve CASES/harmonic-rows-4.stab --tau-x 0.2 --tau-y 1/4");
        QVERIFY(parallel["tau_x"].isNull());
        QVERIFY(parallel["tau_y"] == 0.25);
        QCOMPARE(json("solve CASES/teaching-squares.stab --tau-x 0.6 --tau-y 0.5")["solution"]
                     .toObject()["unstabbed"]
                     .toArray()
                     .size(),
                 2);
        const QJsonValue random = json("solve CASES/teaching-segments.stab --random 9");
        QCOMPARE(random["thresholds"].toString(), "random");
        CHECK_NEAR((1 - random["tau_x"].toDouble()) * (1 - random["tau_y"].toDouble()), 0.55 * 0.55, 1e-12);
        QCOMPARE(random.toObject(), json("solve CASES/teaching-segments.stab --random 9"));
    }

    void standardInputAndAnEmptyInstanceWork() {
        QCOMPARE(json("solve -", "0 0\n2 2\n")["solution"].toObject()["cost"].toDouble(), 2.0);
        QCOMPARE(json("solve - --exact", R"({"format": "stablab", "version": 1, "shapes": []})")["optimum"]
                     .toObject()["cost"]
                     .toDouble(-1),
                 0.0);
    }

    void anIntegralCornerPointsToTheEvenSolution() {
        QVERIFY(!cli("solve CASES/teaching-segments.stab").out.contains("--solution even"));
        const QString segment = writeScratch("segment.csv", "x1,y1,x2,y2\n0,0,4,0\n");
        CHECK_CONTAINS(runProgram("stablab-cli", {"solve", segment}).out, "--solution even");
        QVERIFY(!runProgram("stablab-cli", {"solve", segment, "--solution", "even"}).out.contains("--solution even"));
    }

    void anEarlyStopIsFeasibleAndSaysSo() {
        QCOMPARE(cli("generate unit-squares 3000 -o large.stab").status, 0);
        const QJsonValue result = json("solve large.stab --time-limit 0 --exact");
        QVERIFY(result["lp"]["optimal"] == false);
        QVERIFY(result["lp"]["exact"].isNull());
        QVERIFY(result["optimum"]["proven"] == false);
        QVERIFY(missedShapes(loadDrawing(scratchPath("large.stab")).drawing.instance().shapes,
                             positionsIn(result["solution"]))
                    .empty());
        CHECK_CONTAINS(cli("solve large.stab --gap 0.05").out, "stopped early");
    }

    void aFailureHasItsStatusAndCause_data() {
        QTest::addColumn<QString>("words");
        QTest::addColumn<int>("status");
        QTest::addColumn<QString>("message");
        const auto row = [](const char* words, int status, const char* message) {
            QTest::newRow(*words == 0 ? "nothing" : words) << words << status << message;
        };
        row("", 2, "a command is missing");
        row("solve", 2, "FILE is missing");
        row("solve a b", 2, "only one FILE");
        row("solve a --fast", 2, "fast");
        row("solve a --tau-x 1", 2, "strictly between 0 and 1");
        row("solve a --gap nan", 2, "not a finite number");
        row("solve a --random -1", 2, "seed");
        row("solve a --random 1 --tau-x 0.5", 2, "does not go with --random");
        row("solve CASES/three-halves.stab --method segments", 2, "needs segments only");
        row("solve absent.stab", 1, "absent.stab: cannot be opened");
        row("solve infeasible.stab", 1, "infeasible.stab: line 2: shapes[0]: infeasible");
        row("export infeasible.stab -o a.lp", 1, "infeasible");
        row("export CASES/thirds.stab -o a.gif", 2, ".pdf, .svg");
        row("export CASES/thirds.stab -o absent/a.pdf", 1, "a.pdf: cannot be written");
        row("export CASES/thirds.stab --steps -o a.csv", 2, "--steps");
        row("generate spirals -o a.stab", 2, "harmonic-rows");
        row("generate segments --shapes 250001 -o a.stab", 2, "limit of 250000");
        row("generate grid 400 300 -o a.stab", 2, "limit of 250,000 shapes");
        row("search --kind segments --goal gap -o a.stab", 2, "--shapes is missing");
        row("theory segments --alpha 0.5", 2, "α must be less than β");
        row("theory family touching.json", 1, "touching.json: line 1: levels[1]");
    }
    void aFailureHasItsStatusAndCause() {
        QFETCH(QString, words);
        QFETCH(int, status);
        QFETCH(QString, message);
        writeScratch(
            "infeasible.stab",
            "{\"format\": \"stablab\", \"version\": 1, \"lines\": {},\n\"shapes\": [{\"x\": [0, 1], \"y\": [0, 1]}]}");
        writeScratch("touching.json", R"({"levels": [[0], [0, 1]]})");
        const Run run = cli(words);
        QCOMPARE(run.status, status);
        QCOMPARE(run.out, "");
        CHECK_CONTAINS(run.err, message);
    }

    void theTheoryHasItsKeys() {
        CHECK_NEAR(json("theory segments")["worst_z"].toDouble(), 0.41395, 1e-5);
        CHECK_NEAR(json("theory limit")["tau_y"].toDouble(), 0.5, 1e-5);
        QCOMPARE(json("theory distribution --grid 10")["pairs"].toArray()[0].toObject().keys().join(' '),
                 "probability tau_x tau_y");
        const QJsonObject family = json("theory family --levels 5");
        CHECK_NEAR(family["gamma"].toDouble(), 1.6, 1e-9);
        QCOMPARE(json("theory family -", QJsonDocument(family).toJson()), family);
    }

    void aGermanLocaleChangesNoOutput() {
        if (!isInstalled("localedef") ||
            runProgram("localedef", {"-i", "de_DE", "-f", "UTF-8", scratchPath("de_DE.UTF-8")}).status != 0)
            QSKIP("no German locale can be built here");
        const QStringList german{"LOCPATH=" + scratchPath({}), "LC_ALL=de_DE.UTF-8"};
        QCOMPARE(runProgram("printf", {"%.1f", "1"}, {}, german).out, "1,0");
        const QStringList solve{"solve", casePath("weights"), "--tau-x", "0.4", "--exact", "--json"};
        QCOMPARE(runProgram("stablab-cli", solve, {}, german).out, runProgram("stablab-cli", solve).out);
        for (const QString format : {"lp", "svg", "tex", "ipe"}) {
            runProgram("stablab-cli", {"export", casePath("weights"), "-o", "de." + format}, {}, german);
            runProgram("stablab-cli", {"export", casePath("weights"), "-o", "en." + format});
            QCOMPARE(contentsOf(scratchPath("de." + format)), contentsOf(scratchPath("en." + format)));
        }
    }

    /// In order, since later ones use the files of earlier ones.
    void everyExampleInTheHelpAndTheManualRuns() {
        QString text;
        for (const char* command : {"generate", "solve", "export", "mark", "search", "theory"})
            text += cli(QString(command) + " --help").out.section("Examples:", 1);
        text += contentsOf(sourcePath("README.md"));
        for (const QFileInfo& page : QDir(sourcePath("docs")).entryInfoList({"*.md"}))
            text += contentsOf(page.filePath());
        QStringList examples = text.split('\n')
                                   .filter(QRegularExpression("^ *(build/bin/)?stablab-cli [a-z]"))
                                   .replaceInStrings(QRegularExpression("^.*?stablab-cli | +#.*"), "");
        examples.removeDuplicates();
        QVERIFY(examples.size() > 15);
        if (!isInstalled("pdftoppm"))
            examples.removeIf([](const QString& example) { return example.contains("--pages"); });
        for (const QString& example : examples.replaceInStrings("resources/", sourcePath("resources/"))) {
            const Run run = cli(example);
            QVERIFY2(run.status == 0, qPrintable(example + ": " + run.err));
        }
    }

    void theWindowAnswersWithoutADisplay() {
        const QStringList none{"QT_QPA_PLATFORM=", "DISPLAY=", "WAYLAND_DISPLAY="};
        QCOMPARE(runProgram("stablab", {"--version"}, {}, none).out.trimmed(), "stablab " STABLAB_VERSION);
        CHECK_CONTAINS(runProgram("stablab", {"--help"}, {}, none).out, "Examples:");
        if (thisSystem == System::Linux)
            CHECK_CONTAINS(runProgram("stablab", {}, {}, none).err, "no display");
    }
};

STABLAB_TEST(CommandTest);

} // namespace stablab

#include "command_test.moc"
