#include "app/window/panels/question_buttons.h"

#include "app/window/controls/controls.h"
#include "app/window/controls/keyboard.h"

#include <QGridLayout>
#include <QPushButton>

namespace stablab {

QuestionButtons::QuestionButtons(Session& session) : session_(session) {
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins({});
    grid->setSpacing(4);
    const auto add = [&](const QString& name, const QString& tip) {
        auto* button = labelled(new QPushButton(name), name, tip);
        button->setFocusPolicy(Qt::TabFocus);
        grid->addWidget(button, grid->count() / 2, grid->count() % 2);
        return button;
    };
    for (auto& entry : buttons_) {
        entry.first = add("Answer", "Give this answer. N and Enter reach it too");
        connect(entry.first, &QPushButton::clicked, this, [this, &entry] {
            if (session_.question() != nullptr)
                session_.pick(entry.second);
        });
    }
    connect(add("Skip", QString("Show the answer (%1)").arg(keyName("PgDown"))), &QPushButton::clicked, this,
            [this] { session_.goToStep(session_.stepIndex() + 1); });
    connect(&session, &Session::changed, this, &QuestionButtons::refresh);
    hide();
}

void QuestionButtons::refresh() {
    const Question* question = session_.question();
    setVisible(question != nullptr);
    int choice = 0;
    for (auto& [button, index] : buttons_) {
        const int count = question != nullptr ? static_cast<int>(question->choices.size()) : 0;
        while (choice < count && question->choices[choice].label.isEmpty())
            ++choice;
        button->setVisible(choice < count);
        if (choice >= count)
            continue;
        index = choice++;
        button->setText(question->choices[index].label);
        button->setAccessibleName(button->text());
        button->setDown(session_.progress().quiz.cursor() == index);
    }
}

} // namespace stablab
