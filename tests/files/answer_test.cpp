#include "app/files/homework/submissions.h"
#include "tests/support/testing.h"

#include <QDir>

namespace stablab {

class AnswerTest : public QObject {
    Q_OBJECT

private slots:
    void aCopiedAnswerSurvivesEditors_data() {
        QTest::addColumn<QByteArray>("bytes");
        const QString plain = "StabLab answer; name: Zoë O'Neil; task: 0a1b2c3d; x: -1, 1/2; y: 3; end";
        QTest::newRow("plain") << plain.toUtf8();
        QTest::newRow("in a letter")
            << ("Here it is.\r\n" + QString(plain).replace(' ', "\r\n") + ". Thanks; Z").toLatin1();
        QTest::newRow("UTF-16") << "\xff\xfe" +
                                       QByteArray(reinterpret_cast<const char*>(plain.utf16()), 2 * plain.size());
        QTest::newRow("corrected")
            << QString(plain).replace("-1", "–1").replace("1/2", "½").replace("x:", "X :").toUtf8();
        QTest::newRow("quoted")
            << ("> > " + QString(plain).replace("; ", ";\n> > ").replace("Lab a", "Lab\n>> a")).toUtf8();
        QTest::newRow("RTF") << QByteArray(
            R"({\rtf1\ansi{\fonttbl\f0 Arial;}\f0 Stab{\b Lab} answer; name: Zo\u235\'eb O\'27Ne)"
            "\r\n"
            R"(il;\par task: 0a1b2c3d; x: \endash 1, \'bd; y: 3; end})");
        QTest::newRow("HTML") << QByteArray(
            R"(<!DOCTYPE html><html><body><p dir="ltr"><span style="a: b; c: d">Stab</span>Lab&nbsp;answer;
            name: Zo&euml; O&#39;Neil;<br>task: 0a1b2c3d; x: &minus;1,&#xa0;1/2;</p><p>y: <b>3</b>; end</p></body></html>)");
    }
    void aCopiedAnswerSurvivesEditors() {
        QFETCH(QByteArray, bytes);
        const std::vector<Answer> answers = readAnswers(bytes, "a");
        QCOMPARE(answers.size(), 1U);
        QCOMPARE(answers[0].student, "Zoë O'Neil");
        QCOMPARE(answers[0].task, "0a1b2c3d");
        QVERIFY((answers[0].lines == LinePositions{{-1, {1, 2}}, {3}}));
    }

    void aDamagedOneIsNotGuessedAt() {
        const auto fault = [](const char* text) { return readAnswers(text, "a.txt").front().fault; };
        CHECK_CONTAINS(fault("StabLab answer; x: 1, 2"), "the copied answer is cut off");
        CHECK_CONTAINS(fault("StabLab answer; x: 1, two; end"), "two");
        CHECK_CONTAINS(fault("StabLab answer; x: 1; 2; end"), R"(a part "2")");
        CHECK_CONTAINS(errorOf([&] { fault("1,2,3,4"); }), "holds no answer");
        const std::vector<Answer> two = readAnswers("StabLab answer; name: Bo; x: 1 StabLab answer; y: 2; end", "a");
        QVERIFY(two.at(0).student == "Bo" && !two.at(0).fault.isEmpty());
        QVERIFY(two.at(1).fault.isEmpty() && two.at(1).lines.y.size() == 1);
    }

    void courseSitesNameTheSender() {
        const std::vector<std::pair<QString, QString>> cases{
            {"Zoë Müller_123_assignsubmission_file_/a_1_2_b.stab", "Zoë Müller 123"},
            {"x/Ana Li_4_assignsubmission_file/deep/a.stab", "Ana Li 4"},
            {"x/Ana Li_4_assignsubmission_file_a.stab", "Ana Li 4"},
            {"Zoe\u0308_4_assignsubmission_onlinetext/onlinetext.html", "Zoë 4"},
            {"submissions/liana_77_123456_Ana Li - Task-1.stab", "liana 77"},
            {"liana_LATE_77_123456_answer.stab", "liana 77"},
            {"liana_LATE_77_text.html", "liana 77"},
            {"anon_aB3xZ_456_answer.stab", "anon aB3xZ"},
            {"Default group_assignsubmission_file/a.stab", "Default group "},
            {"week_3/answer_2.stab", " "}};
        for (const auto& [path, expected] : cases)
            QCOMPARE(senderOf(path).name + ' ' + senderOf(path).number, expected);
    }

    void inAFolderNoStudentIsLost() {
        QVERIFY(QDir().mkpath(scratchPath("class/.hidden")));
        for (const char* name : {"ana_1_5_a.txt", ".hidden/a.txt"})
            writeScratch("class/" + QString(name), "StabLab answer; x: 1; end");
        for (const char* name : {"ana_1_text.html", "bo_2_6_photo.png", "cut.stab", "Cy.zip", "marks.csv"})
            writeScratch("class/" + QString(name), "nothing");
        const Submissions found = readSubmissions({scratchPath("class")});
        QStringList rows;
        for (const Submission& submission : found.all)
            rows << QFileInfo(submission.path).fileName() + (submission.answer.fault.isEmpty() ? "" : "?");
        rows.sort();
        QCOMPARE(rows.join(' '), "Cy.zip? ana_1_5_a.txt bo_2_6_photo.png? cut.stab?");
        QCOMPARE(found.notices.size(), 1);
    }
};

STABLAB_TEST(AnswerTest);

} // namespace stablab

#include "answer_test.moc"
