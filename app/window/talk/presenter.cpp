#include "app/window/talk/presenter.h"

#include "app/files/phrases.h"
#include "app/files/slide_runs.h"
#include "app/window/controls/controls.h"

#include <QBoxLayout>
#include <QGridLayout>
#include <QLabel>
#include <QPushButton>

namespace stablab {

Presenter::Presenter(Workspace& workspace) : QFrame(&workspace.window), w_(workspace), text_(plainLabel()) {
    auto* keep = labelled(new QPushButton("Keep the Changes"), "Keep the changes",
                          "Apply what you changed in the talk, as one undo step");
    auto* drop =
        labelled(new QPushButton("Discard the Changes"), "Discard the changes", "Leave everything as you prepared it");
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins(8, 0, 8, 8);
    grid->addWidget(text_, 0, 0, 1, 2);
    grid->addWidget(keep, 1, 0);
    grid->addWidget(drop, 1, 1);
    keep->setProperty("primary", true);
    hide();
    connect(keep, &QPushButton::clicked, this, &Presenter::keepChanges);
    connect(drop, &QPushButton::clicked, this, &Presenter::dropChanges);
    connect(&w_.deck, &Deck::changed, this, [this] {
        if (w_.deck.history().count() == 0 && w_.deck.version() != presented_) // Another file has been opened.
            changes_ = {};
        changes_.follow(w_.deck.content());
        showOffer();
    });

    const auto fromTheStart = [this] {
        w_.commitPendingEdits();
        const DeckContent& content = w_.deck.content();
        start({content, 0, viewOnArrival(content.slideForLecture(0), 1)}, stateToResume());
    };
    w_.actions.add(ActionId::Present, fromTheStart)->setAutoRepeat(false);
    w_.actions
        .add(ActionId::PresentHere,
             [this] {
                 w_.commitPendingEdits();
                 start({w_.deck.content(), w_.deck.current(), w_.view()}, {});
             })
        ->setAutoRepeat(false);
}

std::optional<TalkState> Presenter::stateToResume() const {
    if (!left_ || w_.deck.version().lineage != presented_.lineage || left_->slide >= w_.deck.lecture().count())
        return std::nullopt;
    TalkState state = *left_;
    state.content = changes_.appliedTo(w_.deck.content());
    const Slide slide = state.content.slideForLecture(state.slide);
    state.view = w_.deck.version() == presented_ ? state.view.withChoicesOf(slide.view()) : viewOnArrival(slide, 1);
    return state;
}

void Presenter::start(const TalkState& first, std::optional<TalkState> left) {
    if (talk_)
        return;

    presented_ = w_.deck.version();
    talk_ = std::make_unique<Talk>(&w_, first, std::move(left));
    connect(talk_.get(), &Talk::ended, this, &Presenter::end);
    for (QWidget* other : w_.window.findChildren<QWidget*>(Qt::FindDirectChildrenOnly))
        if (other->isWindow()) // The Analysis window, for one, could edit the deck during the talk.
            other->hide();
    w_.window.hide();
}

void Presenter::end() {
    const TalkState state = talk_->state();
    left_ = talk_->underWay() ? std::optional(state) : std::nullopt;
    if (talk_->resumed()) // A resumed talk already contains the earlier changes, or has reset them.
        changes_.clearOffer();
    talk_.release()->deleteLater(); // The talk is still handling the key that closed it.
    if (w_.deck.version() == presented_) {
        changes_.add(w_.deck.content(), state.content);
        w_.deck.goTo(state.slide);
        // The audience may still see the screen, so the editor shows the step at which the talk stopped.
        ViewState view = w_.deck.isLecture() ? state.view.withChoicesOf(w_.deck.view()) : state.view;
        view.region = w_.deck.view().region;
        w_.showView(view);
    }
    showOffer();
    emit ending();
    w_.window.show();
    w_.window.activateWindow();
}

void Presenter::showOffer() {
    QStringList slides;
    for (const int index : changes_.changedSlides())
        slides << (w_.deck.isLecture() ? slideName(w_.deck.lecture(), index) : "the drawing");
    text_->setText(QString("You changed %1 during the talk. Those changes are not applied yet.")
                       .arg(QLocale(QLocale::English).createSeparatedList(slides)));
    setVisible(!slides.isEmpty());
    if (isVisible()) // The panel would squeeze the label to two lines.
        text_->setMinimumHeight(text_->heightForWidth(parentWidget()->width() - qRound(40 * zoomOf(*this))));
}

void Presenter::keepChanges() {
    DeckContent changed = changes_.appliedTo(w_.deck.content());
    dropChanges();
    w_.deck.replace("Keep Live Changes", std::move(changed));
}

void Presenter::dropChanges() {
    changes_.clearOffer();
    showOffer();
}

bool Presenter::settleChanges() {
    if (changes_.changedSlides().empty())
        return true;
    QMessageBox box(QMessageBox::Question, "StabLab",
                    text_->text() + "\n\nKeep what you changed in the talk, and so replace what you prepared?",
                    QMessageBox::Cancel, &w_.window);
    const QPushButton* keep = box.addButton("&Keep the Changes", QMessageBox::AcceptRole);
    box.addButton("&Discard the Changes", QMessageBox::DestructiveRole);
    box.setDefaultButton(QMessageBox::Cancel); // Either choice loses something.
    if (box.exec() == QMessageBox::Cancel)
        return false;
    box.clickedButton() == keep ? keepChanges() : dropChanges();
    return true;
}

} // namespace stablab
