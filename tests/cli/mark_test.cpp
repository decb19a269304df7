#include "tests/support/testing.h"

#include <QJsonDocument>

namespace stablab {

class MarkTest : public QObject {
    Q_OBJECT

    /// With shapes of its own that any line would stab, which must not count.
    static QString answer(const QString& name, const QByteArray& attempt) {
        writeScratch(name, R"({"format": "stablab", "version": 1, "shapes": [], "attempt": )" + attempt + '}');
        return name;
    }

private slots:
    void initTestCase() {
        writeScratch("task.stab", R"({"format": "stablab", "version": 1,
            "shapes": [{"x": [0, "1/3"], "y": [0, 0]}, {"x": ["1/3", 1], "y": [1, 1]}],
            "lines": {"vertical": [{"at": "1/3", "weight": 0.4}],
                      "horizontal": [{"at": 0, "weight": 0.1}, {"at": 1, "weight": 0.2}]}})");
    }

    void eachAnswerGetsItsVerdictInOrder() {
        const Run run = runProgram(
            "stablab-cli", {"mark", "task.stab", answer("=1+1.stab", R"({"horizontal": [0, 1, 1]})"), "absent.stab",
                            answer("b,c.stab", R"({"vertical": ["1/3"]})"), answer("d.stab", R"({"horizontal": [0]})"),
                            answer("e.stab", R"({"vertical": [0.3333333333333333]})"), answer("f.stab", "7")});
        QCOMPARE(run.status, 0);
        QCOMPARE(
            run.out,
            "file,verdict,cost,missed\n\"'=1+1.stab\",optimal,0.3,0\n\"absent.stab\",unreadable,,\n"
            "\"b,c.stab\",feasible,0.4,0\n\"d.stab\",misses,0.1,1\n\"e.stab\",invalid,0,2\n\"f.stab\",unreadable,,\n");
        CHECK_CONTAINS(run.err, "absent.stab");
    }

    void wildcardsAreExpandedWhereNoShellDidIt() {
        for (const QString folder : {"class [a]/Zoë", "class [a]/bo", "class [a]/none"})
            QVERIFY(QDir().mkpath(scratchPath(folder)));
        for (const char* name : {"class [a]/Zoë/[1].stab", "class [a]/bo/[2].stab", "class [a]/bo/2.stab"})
            answer(name, "{}");
        const auto marked = [](const QString& pattern) {
            const Run run = runProgram("stablab-cli", {"mark", "task.stab", QDir::toNativeSeparators(pattern)});
            return QDir::fromNativeSeparators(run.out.section('\n', 1)).remove('"').remove("class [a]/");
        };
        QCOMPARE(marked("class [a]/*/[?].stab"), "bo/[2].stab,misses,0,2\nZoë/[1].stab,misses,0,2\n");
        QCOMPARE(marked("cl*/*/2.stab"), "bo/2.stab,misses,0,2\n");
        QCOMPARE(marked("ta*.stab"), "task.stab,misses,0,2\n");
        QCOMPARE(marked("nobody*.stab"), "nobody*.stab,unreadable,,\n");
    }

    void jsonHasTheOptimum() {
        const Run run = runProgram("stablab-cli", {"mark", "task.stab", answer("=a.stab", "{}"), "--json"});
        const QJsonDocument json = QJsonDocument::fromJson(run.out.toUtf8());
        QCOMPARE(json["optimum"].toDouble(), 0.3);
        QCOMPARE(json["answers"][0]["file"].toString(), "=a.stab");
        QCOMPARE(json["answers"][0]["missed"].toInt(), 2);
        QCOMPARE(run.err, "stablab-cli: =a.stab: it is blank: it has no line\n");
    }

    void aForgottenTaskDoesNotUseUpAStudent() {
        const Run unnamed =
            runProgram("stablab-cli", {"mark", answer("ana.stab", R"({"vertical": [1]})"), "task.stab"});
        CHECK_CONTAINS(unnamed.err, "ana.stab: this looks like an answer, but it is taken as TASK");
        const Run named = runProgram("stablab-cli", {"mark", answer("bo.stab", R"({}, "student": "Bo")"), "ana.stab"});
        QCOMPARE(named.status, 2);
        CHECK_CONTAINS(named.err, R"(bo.stab is the answer of "Bo")");
    }

    void theTableHasNamesAndAByteOrderMark() {
        const QString folder = "site/Zoë Müller_17_assignsubmission_file/";
        QVERIFY(QDir().mkpath(scratchPath(folder)));
        answer(folder + "a.stab", R"({"horizontal": [0, 1]})");
        answer("site/b.stab", R"({"horizontal": [0]}, "student": "=1+1")");
        for (int round = 0; round < 2; ++round) { // The second finds the first one's table in the folder.
            const Run run = runProgram("stablab-cli", {"mark", "task.stab", "site", "-o", "site/marks.csv"});
            QVERIFY(run.out.startsWith("file,verdict,cost,missed\n"));
            QCOMPARE(run.err, "");
        }
        QCOMPARE(contentsOf(scratchPath("site/marks.csv")).replace('\\', '/').replace('"', ""),
                 "\uFEFFstudent,task,variant,verdict,cost,missed,optimum,warnings,file,site_id,site_name\r\n"
                 "Zoë Müller,task,,optimal,0.3,0,0.3,," +
                     folder.toUtf8() +
                     "a.stab,17,Zoë Müller\r\n"
                     "'=1+1,task,,misses,0.1,1,0.3,,site/b.stab,,\r\n");
        QCOMPARE(runProgram("stablab-cli", {"mark", "task.stab", "site", "-o", "task.stab"}).status, 2);
    }

    void aNameThatIsNotUtf8IsStillMarked() {
        if (thisSystem != System::Linux)
            QSKIP("only Linux has such names");
        answer("good.stab", R"({"horizontal": [0, 1]})");
        const QString script =
            R"(mkdir old && cp good.stab "old/$(printf 'Zo\353')_5_9_a.stab" && "$0" mark task.stab old old/* --json; rm -r old)";
        const Run run = runProgram("sh", {"-c", script, QCoreApplication::applicationDirPath() + "/stablab-cli"});
        const QJsonDocument json = QJsonDocument::fromJson(run.out.toUtf8());
        for (const int row : {0, 1}) {
            QCOMPARE(json["answers"][row]["file"].toString(), "old/Zoë_5_9_a.stab");
            QCOMPARE(json["answers"][row]["verdict"].toString(), "optimal");
        }
    }

    void aBadTaskStopsIt() {
        QCOMPARE(runProgram("stablab-cli", {"mark", "absent.stab", "task.stab"}).status, 1);
        QCOMPARE(runProgram("stablab-cli", {"mark", "task.stab"}).status, 2);
    }
};

STABLAB_TEST(MarkTest);

} // namespace stablab

#include "mark_test.moc"
