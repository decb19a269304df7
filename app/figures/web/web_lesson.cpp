#include "app/figures/web/web_lesson.h"

#include "app/figures/drawing/cost_plot.h"
#include "app/figures/scene/plot.h"
#include "app/figures/web/web_picture.h"
#include "app/files/phrases.h"
#include "app/jobs/await_optimum.h"
#include "app/teaching/choosing.h"
#include "app/teaching/explain.h"
#include "app/teaching/formula.h"
#include "app/teaching/frames.h"
#include "app/teaching/method_wording.h"
#include "app/teaching/quiz.h"
#include "app/teaching/score.h"

namespace stablab {
namespace {

constexpr QRectF costPlotFrame(0, 0, 330, 270);

QJsonArray cutsJson(const Cells& cells) {
    QJsonArray cuts;
    for (int cell = 0; cell + 1 < cells.count(); ++cell)
        cuts.append(cells.high(cell) + tie);
    return cuts;
}

class LessonWriter {
public:
    LessonWriter(const Slide& slide, const Resolved& saved, WebParts& parts, const Stop& stop)
        : slide_(slide), frame_(*slide.drawing(), WebFrame::Use::Lesson), parts_(parts), stop_(stop), saved_(saved),
          solved_(*saved.solved), incidence_(solved_.incidence()), captions_(slide),
          optimum_(saved.optimum ? saved.optimum
                                 : std::make_shared<const Optimum>(
                                       findOptimum(solved_, secondsForOptimum(incidence_, false), stop))) {
        captions_.bindTo(saved.marks());
    }

    QJsonObject write() {
        QJsonArray methods;
        for (const Method* method : allMethods())
            if (method->appliesTo(incidence_.kind))
                methods.append(methodJson(*method));
        return {{"methods", methods},
                {"method", nameOf(*saved_.rounding.method)},
                {"targets", targetsJson()},
                {"numbers", parts_.scene(frame_.numbersOf(*slide_.drawing()))},
                {"shapes", parts_.words(shapeTable(*slide_.drawing(), &solved_))},
                {"values", parts_.words(valueTable(solved_))},
                {"plotBox", boxJson(Plot::innerOf(costPlotFrame, frame_.theme))}};
    }

private:
    /// Lists what the reader can point at: the shapes, and then the candidate lines of each axis.
    QJsonArray targetsJson() const {
        QJsonArray targets;
        for (const ShapeId shape : incidence_.spans.ids())
            targets.append(QJsonObject{{"name", shapeName(shape)},
                                       {"line", false},
                                       {"box", boxJson(frame_.viewport.toPixels(solved_.instance().shapes[shape]))}});
        for (const Axis axis : axes)
            for (const Line& line : incidence_.lines[axis]) {
                const double pixel = frame_.viewport.toPixel(axis, line.at.toDouble());
                const QRectF along(orientedPoint(axis, pixel, frame_.layout.zero[axis]),
                                   orientedPoint(axis, pixel, frame_.layout.farEdge[axis]));
                targets.append(
                    QJsonObject{{"name", byAxis(axis, "vertical at %1", "horizontal at %1").arg(placeText(line.at))},
                                {"line", true},
                                {"box", boxJson(along.normalized())}});
            }
        return targets;
    }

    int targetOf(const Choice& choice) const {
        if (choice.line)
            return incidence_.spans.count() + (choice.line->axis == Axis::Y ? incidence_.lines.x.count() : 0) +
                   choice.line->id.index;
        return choice.shape ? choice.shape->index : -1;
    }

