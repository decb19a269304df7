#include "app/window/talk/presenter.h"

#include "app/files/phrases.h"
#include "app/window/controls/controls.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPushButton>

namespace stablab {

Presenter::Presenter(Workspace& workspace) : QFrame(&workspace.window), w_(workspace), text_(plainLabel()) {
    setFrameShape(QFrame::StyledPanel);
    setBackgroundRole(QPalette::Base);
    setAutoFillBackground(true);
    auto* keep = labelled(new QPushButton("Keep the Changes"), "Keep the changes", "Put them in, as one undo step");
    auto* drop = labelled(new QPushButton("Drop Them"), "Drop the changes", "Leave all as it was prepared");
    auto* row = new QHBoxLayout(this);
    row->addWidget(text_, 1);
    row->addWidget(keep);
    row->addWidget(drop);
    hide();
    connect(keep, &QPushButton::clicked, this,
            [this] { w_.deck.replace("Keep Live Changes", withLiveChanges(last_->content)); });
    connect(drop, &QPushButton::clicked, this, [this] {
        last_->content = w_.deck.content();
        last_->view = last_->view.withChoicesOf(last_->content.lecture.slides[last_->slide].view);
        hide();
    });
    connect(&w_.deck, &Deck::changed, this, [this] {
        if (w_.deck.version() != presented_) // The slides may no longer be those that were changed.
            hide();
    });

    const auto fromTheStart = [this] {
        const DeckContent& content = w_.deck.content();
        start({content, 0, viewOnArrival(content.slideForLecture(0), 1)}, stateToResume());
    };
    w_.actions.add(ActionId::Present, fromTheStart)->setAutoRepeat(false);
    w_.actions.add(ActionId::PresentHere,
                   [this] {
                       start({w_.deck.content(), w_.deck.current(), w_.view()}, {});
                   })
        ->setAutoRepeat(false);
}

std::optional<TalkState> Presenter::stateToResume() const {
    if (!lastWasUnderWay_ || w_.deck.version().lineage != presented_.lineage ||
        last_->slide >= w_.deck.lecture().count())
        return std::nullopt;
    if (w_.deck.version() == presented_)
        return last_;
    return TalkState{w_.deck.content(), last_->slide, viewOnArrival(w_.deck.content().slideForLecture(last_->slide), 1),
                     last_->began};
}

void Presenter::start(const TalkState& first, std::optional<TalkState> left) {
    if (talk_)
        return;
    w_.document.interrupt();
    w_.player.setPlaying(false);
    w_.player.setSweeping(false);
    presented_ = w_.deck.version();
    talk_ = std::make_unique<Talk>(w_, first, std::move(left));
    connect(talk_.get(), &Talk::ended, this, &Presenter::end);
    for (QWidget* other : w_.window.findChildren<QWidget*>(Qt::FindDirectChildrenOnly))
        if (other->isWindow()) // Such as the Analysis window, which could edit.
            other->hide();
    w_.window.hide();
}

void Presenter::end() {
    last_ = talk_->state();
    lastWasUnderWay_ = talk_->underWay();
    talk_.release()->deleteLater(); // It is handling the key.
    int changed = 0;
    if (w_.deck.version() == presented_) {
        const Lecture kept = withLiveChanges(last_->content).lecture;
        for (int index = 0; index < kept.count(); ++index)
            changed += kept.slides[index] != w_.deck.lecture().slides[index] ? 1 : 0;
        w_.deck.goTo(last_->slide);
        // The room may still be looking, so the step stays the one that it has seen.
        ViewState view = w_.deck.isLecture() ? last_->view.withChoicesOf(w_.deck.view()) : last_->view;
        view.region = w_.deck.view().region;
        w_.showView(view);
    }
    text_->setText(w_.deck.isLecture() ? byCount(changed, "You changed %n slide during the talk.",
                                                 "You changed %n slides during the talk.")
                                       : "You changed the drawing during the talk.");
    setVisible(changed > 0);
    emit ending();
    w_.window.show();
    w_.window.activateWindow();
}

DeckContent Presenter::withLiveChanges(const DeckContent& live) const {
    DeckContent content = w_.deck.content();
    for (int index = 0; index < content.lecture.count(); ++index) {
        Slide& slide = content.lecture.slides[index];
        const Slide& changed = live.lecture.slides[index];
        if (slide.drawing != changed.drawing && *slide.drawing != *changed.drawing)
            slide.drawing = changed.drawing;
        slide.settings = changed.settings;
        if (w_.deck.isLecture())
            slide.view = slide.view.withChoicesOf(changed.view);
    }
    return content;
}

} // namespace stablab
