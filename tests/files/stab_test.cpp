#include "app/files/disk.h"
#include "app/files/file_error.h"
#include "app/files/stab.h"
#include "tests/support/testing.h"

#include <QStringEncoder>

#include <future>

namespace stablab {

class StabTest : public QObject {
    Q_OBJECT

    static QByteArray with(const QByteArray& members) {
        return "{\"format\": \"stablab\", \"version\": 1,\n" + members + '}';
    }
    static QByteArray withX(const QByteArray& low) {
        return with("\"shapes\": [\n{\"x\": [" + low + ", 1], \"y\": [0, 1]}]");
    }
    static QByteArray withWeight(const QByteArray& weight) {
        return with(R"("shapes": [], "lines": {"vertical": [{"at": 0, "weight": )" + weight + "}]}");
    }

private slots:
    void aCancelledSaveLeavesTheOldFile() {
        const QString path = writeScratch("kept.stab", "old");
        abandonWritesWhen([] { return true; });
        const QString error = errorOf([&] { saveStab(path, {}); });
        abandonWritesWhen({});
        CHECK_CONTAINS(error, "cancelled");
        QCOMPARE(contentsOf(path), "old");
    }
    /// Every later version must keep opening this file whole.
    void aVersionOneFileSurvivesByteForByte() {
        const QByteArray saved = contentsOf(sourcePath("tests/files/version-1.stab"));
        const DrawingFile file = readDrawing(saved, "a.stab");
        QCOMPARE(writeStab(file.drawing, file.view), saved);
        QCOMPARE(file.drawing.info.title, hostileText);
        QVERIFY(file.drawing.shapes[ShapeId(1)].box == boxOf(2, {1, 3}, 5, {1, 3}));
        QVERIFY(file.drawing.lines[ListedId(0)].weight == 2);
        QVERIFY(file.drawing.lines[ListedId(1)].axis == Axis::Y);
        QVERIFY(file.view.method == "nets");
        QVERIFY(file.view.tau.x == 0.4);
        QVERIFY(file.view.step.index == 1);
        QVERIFY(file.view.overlays.prices);
        QVERIFY(file.view.region);
    }

    void everyEncodingReadsAlike() {
        const QByteArray saved = contentsOf(sourcePath("tests/files/version-1.stab"));
        for (const auto encoding :
             {QStringConverter::Utf8, QStringConverter::Utf16LE, QStringConverter::Utf16BE, QStringConverter::Utf32LE})
            for (const auto flag : {QStringConverter::Flag::WriteBom, QStringConverter::Flag::Default}) {
                if (encoding == QStringConverter::Utf32LE && flag == QStringConverter::Flag::Default)
                    continue;
                const DrawingFile file =
                    readDrawing(QStringEncoder(encoding, flag)(QString::fromUtf8(saved).replace('\n', "\r\n")), "a");
                QCOMPARE(writeStab(file.drawing, file.view), saved);
            }
    }

    void anIntervalMayComeInEitherOrder() {
        QVERIFY(readDrawing(withX("4"), "a").drawing.shapes.front().box == boxOf(1, 0, 4, 1));
    }

    void aSenselessViewDoesNotKeepAFileFromOpening() {
        QVERIFY(readDrawing(
                    with(R"("shapes": [], "view": {"method": "best", "tau_x": 7, "step": [], "region": [1, 1, 0, 0]})"),
                    "a")
                    .view == ViewState());
    }

    void anAttemptIsExactAndAFaultyOneIsKept() {
        const auto read = [](const QByteArray& attempt) {
            return readStab(R"({"format": "stablab", "version": 1, "shapes": [], "attempt": )" + attempt + '}');
        };
        const QByteArray good = R"({"vertical": [1, "1/3"], "horizontal": [], "by": "me"})";
        QVERIFY((read(good).drawing.info.attempt.lines == LinePositions{{1, {1, 3}}, {}}));
        const QByteArray faulty = R"({"vertical": ["left"]})";
        CHECK_CONTAINS(read(faulty).notices.join(' '), "attempt.vertical[0]");
        for (const QByteArray& attempt : {good, faulty, QByteArray("3")})
            CHECK_CONTAINS(writeStab(read(attempt).drawing), "\"attempt\": " + attempt);
    }

