#include "app/figures/charts/chart.h"
#include "app/figures/export/lecture_slides.h"
#include "app/figures/scene/transition.h"
#include "app/teaching/lesson.h"
#include "tests/support/brute_force.h"
#include "tests/support/testing.h"

#include <QRegularExpression>

namespace stablab {

/// The lesson as something to be seen: its words, its charts and its motion.
class ProofTest : public QObject {
    Q_OBJECT

    static Slide example(const QString& name, const ViewState& view = {}) {
        return slideOf(loadDrawing(sourcePath("resources/examples/" + name + ".stab")).drawing, view);
    }
    static QStringList textsOn(const Scene& scene) {
        QStringList texts;
        for (const SceneItem& item : scene.items)
            if (const auto* label = std::get_if<Text>(&item))
                texts << label->text;
        return texts;
    }
    /// Symbols, numbers and the page's number do not count.
    static qsizetype wordsOn(const Scene& page) {
        return textsOn(page)
            .join(' ')
            .remove(QRegularExpression(R"(Step \d+ of)"))
            .split(' ')
            .filter(QRegularExpression("[A-Za-z]{2}|^[Aa]$"))
            .size();
    }
    static QStringList namesOf(const Lesson& lesson) {
        QStringList names;
        for (const Step& step : lesson.steps)
            names << captionKey(step.place);
        return names;
    }
    static Scene chartOf(const WorkedSlide& worked, const Reveal& reveal) {
        Picture picture = worked.picture();
        picture.reveal = reveal;
        Scene scene{{0, 0, 900, 600}};
        addChart(scene, picture, scene.frame, Theme::print());
        return scene;
    }
    static Reveal revealAt(const WorkedSlide& worked, const LessonPlace& place) {
        return worked.lesson.steps[worked.lesson.indexOf(place)].reveal;
    }

private slots:
    void aPageHasFewWordsAndALessonFewSteps() {
        for (const QFileInfo& file : QDir(sourcePath("resources/examples")).entryInfoList(QDir::Files))
            for (const Method* method : allMethods()) {
                Slide slide = example(file.baseName());
                slide.as<DrawingSlide>()->view.method = QString::fromLatin1(method->name().data());
                slide.as<DrawingSlide>()->view.tau = {0.45, 0.45};
                const WorkedSlide worked(slide);
                std::vector<qsizetype> counts;
                for (const Scene& page : scenesOf(worked))
                    counts.push_back(wordsOn(page));
                std::ranges::sort(counts);
                QVERIFY2(counts[counts.size() / 2] <= 55 && counts.back() <= 80,
                         qPrintable(file.baseName() + ' ' + QString::number(counts.back())));
                const QStringList names = namesOf(worked.lesson);
                QVERIFY(names.size() - names.filter("net-").size() <= 27);
            }
    }

    void stepsAboutNothingAreLeftOutUnlessTheyHaveACaption() {
        Slide slide = example("02-teaching-segments");
        QCOMPARE(namesOf(WorkedSlide(slide).lesson).mid(8).join(' '),
                 "take result gap bound pay random draws draws.1 draws.2 expected guarantee");
        const auto combBasis = [&] { return WorkedSlide(slide).lesson.steps.back().reveal.chain[2].basis; };
        QVERIFY(combBasis() == Inequality::Basis::Cited);
        const QStringList released{"left",    "net",     "comb",   "comb.1",  "bound",
                                   "bound.1", "bound.2", "random", "expected"};
        for (const QString& name : released)
            slide.as<DrawingSlide>()->script.captions[name] = "On " + name;
        QStringList shown;
        for (const Step& step : WorkedSlide(slide).lesson.steps)
            if (step.ownCaption)
                shown << step.caption.mid(3);
        QCOMPARE(shown, released);
        QCOMPARE(scenesOf(WorkedSlide(slide)).size(), 25U);
        slide.as<DrawingSlide>()->view.tau = {0.45, 0.45};
        QVERIFY(combBasis() == Inequality::Basis::Proved);
    }

