#include "app/window/panels/welcome_bar.h"

#include "app/files/phrases.h"
#include "app/window/controls/controls.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPushButton>

namespace stablab {

WelcomeBar::WelcomeBar(Session& session, const Invitations& invitations)
    : session_(session), title_(plainLabel()), text_(plainLabel()) {
    QFont large = font();
    large.setPixelSize(18);
    setFont(large);
    large.setPixelSize(24);
    large.setBold(true);
    title_->setFont(large);
    title_->setObjectName("Welcome");
    auto* row = new QHBoxLayout;
    const auto add = [&](const QString& name, const QString& tip, const std::function<void()>& run) {
        auto* button = labelled(new QPushButton(name), name, tip);
        button->setMinimumSize(170, 42);
        connect(button, &QPushButton::clicked, this, run);
        row->addWidget(button);
        return button;
    };
    row->addStretch();
    buttons_ = {
        add("Try It", "Place the lines yourself", invitations.tryIt),
        add("Watch It", "See step by step how the program finds its lines", invitations.watchIt),
        add("Draw Your Own", "Start an empty drawing", invitations.drawYourOwn),
        add("Show Sliders", "See the LP's values, and the thresholds that round them", invitations.showSliders)};
    row->addStretch();
    auto* layout = new QVBoxLayout(this);
    for (QLabel* label : {title_, text_}) {
        label->setAlignment(Qt::AlignCenter);
        layout->addWidget(label);
    }
    layout->addLayout(row);
    connect(&session, &Session::changed, this, &WelcomeBar::refresh);
    hide();
}

void WelcomeBar::refresh() {
    if (!session_.welcoming() || session_.stale())
        return;
    const bool drawing = session_.welcome() == Session::Welcome::Drawing;
    const int shapes = session_.solved()->incidence().spans.count();
    const LineSet& lines = session_.rounding()->lines;
    const QString stabbed = counted(shapes - std::ssize(session_.solved()->incidence().unstabbable), "shape");
    title_->setText(!drawing      ? "How few lines can stab every shape?"
                    : shapes == 0 ? "Drag to draw a segment"
                                  : byCount(std::ssize(lines.x) + std::ssize(lines.y), "%n line stabs your %1",
                                            "%n lines stab your %1")
                                        .arg(stabbed));
    text_->setText(drawing ? "The lines follow as you draw. The toolbar has squares and rectangles too."
                           : "A line is horizontal or vertical, and stabs each shape that it crosses or touches.");
    buttons_[0]->setEnabled(shapes > 0);
    buttons_[1]->setEnabled(shapes > 0);
    buttons_[2]->setVisible(!drawing);
    buttons_[3]->setVisible(drawing);
    buttons_[3]->setEnabled(shapes > 0);
}

} // namespace stablab