    QJsonObject methodJson(const Method& method) {
        const Freedom freedom = method.freedom(incidence_.kind);
        const Relaxation relaxation = solved_.relaxation();
        std::vector<Thresholds> wanted{roundingFor(solved_, method).tau};
        if (&method == saved_.rounding.method &&
            (saved_.rounding.tau.x != wanted[0].x || saved_.rounding.tau.y != wanted[0].y))
            wanted.push_back(saved_.rounding.tau);
        // The size of an outcome grows with the drawing.
        const int most = std::min(200, 8000 / (incidence_.spans.count() + slide_.drawing()->lines.count() / 4 + 10));
        const OutcomeSpread spread = spreadOutcomes(method, relaxation, wanted, most);
        const auto map = std::make_shared<const CostMap>(mapCosts(method, relaxation));
        QJsonArray outcomes;
        for (const Thresholds tau : spread.thresholds) {
            RoundingChoices choices{.method = nameOf(method), .prune = slide_.view().prune};
            if (!outcomes.isEmpty()) { // The first outcome is the best, which needs no thresholds.
                choices.tau = {tau.x, tau.y};
                choices.link = Link::Off;
            }
            if (!stop_.due())
                outcomes.append(outcomeJson(resolve(choices, captions_, saved_.solved, optimum_, map), wanted[0]));
        }
        constexpr int drawCount = 100;
        QJsonArray draws;
        for (int i = 0; i < drawCount && freedom != Freedom::None; ++i) {
            const Thresholds tau = drawnThresholds(slide_.view(), method, incidence_.kind, (i + 0.5) / drawCount);
            draws.append(QJsonArray{std::round(1e4 * tau.x) / 1e4, std::round(1e4 * tau.y) / 1e4});
        }
        const auto cuts = [&](auto cellsFor) {
            return QJsonArray{cutsJson(cellsFor(method, relaxation, Axis::X)),
                              cutsJson(cellsFor(method, relaxation, Axis::Y))};
        };
        return {{"name", nameOf(method)},
                {"title", wordingOf(method).title},
                {"uses", QJsonArray{uses(freedom, Axis::X), uses(freedom, Axis::Y)}},
                {"complementary", freedom == Freedom::Complementary},
                {"cuts", cuts(cellsOf)},
                {"linkedCuts", cuts(linkedCellsOf)},
                {"draws", draws},
                {"saved", static_cast<int>(wanted.size()) - 1},
                {"complete", spread.complete},
                {"outcomes", outcomes}};
    }

    QJsonObject outcomeJson(const Resolved& answer, Thresholds best) {
        const Rounding& rounding = answer.rounding;
        const Method& method = answer.method();
        const Lesson& lesson = answer.lesson;
        std::vector<Frame> frames = framesOf(slide_, lesson);
        std::erase_if(frames, std::mem_fn(&Frame::asks)); // The page has the task once, for all outcomes.
        QJsonArray steps;
        StoredScene previous;
        for (const Frame frame : frames)
            steps.append(stepJson(answer, frames, frame.step, previous));

        const bool linked = obeysLink(method, rounding.tau);
        const CostPlot plot{*answer.costs,
                            method,
                            method.freedom(incidence_.kind),
                            linked,
                            rounding.tau,
                            rounding.costBeforePruning,
                            best,
                            solved_.lp.lowerBound};
        Scene scene{.frame = costPlotFrame, .smallestType = frame_.theme.smallestType};
        if (plot.freedom != Freedom::None && !incidence_.spans.empty())
            plot.addTo(scene, scene.frame, frame_.theme);
        return {{"tau", QJsonArray{rounding.tau.x, rounding.tau.y}},
                {"linked", linked},
                {"steps", steps},
                {"code", parts_.list(lesson.code)},
                {"cost", QString::number(rounding.cost, 'g', 12)},
                {"score", parts_.list(scoreOf(answer))},
                {"lines", parts_.list(linesOf(rounding))},
                {"cards", parts_.table(cardsOf(rounding))},
                {"plot", parts_.scene(scene)},
                {"plotAxis", plot.curveAxis() ? (*plot.curveAxis() == Axis::X ? 0 : 1) : -1}};
    }

