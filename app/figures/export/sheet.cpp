#include "app/figures/export/sheet.h"

#include "app/figures/export/lecture_slides.h"
#include "app/figures/scene/plot.h"
#include "app/files/file_error.h"
#include "app/files/homework/tasks.h"
#include "app/files/phrases.h"
#include "app/jobs/await_optimum.h"
#include "app/teaching/attempt_wording.h"
#include "app/teaching/drawing_words.h"

namespace stablab {
namespace {

/// Returns the coarsest grid spacing that every corner lies on, if that grid can be drawn, and otherwise a tick
/// spacing.
double gridStepFor(const Drawing& drawing) {
    const QRectF region = regionOf(drawing);
    const double longest = std::max(region.width(), region.height());
    for (const int parts : {1, 2, 3, 4, 5, 6, 8, 10, 12})
        if (longest * parts <= 90 && longest * parts >= 3 &&
            std::ranges::all_of(drawing.shapes, [&](const DrawnShape& shape) {
                return std::ranges::all_of(axes, [&](Axis axis) {
                    return (shape.box[axis].low * parts).isInteger() && (shape.box[axis].high * parts).isInteger();
                });
            }))
            return 1.0 / parts;
    const std::vector<double> ticks = ticksOf({0, longest}, 24);
    return ticks.size() > 1 ? ticks[1] - ticks[0] : 0;
}

void addGridPicture(PaperFlow& flow, const Exercise& exercise) {
    Theme theme = flow.theme();
    theme.scale = 1.3;
    theme.grid = mixed(theme.paper, theme.ink, 0.4);
    const Framing framing(*exercise.drawing);
    const QSizeF size = framing.plotSize({flow.width() - theme.px(60), 700}, {420, 300});
    const QRectF band = flow.take(size.height() + theme.px(50));
    PictureLayout layout(
        QRectF(QPointF(band.center().x() - size.width() / 2 - theme.px(20), band.top() + theme.px(30)), size));
    layout.frame = band;
    const Attempt answer(*exercise.drawing, exercise.solved
                                                ? positionsOf(exercise.solved->incidence(), exercise.best.lines)
                                                : LinePositions());
    framing.addPicture(flow.scene(),
                       {.drawing = exercise.drawing.get(),
                        .attempt = exercise.solved ? &answer : nullptr,
                        .reveal = Reveal::nothing(),
                        .gridStep = gridStepFor(*exercise.drawing),
                        .numbered = true},
                       layout, theme);
}

void addAnswer(PaperFlow& flow, const Exercise& exercise) {
    const Incidence& incidence = exercise.solved->incidence();
    const LpSolution& lp = exercise.solved->lp;
    if (!incidence.unstabbable.empty())
        return flow.addText(noSolutionNote(incidence), 21, true);
    QStringList lines;
    for (const Axis axis : axes)
        for (const LineId line : exercise.best.lines[axis])
            lines << QString(axisName(axis) + QString(" = ") + exactly(incidence.lines[axis][line].at))
                         .replace(' ', QChar::Nbsp);
    flow.addText(QString(exercise.best.proven ? "Answer: the least cost is %1, for example with %2."
                                              : "Answer: the best known cost is %1, with %2.")
                     .arg(costText(exercise.best.cost), lines.join(", ")),
                 21, true);
    Optimum byPrices{.cost = exercise.best.cost};
    raiseLowerBound(byPrices, incidence, lp.lowerBound);
    QStringList proof{QString("The prices in the table add up to %1, and those on any one line to at most its cost. So "
                              "nothing costs less than %2.")
                          .arg(hedged(lp.value(), LpWords(lp).total()), LpWords(lp).total()),
                      roundingUpNote(*exercise.solved),
                      byPrices.proven ? "" : "To close the rest of the gap takes a search of the cases."};
    proof.removeAll("");
    flow.addText(proof.join(' '), 21);
}

void addExercise(PaperFlow& flow, const Exercise& exercise) {
    const Drawing& drawing = *exercise.drawing;
    flow.newSheet();
    flow.addHeading(exercise.title);
    if (!exercise.solved)
        flow.addText("Name: ______________________________", 21);
    flow.addText(QString(drawing.info.discrete
                             ? "1. Stab every shape with some of the given lines, at the least total weight."
                             : "1. Stab every shape with as few horizontal and vertical lines as you can.") +
                     " A line stabs a shape if it crosses or touches it; the table shows exactly what touches.\n2. "
                     "Argue that nothing cheaper can stab them all.",
                 21);
    addGridPicture(flow, exercise);
    if (exercise.solved)
        addAnswer(flow, exercise);

    const WordTable shapes = shapeTable(drawing);
    std::vector<QStringList> rows;
    for (const ShapeId id : drawing.shapes.ids()) {
        rows.push_back(shapes.row(id.index).first(3)); // The picture has numbers in place of labels.
        if (exercise.solved)
            rows.back() << LpWords(exercise.solved->lp).price(exercise.solved->lp.prices[id]);
    }
    flow.addRows(shapes.heading.first(3) + (exercise.solved ? QStringList{"price"} : QStringList()), rows);
    const WordTable lines = givenLineTable(drawing);
    flow.addRows(lines.heading, lines.rows());
}

} // namespace

std::vector<Exercise> exercisesOf(const Lecture& lecture, bool withAnswers, const Stop& stop) {
    std::vector<Exercise> exercises;
    for (const Slide& slide : taskSlidesOf(lecture)) {
        if (slide.drawing()->shapes.count() > mostShapesOnSheet || slide.drawing()->lines.count() > mostShapesOnSheet)
            throw FileError(
                QString("an exercise sheet has room for %1 shapes and as many lines").arg(mostShapesOnSheet));
        requireSolvable(*slide.drawing());
        Exercise& exercise = exercises.emplace_back(
            Exercise{titleOf(slide).isEmpty() ? QString("Exercise %1").arg(exercises.size() + 1) : titleOf(slide),
                     slide.drawing()});
        if (withAnswers) {
            exercise.solved =
                std::make_shared<const SolvedLp>(solveInstance(slide.drawing()->instance(), {.stop = stop}));
            exercise.best = findOptimum(*exercise.solved, secondsForOptimum(exercise.solved->incidence(), true), stop);
        }
    }
    if (exercises.empty())
        throw FileError("an exercise sheet needs a drawing with shapes");
    return exercises;
}

Figure sheetFigure(const QString& title, const std::vector<Exercise>& exercises, Paper paper) {
    PaperFlow flow(paper, title);
    for (const Exercise& exercise : exercises)
        addExercise(flow, exercise);
    return flow.finish();
}

} // namespace stablab
