#pragma once

#include "app/model/solving/session.h"

#include <QWidget>

class QPushButton;

namespace stablab {

/// The open question's choices that are not in the picture, and Skip. It is hidden while no question is open.
class QuestionButtons : public QWidget {
public:
    explicit QuestionButtons(Session& session);

private:
    void refresh();

    Session& session_;
    /// As many as any question needs, each with the choice that it stands for.
    std::array<std::pair<QPushButton*, int>, 4> buttons_{};
};

} // namespace stablab