    /// Returns the text that precedes the cost, and the text that follows it.
    QStringList scoreOf(const Resolved& answer) const {
        const Rounding& rounding = answer.rounding;
        if (const QString note = noSolutionNote(incidence_); !note.isEmpty())
            return {note + " The other shapes cost ", ""};
        const ScoreWords words(answer.score(), solved_.lp);
        const QString before =
            QString("With fractions (LP): %1. ").arg(words.lp) +
            (optimum_->proven ? QString(isWeighted(incidence_) ? "Cheapest possible: %1. " : "Fewest possible: %1. ")
                                    .arg(words.optimum)
                              : "") +
            "This rounding: ";
        if (!rounding.missed.empty())
            return {before,
                    byCount(std::ssize(rounding.missed), ", but it misses %n shape.", ", but it misses %n shapes.")};
        return {before, QString(". Proven at most: %1.").arg(words.bound)};
    }

    QStringList linesOf(const Rounding& rounding) const {
        QStringList names;
        for (const Axis axis : axes)
            for (const LineId line : rounding.lines[axis])
                names << lineName(axis, incidence_.lines[axis][line].at);
        return names;
    }

    /// Returns the explanation card of each target, in the order of `targetsJson`.
    std::vector<QStringList> cardsOf(const Rounding& rounding) const {
        std::vector<QStringList> cards;
        for (const ShapeId shape : incidence_.spans.ids())
            cards.push_back(explainShape(solved_, rounding, shape));
        for (const Axis axis : axes)
            for (const LineId line : incidence_.lines[axis].ids())
                cards.push_back(explainLine(solved_, rounding, {axis, line}));
        return cards;
    }

    WebFrame::Scenes scenesOf(const Resolved& answer, const Reveal& reveal) {
        Picture picture = pictureOf(*slide_.drawing(), &answer, slide_.view().overlays);
        picture.reveal = reveal;
        return frame_.scenesOf(picture, parts_);
    }

    /// Renders a picture for each combination of knob positions, with the first knob varying fastest.
    QJsonObject knobsJson(const Resolved& answer, Reveal reveal, const ChartControls& controls) {
        const Rounding& rounding = answer.rounding;
        const std::pair key(rounding.method, reveal.chart);
        if (sharedKnobs_.contains(key))
            return sharedKnobs_[key];
        // If each outcome needs its own pictures, all but the saved outcome get half as many knob positions.
        const bool coarse = !ignoresThresholds(reveal.chart) && rounding.lines != saved_.rounding.lines;
        QJsonArray knobs;
        std::vector<int> counts;
        int total = 1;
        for (Knob& knob : reveal.knobs) {
            knob.step *= coarse ? 2 : 1;
            counts.push_back(qRound((knob.high - knob.low) / knob.step) + (knob.wraps ? 0 : 1));
            total *= counts.back();
            QStringList values;
            for (int place = 0; place < counts.back(); ++place)
                values << (knob.name.startsWith(u'τ') ? decimal(knob.low + place * knob.step, 2)
                                                      : "shifted by " + decimal(place * knob.step, 3));
            knobs.append(QJsonObject{{"name", knob.name},
                                     {"values", parts_.list(values)},
                                     {"count", counts.back()},
                                     {"start", qRound((knob.value - knob.low) / knob.step)},
                                     {"wraps", knob.wraps}});
        }
        QList<int> pictures;
        for (int place = 0; place < total; ++place) {
            for (int index = 0, rest = place; Knob & knob : reveal.knobs) {
                knob.value = knob.low + knob.step * (rest % counts[index]);
                rest /= counts[index++];
            }
            pictures << scenesOf(answer, reveal).picture.id;
        }
        QJsonArray grips; // A grip that moves with its knob is left out.
        for (const ChartControls::Grip& grip : controls.grips)
            if (coordinate(grip.area.bottomRight() - grip.area.topLeft(), grip.along) >=
                std::abs(grip.pixelsPerUnit) * reveal.knobs[grip.knob].step * 4)
                grips.append(
                    QJsonObject{{"box", boxJson(grip.area)},
                                {"knob", grip.knob},
                                {"upright", grip.along == Axis::Y},
                                {"pitch", std::round(10 * grip.pixelsPerUnit * reveal.knobs[grip.knob].step) / 10}});
        const QJsonObject json{{"knobs", knobs}, {"grips", grips}, {"pictures", parts_.numbers(pictures)}};
        return ignoresThresholds(reveal.chart) ? sharedKnobs_[key] = json : json;
    }