    void eachLineOfAChainLeadsToAStepOfItsMethod() {
        for (int seed = 0; seed < 40; ++seed) {
            const SolvedLp solved = solveInstance(smallInstance(static_cast<Kind>(seed % 5), 12, seed % 4 == 0, seed));
            for (const Method* method : allMethods()) {
                if (!method->appliesTo(solved.incidence().kind) || !solved.incidence().unstabbable.empty())
                    continue;
                const Lesson lesson = buildLesson(solved, roundingFor(solved, *method));
                const std::vector<Inequality>& chain = lesson.steps.back().reveal.chain;
                QVERIFY(chain.back().relation.endsWith("× optimum"));
                for (const Inequality& line : std::span(chain).subspan(1))
                    QVERIFY2(line.basis == Inequality::Basis::Cited || namesOf(lesson).contains(captionKey(line.step)),
                             qPrintable(line.relation));
                QCOMPARE(namesOf(lesson).contains("draws"), method == &segmentsMethod());
            }
        }
    }

    void aConclusionIsOnlyAsCertainAsItsSteps() {
        QVERIFY(WorkedSlide(example("04-teaching-squares")).lesson.steps.back().reveal.chain.back().basis ==
                Inequality::Basis::Cited);
    }

    void theShippedLecturesFitTheirTimeAndNumberTheirPages() {
        for (const auto& [name, most] :
             {std::pair("1-threshold-rounding", 28), {"2-five-minutes", 12}, {"3-whole-paper", 65}}) {
            const QString path = sourcePath(QString("resources/lectures/%1.lecture").arg(name));
            const std::vector<WorkedSlide> slides = workOut(readLecture(contentsOf(path), path));
            const Figure figure = lectureFigure({}, slides);
            QVERIFY2(figure.notice.isEmpty(), qPrintable(figure.notice));
            QVERIFY(std::ssize(figure.pages) <= most);
            for (const Scene& page : figure.pages)
                QCOMPARE(textsOn(page).filter(QRegularExpression(R"(^Slide \d+(, step \d+ of \d+)?$)")).size(), 1);
            for (const WorkedSlide& worked : slides)
                for (const LessonPlace& place : worked.slide.script().steps)
                    QVERIFY2(worked.lesson.has(place), qPrintable(worked.slide.title + ": " + captionKey(place)));
        }
    }

    void theChartsShowTheRightFigures() {
        const WorkedSlide segments(example("02-teaching-segments", {{.tau = {0.45, 0.45}}}));
        Reveal tally = revealAt(segments, {Phase::Comb, 1});
        QStringList gauges = textsOn(chartOf(segments, tally)).filter(QRegularExpression("^0"));
        QCOMPARE(gauges.join(' '), "0.52 0.78 0.52 0.52 0.52"); // 2/7 and 3/7, over 0.55.
        tally.knobs[0].value = tally.knobs[0].low;
        QCOMPARE(textsOn(chartOf(segments, tally)).count("0"), 5);
        CHECK_CONTAINS(textsOn(chartOf(segments, revealAt(segments, {Phase::Draws, 2}))).join(' '),
                       "v = 2/5 5/2 2 20/11 5/3 527/264");

        const WorkedSlide squares(example("04-teaching-squares"));
        CHECK_CONTAINS(textsOn(chartOf(squares, revealAt(squares, {Phase::Expected, 0}))).join(' '),
                       "t1 = 3/4 t2 = 3/4 t3 = 3/8 t4 = 1/4 ∑ t_k = 17/8");
        CHECK_CONTAINS(textsOn(chartOf(squares, revealAt(squares, {Phase::Expected, 3}))).join(' '), "∑ t_k = 8/5");
    }

    void barsTipOverAndFourCurvesMerge() {
        const WorkedSlide worked(example("02-teaching-segments", {{.tau = {0.45, 0.45}}}));
        const std::vector<Scene> pages = scenesOf(worked);
        const auto polylinesMovingInto = [&](const LessonPlace& place) {
            const int page = worked.lesson.indexOf(place);
            return std::ranges::count_if(Transition(pages[page - 1], pages[page]).moves(),
                                         [](const auto& move) { return std::holds_alternative<Polyline>(move.first); });
        };
        QCOMPARE(polylinesMovingInto({Phase::Strip}), 5);
        QCOMPARE(polylinesMovingInto({Phase::Draws, 1}), 4);
    }
};

STABLAB_TEST(ProofTest);

} // namespace stablab

#include "proof_test.moc"
