#include "app/files/homework/names.h"
#include "app/files/slide.h"
#include "app/files/typed_number.h"
#include "app/teaching/quiz.h"
#include "tests/support/testing.h"

#include <QJsonArray>
#include <QJsonDocument>

namespace stablab {

/// What the web player does too. tests/web/page_test.py puts the same cases to it.
class BothSidesTest : public QObject {
    Q_OBJECT

    static QJsonArray cases(const char* name) {
        const QJsonDocument all = QJsonDocument::fromJson(contentsOf(sourcePath("tests/cases/both-sides.json")));
        return all[name].toArray();
    }
    static LessonPlace placeNamed(const QString& key) {
        return {phaseNamed(key.section('.', 0, 0)).value_or(Phase::Shapes), key.section('.', 1).toInt()};
    }

private slots:
    void typedNumbers() {
        for (const QJsonValue row : cases("numbers")) {
            QString read;
            errorOf([&] { read = QString::fromStdString(parseTyped(row[0].toString()).toFraction()); });
            QCOMPARE(read, row[1].toString());
        }
    }

    void names() {
        for (const QJsonValue row : cases("variants of 30"))
            QCOMPARE(variantFor(row[0].toString(), 30), variantFor(row[1].toString(), 30));
        for (const QJsonValue row : cases("alike names"))
            QCOMPARE(areAlike(row[0].toString(), row[1].toString()), row[2].toBool());
    }

    void theStepAtAPlace() {
        Lesson lesson;
        for (const QJsonValue name : cases("steps"))
            lesson.steps.push_back({placeNamed(name.toString())});
        for (const QJsonValue row : cases("places"))
            QCOMPARE(captionKey(lesson.steps[lesson.indexOf(placeNamed(row[0].toString()))].place), row[1].toString());
    }

    /// A row has the picks, whether the question is still open, and otherwise how many it counts as right.
    void aQuestionsScore() {
        Question question;
        for (const QJsonValue right : cases("right choices"))
            question.choices.push_back({.right = right.toBool()});
        for (const QJsonValue row : cases("picks")) {
            Quiz quiz;
            quiz.ask(1, question);
            for (const QJsonValue pick : row[0].toArray())
                quiz.pick(pick.toInt());
            QCOMPARE(quiz.score(),
                     row[1].toBool() ? QString() : QString(quizScoreSentence).arg(row[2].toInt()).arg(1).arg(0));
        }
    }
};

STABLAB_TEST(BothSidesTest);

} // namespace stablab

#include "both_sides_test.moc"
