#include "app/figures/analysis/page.h"
#include "app/files/lecture.h"
#include "tests/support/testing.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace stablab {

class LectureFileTest : public QObject {
    Q_OBJECT

    static QByteArray released() { return contentsOf(sourcePath("tests/files/version-1.lecture")); }
    static QByteArray withSlide(const QByteArray& members) {
        return R"({"format": "stablab-lecture", "version": 1, "slides": [{)" + members + "}]}";
    }

private slots:
    void versionOneOpensWhole() {
        const Lecture lecture = readLecture(released(), "a.lecture");
        QCOMPARE(lecture.title, "Week 3");
        QCOMPARE(lecture.count(), 5);
        QCOMPARE(lecture.slides[0].text, "First line\nSecond line");
        QCOMPARE(lecture.slides[1].script().captions["lp"], "My own words");
        QCOMPARE(lecture.slides[1].notes, "For the speaker alone");
        QVERIFY(lecture.slides[1].drawing()->shapes[ShapeId(0)].box == boxOf(0, {1, 3}, 2, {1, 3}));
        QVERIFY(lecture.slides[2].script().show == Script::Show::View &&
                lecture.slides[2].view().step.phase == Phase::Lp);
        QVERIFY(lecture.slides[3].script().show == Script::Show::Try);
        QCOMPARE(lecture.slides[4].page()->key, "segments");
    }

    void savingKeepsUnknownKeysAndText() {
        Lecture lecture = readLecture(released(), "a.lecture");
        lecture.slides[1].notes = hostileText + "\"\n";
        const QByteArray saved = writeLecture(lecture);
        const QJsonDocument json = QJsonDocument::fromJson(saved);
        QCOMPARE(json["course"]["code"].toString(), "CG 2");
        QCOMPARE(json["slides"][0]["colour"].toString(), "red");
        QCOMPARE(json["slides"][1]["notes"].toString(), lecture.slides[1].notes);
        QCOMPARE(writeLecture(readLecture(saved, "b.lecture")), saved);
    }

    void aBrokenLectureNamesTheSlideAndTheCause() {
        const auto errorWith = [](const char* before, const char* after) {
            return errorOf([&] { readLecture(released().replace(before, after), "a.lecture"); });
        };
        for (const auto& [before, after, slide, cause] : {std::array{"\"1/3\"", "\"1/0\"", "slide 2", "1/0"},
                                                          {"\"view\"}", "\"film\"}", "slide 3", "show"},
                                                          {"\"segments\"", "\"circles\"", "slide 5", "must be one of"},
                                                          {"\"Words only\"", "[]", "slide 1", "title"},
                                                          {"\"Two lines\"", "[]", "slide 2", "result"}}) {
            CHECK_CONTAINS(errorWith(before, after), slide);
            CHECK_CONTAINS(errorWith(before, after), cause);
        }
        CHECK_CONTAINS(errorWith("\"version\": 1,\n", "\"version\": 2,\n"), "version 2");
    }

    void picturesAndTickedStepsAreKept() {
        const QByteArray png = imageBytes({4, 3}, Qt::red);
        const Lecture lecture = readLecture(withSlide("\"picture\": {\"own\": 1, \"text\": \"τ\", \"png\": \"" +
                                                      png.toBase64().insert(8, "\\n") +
                                                      "\"}}, {\"drawing\": {}, \"steps\": [\"lp\", \"net-x.2\"]"),
                                            "a.lecture");
        QCOMPARE(lecture.slides[0].picture()->png.size(), QSize(4, 3));
        QVERIFY(lecture.slides[1].script().steps == (std::vector<LessonPlace>{{Phase::Lp}, {Phase::NetX, 2}}));
        const QJsonValue saved = QJsonDocument::fromJson(writeLecture(lecture))["slides"];
        QCOMPARE(saved[0]["picture"].toObject(),
                 (QJsonObject{{"own", 1}, {"text", "τ"}, {"png", QString(png.toBase64())}}));
        QCOMPARE(saved[1]["steps"].toArray(), (QJsonArray{"lp", "net-x.2"}));
    }

    void aBadPictureOrStepNamesItsCause() {
        const QByteArray png = imageBytes({4, 3}, Qt::red);
        const auto picture = [](const QByteArray& bytes) -> QByteArray {
            return "\"picture\": {\"png\": \"" + bytes.toBase64() + "\"}";
        };
        const QByteArray huge =
            png.left(8) + QByteArray::fromHex("0000000d49484452000186a0000186a0080200000027309c9f") + png.mid(33);
        for (const auto& [slide, cause] : std::vector<std::pair<QByteArray, QString>>{
                 {R"("picture": 7)", "picture: must be an object"},
                 {R"("picture": {"stored": "ab"})", "\"png\" is missing"},
                 {R"("picture": {"png": "not Base64!"})", "must be Base64"},
                 {picture("GIF89a"), "is not a PNG"},
                 {picture(png.chopped(5)), "cut off"},
                 {picture(QByteArray(png).replace("IDAT", "IDAU")), "damaged"},
                 {picture(huge), "50 million pixels"},
                 {picture(png) + R"(, "drawing": {})", "does not go with"},
                 {R"("drawing": {}, "steps": "lp")", "steps: must be a list"},
                 {R"("drawing": {}, "steps": ["lp", "lp.x"])", "steps[1]: must be the name of a step"}}) {
            const QString error = errorOf([&json = slide] { readLecture(withSlide(json), "a.lecture"); });
            CHECK_CONTAINS(error, "slide 1");
            CHECK_CONTAINS(error, cause);
        }
    }

    void everyAnalysisPageCanBeASlide() {
        QStringList keys;
        for (const AnalysisPage& page : analysisPages())
            keys << page.key;
        QCOMPARE(keys, QStringList(pageKeys.begin(), pageKeys.end()));
    }
};

STABLAB_TEST(LectureFileTest);

} // namespace stablab

#include "lecture_file_test.moc"