    void aFaultIsNamedWithItsPlace_data() {
        QTest::addColumn<QByteArray>("bytes");
        QTest::addColumn<QString>("message");
        const auto row = [](const char* message, const QByteArray& bytes) {
            QTest::newRow(message) << bytes << message;
        };
        row("is empty", " \n");
        row("is a binary file", QByteArray("\x7F"
                                           "ELF\2\1\1\0\0\0",
                                           10));
        row("line 3: the JSON is cut off", withX("0").chopped(12));
        row("line 3: not valid JSON at column 10", withX("0,"));
        row("line 3: NaN and infinity", withX("NaN"));
        row("NaN and infinity are", withX("-Infinity"));
        row(R"(line 3: shapes[0].x[0]: "1/0" divides by zero)", withX("\"1/0\""));
        row(R"(line 3: "1e999999999" has an exponent beyond the limit of ±100)", withX("1e999999999"));
        row(R"("1e-999" has an exponent)", withX("1e-999"));
        row("limit of 40 digits", withX(QByteArray(41, '1')));
        row("shapes[0].x: must hold two numbers, not 3", withX("0, 0"));
        row("shapes[0].x[0]: must be a number", withX("true"));
        row(R"(shapes[0]: "y" is missing)", with(R"("shapes": [{"x": [0, 1]}])"));
        row(R"("shapes" appears twice)", with(R"("shapes": [], "shapes": [])"));
        row("lines.vertical[0].weight: the weight -1 is negative", withWeight("-1"));
        row("from 1e-6 to 1e6", withWeight("1e-7"));
        row("0, or from", withWeight("1000001"));
        row("has version 2", R"({"format": "stablab", "version": 2})");
        row("not a StabLab file", R"({"version": 1, "shapes": []})");
        row("limit of 64 levels", with("\"a\": " + QByteArray(100'000, '[')));
        row("limit of 250,000 shapes", with("\"shapes\": [" + QByteArray("{},").repeated(maxShapes) + "{}]"));
        row("limit of 250,000 lines",
            with(R"("shapes": [], "lines": {"horizontal": [)" + QByteArray("{},").repeated(maxLines) + "{}]}"));
    }
    void aFaultIsNamedWithItsPlace() {
        QFETCH(QByteArray, bytes);
        QFETCH(QString, message);
        const QString error = errorOf([&] { readDrawing(bytes, "a.stab"); });
        CHECK_CONTAINS(error, message);
        QVERIFY(error.startsWith("a.stab: "));
    }

    void whatIsNoReadableFileIsNamed() {
        CHECK_CONTAINS(errorOf([] { loadDrawing(scratchPath({})); }), "is a folder");
        CHECK_CONTAINS(errorOf([] { loadDrawing(scratchPath("absent.stab")); }), "absent.stab: cannot be opened");
        QVERIFY(QFile::resize(writeScratch("huge.stab", "{"), maxFileBytes + 1));
        CHECK_CONTAINS(errorOf([] { loadDrawing(scratchPath("huge.stab")); }), "limit of 64 MB");
    }

    void aFileThatIsBeingReadIsSavedOnceItIsFree() {
        QFile reader(writeScratch("watched.stab", "old"));
        QVERIFY(reader.open(QIODevice::ReadOnly));
#ifdef Q_OS_WIN
        CHECK_CONTAINS(errorOf([] { writeScratch("watched.stab", "new"); }), "open in another program");
        QCOMPARE(QDir(scratchPath({})).entryList({"watched*"}).size(), 1);
#endif
        const auto reading = std::async(std::launch::async, [&] {
            QTest::qSleep(200);
            reader.close();
        });
        QCOMPARE(contentsOf(writeScratch("watched.stab", "new")), "new");
    }

    void aFullDiskLeavesTheOldFile() {
        if (thisSystem == System::Windows)
            QSKIP("the size of files cannot be limited here");
        // With a limit on the size of files, writes fail as they do on a full disk. One size stays within Qt's buffer.
        for (const char* shapes : {"100", "5000"}) {
            const QString path = writeScratch("precious.stab", "old");
            const Run run =
                runProgram("sh", {"-c", R"(trap "" XFSZ; ulimit -f 1; exec "$0" generate segments $1 -o precious.stab)",
                                  QCoreApplication::applicationDirPath() + "/stablab-cli", shapes});
            QCOMPARE(run.status, 1);
            CHECK_CONTAINS(run.err, "precious.stab: cannot be written");
            QCOMPARE(contentsOf(path), "old");
            QCOMPARE(QDir(scratchPath({})).entryList({"precious*"}).size(), 1);
        }
    }
};

STABLAB_TEST(StabTest);

} // namespace stablab

#include "stab_test.moc"