    /// An inequality of the proof's chain links to its step only if the page includes that step.
    QJsonArray chainJson(const Lesson& lesson, const std::vector<Frame>& frames, const Reveal& reveal,
                         const ChartControls& controls) {
        QJsonArray chain;
        auto link = controls.links.begin();
        for (std::size_t index = 1; index < reveal.chain.size(); ++index) {
            const Inequality& line = reveal.chain[index];
            QJsonObject json{{"text", parts_.text(withoutTints(line.relation) + ": " + line.reason)}};
            if (link != controls.links.end() && link->second == line.step) {
                if (std::ranges::count(frames, Frame{lesson.indexOf(line.step)}) > 0)
                    json["link"] = QJsonObject{
                        {"box", boxJson(link->first)}, {"phase", nameOf(line.step.phase)}, {"index", line.step.index}};
                ++link;
            }
            chain.append(json);
        }
        return chain;
    }

    /// `previous` is the picture of the step before it on the page, and becomes this step's.
    int stepJson(const Resolved& answer, const std::vector<Frame>& frames, int index, StoredScene& previous) {
        const Lesson& lesson = answer.lesson;
        const Step& step = lesson.steps[index];
        const std::optional<Question> question =
            previous.id >= 0 ? questionFor(solved_, answer.rounding, lesson, index) : std::nullopt;
        const WebFrame::Scenes scenes = scenesOf(answer, step.reveal);
        const int motion = parts_.transition(std::exchange(previous, scenes.picture), scenes.picture);
        return parts_.step(
            {{"phase", nameOf(step.place.phase)},
             {"index", step.place.index},
             {"title", parts_.text(step.title)},
             {"caption", parts_.text(step.caption)},
             {"own", step.ownCaption},
             {"formula", parts_.list(step.formula)},
             {"more", parts_.text(step.more)},
             {"table", parts_.table(step.table)},
             {"line", step.codeLine},
             {"scenes", scenes.toJson()},
             {"motion", motion},
             {"drag", step.reveal.knobs.empty() ? QJsonValue() : knobsJson(answer, step.reveal, scenes.controls)},
             {"chain", chainJson(lesson, frames, step.reveal, scenes.controls)},
             {"shows", step.reveal.finished || step.reveal.optimum ? 3
                       : step.reveal.rules                         ? 2
                       : step.reveal.values                        ? 1
                                                                   : 0},
             {"question", question ? questionJson(answer, *question) : -1}});
    }

    int questionJson(const Resolved& answer, const Question& question) {
        QJsonArray choices;
        for (const Choice& choice : question.choices)
            choices.append(QJsonObject{
                {"target", targetOf(choice)},
                {"label", parts_.text(choice.label)},
                {"right", choice.right},
                {"ifLast", parts_.text(verdictOn(choice, true))},
                {"ifMoreWanted",
                 parts_.text(verdictOn(choice, std::ranges::count_if(question.choices, &Choice::right) == 1))}});
        return parts_.question({{"prompt", parts_.text(question.prompt)},
                                {"scenes", scenesOf(answer, question.reveal).toJson()},
                                {"choices", choices}});
    }

    const Slide& slide_;
    const WebFrame frame_;
    WebParts& parts_;
    const Stop& stop_;
    const Resolved& saved_;
    const SolvedLp& solved_;
    const Incidence& incidence_;
    Captions captions_;
    std::shared_ptr<const Optimum> optimum_;
    std::map<std::pair<const Method*, Chart>, QJsonObject> sharedKnobs_;
};

} // namespace

QJsonObject lessonJson(const Slide& slide, const Resolved& saved, WebParts& parts, const Stop& stop) {
    return LessonWriter(slide, saved, parts, stop).write();
}

} // namespace stablab
