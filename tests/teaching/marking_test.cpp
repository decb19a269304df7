#include "app/files/homework/names.h"
#include "app/files/homework/tasks.h"
#include "app/teaching/marking/marks_table.h"
#include "tests/support/testing.h"

namespace stablab {

class MarkingTest : public QObject {
    Q_OBJECT

    static Slide task(const QString& title, const PerShape<Shape>& shapes) {
        return slideOf(Drawing::of({shapes}, title), {});
    }
    /// The first two shapes touch, so one line is the optimum.
    const Lecture lecture_{.slides = {withVariants(task("A", {boxOf(0, 0, 1, 0), boxOf(1, 1, 2, 1)}), 7, 1),
                                      {.text = "Words"},
                                      task("B", {boxOf(0, 0, 3, 0), boxOf(3, 5, 4, 5)})}};
    int solves_ = 0;

    static LinePositions cheapest(const Drawing& drawing) {
        const Interval& first = drawing.shapes[ShapeId(0)].box.x;
        return {{drawing.shapes[ShapeId(1)].box.x.contains(first.low) ? first.low : first.high}, {}};
    }
    static Submission solving(const Drawing& drawing, const QString& student, const Sender& sender = {}) {
        return {student + sender.number, sender,
                Answer{student, taskCode(drawing), drawing.instance().shapes, cheapest(drawing)}};
    }
    const Drawing& variantOf(const QString& name, int beside = 0) const {
        return *lecture_.slides[0].variants()[(variantFor(name, 7) + beside) % 7];
    }
    std::vector<Mark> marked(const std::vector<Submission>& submissions, int slides = 1) {
        solves_ = 0;
        LeastCosts least([this](const Drawing& drawing) {
            ++solves_;
            return cheapest(drawing);
        });
        return markAll(
            copiesOf({.slides = std::vector(lecture_.slides.begin(), lecture_.slides.begin() + slides)}, "week"),
            submissions, least);
    }

private slots:
    void eachAnswerFindsItsTaskAndEachOptimumIsFoundOnce() {
        const Drawing& b = *lecture_.slides[2].drawing();
        const std::vector<Mark> marks = marked({solving(variantOf("Ana Li"), "Ana Li", {"Ana Maria Li", "1"}),
                                                solving(b, "Ana Li", {"liana", "1"}), solving(b, "", {"Bo", "2"})},
                                               3);
        using enum MarkColumn;
        QCOMPARE(csvRows(marks, {Student, Task, Verdict, Warnings}).mid(1).join(' ').remove('"'),
                 "Ana Li,A,optimal, Ana Li,B,optimal, Bo,B,optimal,this student has handed in no answer to A");
        QCOMPARE(marks[0].copy.variant, variantFor("Ana Li", 7) + 1);
        QCOMPARE(solves_, 2);
    }

    void anAnswersOwnShapesNeverCount() {
        Drawing easier = variantOf("Ana");
        easier.shapes.pop_back();
        Submission cheat{"a", {}, Answer{"Ana", taskCode(easier), easier.instance().shapes}};
        cheat.answer.lines.y = {easier.shapes[ShapeId(0)].box.y.low};
        const Mark mark = marked({cheat})[0];
        QVERIFY(mark.verdict == Verdict::Misses && *mark.copy.drawing == variantOf("Ana"));
        QCOMPARE(mark.warnings, {"it answers another task, or its drawing was changed"});
    }

    void copyingIsWarnedOfAndChangesNoVerdict() {
        const std::vector<Mark> marks =
            marked({solving(variantOf("Bo", 1), "Bo"), solving(variantOf("Ana Li"), "Ana Li", {"Ana Li", "1"}),
                    solving(variantOf("Ana Li"), "li, ana", {"Ana Cy", "3"})});
        for (const Mark& mark : marks)
            QVERIFY(mark.verdict == Verdict::Optimal);
        CHECK_CONTAINS(marks[0].warnings.join(' '), R"(but the name "Bo" gets variant)");
        QCOMPARE(marks[1].warnings, QStringList());
        CHECK_CONTAINS(marks[2].warnings.join(' '), R"(handed in by "Ana Cy")");
        QCOMPARE(csvRows(marks, {MarkColumn::SiteId, MarkColumn::SiteName}).back().remove('"'), "3,Ana Cy");
        const Submission twice = solving(variantOf("Ana Li"), "Ana Li");
        CHECK_CONTAINS(marked({twice, twice})[0].warnings.join(' '), "two answers");
    }

    void blindMarkingGroupsAndNamesakesRaiseNoWarning() {
        for (const QStringList& paths : {QStringList{"Teilnehmer_101", "Teilnehmer_102"},
                                         {"Người tham gia_1", "Người tham gia_2"},
                                         {"Group A_7", "Group A_7"},
                                         {"Default group", "Default group"},
                                         {"Red Owls_1", "Blue Jays_2"}}) {
            const auto sender = [&](int index) { return senderOf(paths[index] + "_assignsubmission_file/a.stab"); };
            for (const Mark& mark : marked({solving(variantOf("Ana Li"), "Ana Li", sender(0)),
                                            solving(variantOf("Bo Ek"), "Bo Ek", sender(1))}))
                QCOMPARE(mark.warnings, QStringList());
        }
        for (const Mark& mark : marked({solving(variantOf("Ana Li"), "Ana Li", {"Ana Li", "1"}),
                                        solving(variantOf("Ana Li"), "Ana Li", {"Ana Li", "2"})}))
            QCOMPARE(mark.warnings, QStringList());
    }

    void aCorrectedNameIsNoCopyUnlessItIsQuiteAnother() {
        Submission corrected = solving(variantOf("Anna Lee"), "Ana Lee");
        corrected.answer.variantName = "Anna Lee";
        QCOMPARE(marked({corrected})[0].warnings, QStringList());
        corrected.answer.student = "Bo Ek";
        QCOMPARE(marked({corrected})[0].warnings, {R"(it was begun under the name "Anna Lee")"});
    }

    void variantsMarkedAgainstTheirSourceAskForThePage() {
        LeastCosts least(cheapest);
        const auto source = copiesOf({.slides = {slideOf(*lecture_.slides[0].drawing(), {})}}, "week");
        CHECK_CONTAINS(markAll(source, {solving(*lecture_.slides[0].variants()[3], "Bo")}, least)[0].warnings.join(' '),
                       "give the exported page");
    }
};

STABLAB_TEST(MarkingTest);

} // namespace stablab

#include "marking_test.moc"
