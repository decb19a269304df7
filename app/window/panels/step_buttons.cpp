#include "app/window/panels/step_buttons.h"

#include "app/window/controls/controls.h"

#include <QComboBox>
#include <QHBoxLayout>
#include <QPushButton>
#include <QToolButton>

namespace stablab {

namespace {

QComboBox* makeSpeedBox(Player& player) {
    auto* speed = labelled(new QComboBox, "Speed", "The speed of Play and of Try All Thresholds");
    for (const double factor : {0.5, 1.0, 2.0, 4.0})
        speed->addItem(QString::number(factor) + u'×', factor);
    speed->setCurrentIndex(1);
    QObject::connect(speed, &QComboBox::currentIndexChanged, &player,
                     [&player, speed] { player.setSpeed(speed->currentData().toDouble()); });
    QObject::connect(&player, &Player::changed, speed,
                     [&player, speed] { speed->setVisible(player.playing() || player.sweeping()); });
    return speed;
}

QString nextText(const Workspace& w) {
    const Session& session = w.session;
    if (session.question() != nullptr)
        return "Show the answer";
    if (!w.stepper.frameAhead(1))
        return w.deck.isLecture() && w.deck.current() + 1 == w.deck.run().end ? "Next slide" : "Next";
    if (session.step().place.phase == Phase::Gap)
        return "Next: the proof";
    const std::vector<Step>& steps = session.lesson().steps;
    const int after = session.stepIndex() + 1;
    // A slide may leave out the step that follows in the lesson.
    const bool gapIsNext = !w.deck.isLecture() && after < std::ssize(steps) && steps[after].place.phase == Phase::Gap;
    return gapIsNext ? "Next: the optimum" : "Next";
}

} // namespace

StepButtons::StepButtons(Workspace& workspace) {
    const Actions& actions = workspace.actions;
    const auto addRow = [this](int spacing) {
        auto* row = new QHBoxLayout(widget(addWidget(new QWidget)));
        row->setContentsMargins({});
        row->setSpacing(spacing);
        return row;
    };
    QHBoxLayout* steps = addRow(8);
    auto* next = labelled(new QPushButton, "Next", actions[ActionId::Next]->toolTip());
    next->setProperty("primary", true);
    next->setFocusPolicy(Qt::TabFocus);
    connect(next, &QPushButton::clicked, actions[ActionId::Next], &QAction::trigger);
    QComboBox* speed = makeSpeedBox(workspace.player);
    QToolButton* back = buttonFor(actions[ActionId::Previous], Qt::ToolButtonIconOnly);
    steps->addWidget(back);
    steps->addWidget(next, 1);
    steps->addWidget(speed);
    steps->addWidget(buttonFor(actions[ActionId::More], Qt::ToolButtonTextOnly));
    speed->hide();

    QHBoxLayout* trial = addRow(4);
    for (const ActionId id : {ActionId::Hint, ActionId::Compare, ActionId::StartOver, ActionId::Done}) {
        QToolButton* button = buttonFor(actions[id], Qt::ToolButtonTextOnly);
        button->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
        trial->addWidget(button);
    }
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);

    connect(&workspace.session, &Session::changed, this, [this, next, back, &w = workspace] {
        setCurrentIndex(w.session.attempt() != nullptr ? 1 : 0);
        if (w.session.stale())
            return;
        next->setText(nextText(w) + "  ›");
        next->setEnabled(!w.stepper.atEnd());
        back->setEnabled(w.deck.current() > 0 || w.stepper.frameAhead(-1));
    });
}

} // namespace stablab
