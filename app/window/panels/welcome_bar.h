#pragma once

#include "app/model/solving/session.h"

#include <QWidget>

class QLabel;
class QPushButton;

namespace stablab {

/// In place of the lesson on a first start: the problem in two sentences, and three ways on.
class WelcomeBar : public QWidget {
public:
    struct Invitations {
        std::function<void()> tryIt;
        std::function<void()> watchIt;
        std::function<void()> drawYourOwn;
        std::function<void()> showSliders;
    };
    WelcomeBar(Session& session, const Invitations& invitations);

private:
    void refresh();

    Session& session_;
    QLabel* title_;
    QLabel* text_;
    std::array<QPushButton*, 4> buttons_{};
};

} // namespace stablab
