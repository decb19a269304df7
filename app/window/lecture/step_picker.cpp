#include "app/window/lecture/step_picker.h"

#include "app/files/phrases.h"
#include "app/window/controls/controls.h"

#include <QCheckBox>
#include <QGridLayout>
#include <QListWidget>
#include <QMenu>
#include <QScreen>
#include <QWidgetAction>

#include <numeric>

namespace stablab {

StepPicker::StepPicker(Workspace& workspace)
    : w_(workspace), list_(labelled(new QListWidget, "Slide's steps", "Tick the steps that the talk goes through")),
      asks_(labelled(new QCheckBox("Ask the audience for lines instead"), "Ask the audience",
                     "They try it, and then see the result")) {
    labelled(this, "Slide shows", "Choose the steps that the talk goes through on this slide");
    setFocusPolicy(Qt::TabFocus);
    setMinimumWidth(fontMetrics().horizontalAdvance("Shows 00 of 00 steps") + 44);
    auto* panel = new QWidget;
    auto* grid = new QGridLayout(panel);
    auto add = [&, column = 0](const QString& name, const QString& tip, const std::function<void()>& run) mutable {
        auto* button = labelled(new QPushButton(name), name, tip);
        connect(button, &QPushButton::clicked, this, run);
        grid->addWidget(button, 0, column++);
    };
    add("All", "Show every step", [this] { chooseRange(Phase::Shapes, Phase::Guarantee); });
    add("LP to Result", "Leave out the introduction and the proof", [this] { chooseRange(Phase::Lp, Phase::Result); });
    add("Only This", "Show only the step that is on the canvas", [this] { choose({w_.session.stepIndex()}); });
    grid->addWidget(list_, 1, 0, 1, 3);
    grid->addWidget(asks_, 2, 0, 1, 3);
    list_->setMinimumSize(380, std::min(440, screen()->availableSize().height() - 200));
    setMenu(new QMenu(this));
    auto* holder = new QWidgetAction(menu());
    holder->setDefaultWidget(panel);
    menu()->addAction(holder);

    connect(menu(), &QMenu::aboutToShow, this, [this] {
        fillList();
        list_->setFocus();
    });
    connect(list_, &QListWidget::currentRowChanged, &w_.session, &Session::goToStep);
    connect(list_, &QListWidget::itemChanged, this, [this] {
        std::vector<int> ticked;
        for (int row = 0; row < list_->count(); ++row)
            if (list_->item(row)->checkState() == Qt::Checked)
                ticked.push_back(row);
        choose(ticked);
    });
    connect(asks_, &QCheckBox::clicked, this, [this](bool on) {
        w_.deck.editSlide(
            "Change What the Slide Shows",
            [&](Slide& slide) { slide.as<DrawingSlide>()->script.show = on ? Script::Show::Try : Script::Show::Steps; },
            Deck::Merge::No);
        fillList();
    });
    connect(&w_.deck, &Deck::changed, this, &StepPicker::refresh);
    connect(&w_.session, &Session::changed, this, &StepPicker::refresh);
}

void StepPicker::chooseRange(Phase first, Phase last) {
    const Lesson& lesson = w_.session.lesson();
    std::vector<int> steps(lesson.indexOf({last}) - lesson.indexOf({first}) + 1);
    std::iota(steps.begin(), steps.end(), lesson.indexOf({first}));
    choose(steps);
}

void StepPicker::choose(const std::vector<int>& steps) {
    if (const Lesson lesson = w_.session.lesson();
        !steps.empty() && !w_.session.stale() && steps.back() < std::ssize(lesson.steps))
        w_.deck.editSlide(
            "Change What the Slide Shows", [&](Slide& slide) { showOnly(slide, lesson, steps); }, Deck::Merge::No);
    fillList();
}

void StepPicker::fillList() {
    const Slide& slide = w_.deck.slide();
    const Lesson& lesson = w_.session.lesson();
    const std::vector<Frame> frames = framesOf(slide, lesson);
    const QSignalBlocker quiet(list_);
    while (list_->count() > std::ssize(lesson.steps))
        delete list_->item(list_->count() - 1);
    for (int row = 0; row < std::ssize(lesson.steps); ++row) {
        if (row == list_->count())
            list_->addItem(new QListWidgetItem);
        list_->item(row)->setText(lesson.steps[row].title);
        list_->item(row)->setCheckState(std::ranges::count(frames, Frame{row}) > 0 ? Qt::Checked : Qt::Unchecked);
    }
    list_->setCurrentRow(w_.session.stepIndex());
    list_->setEnabled(slide.script().show != Script::Show::Try);
    asks_->setChecked(slide.script().show == Script::Show::Try);
}

void StepPicker::refresh() {
    const Slide& slide = w_.deck.slide();
    setVisible(slide.showsDrawing());
    if (!w_.deck.isLecture() || !slide.showsDrawing() || w_.session.stale())
        return;
    const std::size_t shown = framesOf(slide, w_.session.lesson()).size();
    const std::size_t all = w_.session.lesson().steps.size();
    const QString shows = slide.script().show == Script::Show::Try ? "Asks the audience"
                          : shown == all                           ? "Shows every step"
                                         : QString("Shows %1 of %2 steps").arg(shown).arg(all);
    setText(slide.variants().empty() ? shows : shows + " · " + counted(std::ssize(slide.variants()), "variant"));
}

} // namespace stablab
