#include "app/window/lecture/slide_strip.h"

#include "app/figures/export/slide_checks.h"
#include "app/window/controls/controls.h"
#include "app/window/lecture/pages_advice.h"
#include "app/window/lecture/thumbnails.h"

#include <QBoxLayout>
#include <QLineEdit>
#include <QToolButton>

namespace stablab {

SlideStrip::SlideStrip(Workspace& workspace)
    : w_(workspace), title_(labelled(new QLineEdit, "Lecture title", "The lecture's title")),
      list_(labelled(new QListWidget, "Slides", "Click a slide to edit it, and drag it to move it")) {
    title_->setPlaceholderText("Lecture title");
    list_->setIconSize({148, 86});
    list_->setSpacing(2);
    list_->setDragDropMode(QAbstractItemView::InternalMove);
    list_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    list_->setContextMenuPolicy(Qt::ActionsContextMenu);
    leaveUndoToWindow(title_);
    using enum ActionId;
    for (const ActionId id : {NewSlide, Cut, Copy, Paste, DeleteSlide, SlideUp, SlideDown})
        list_->addAction(w_.actions[id]);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(3, 3, 3, 3);
    layout->setSpacing(3);
    layout->addWidget(title_);
    layout->addWidget(new PagesAdvice(w_));
    layout->addWidget(list_, 1);
    for (const auto& ids : {std::vector{NewSlide, DeleteSlide}, {NewEmptySlide, NewWordSlide}}) {
        auto* row = new QHBoxLayout;
        layout->addLayout(row);
        for (const ActionId id : ids) {
            QToolButton* button = buttonFor(w_.actions[id], Qt::ToolButtonTextOnly);
            button->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
            row->addWidget(button);
        }
    }
    setFixedWidth(list_->iconSize().width() + 32);

    connect(title_, &QLineEdit::textEdited, this, [this](const QString& text) {
        DeckContent content = w_.deck.content();
        content.lecture.title = text;
        w_.deck.replace("Edit Lecture Title", std::move(content), Deck::Merge::WithPrevious);
    });
    connect(title_, &QLineEdit::editingFinished, this, [this] { title_->setCursorPosition(0); });
    connect(title_, &QLineEdit::returnPressed, this, [this] { w_.canvas.setFocus(); });
    // Not the current row, which Qt also sets when the list merely gets the focus.
    connect(list_, &QListWidget::itemSelectionChanged, this, [this] {
        if (const QList<QListWidgetItem*> chosen = list_->selectedItems(); !chosen.isEmpty())
            w_.deck.goTo(runs_[list_->row(chosen.front())].first);
        else
            QTimer::singleShot(0, this, &SlideStrip::refresh); // A click between two slides leaves the open one open.
    });
    connect(list_->model(), &QAbstractItemModel::rowsMoved, this,
            [this](const QModelIndex&, int from, int, const QModelIndex&, int before) {
                drawn_.clear();
                QTimer::singleShot(0, this, [this, from, before] { // Once the list has finished with the drop.
                    w_.deck.goTo(from < std::ssize(runs_) ? runs_[from].first : -1);
                    w_.deck.moveTo(before > from ? before - 1 : before);
                    refresh();
                });
            });
    connect(&w_.deck, &Deck::changed, this, &SlideStrip::refresh);
}

void SlideStrip::changeEvent(QEvent* event) {
    if (event->type() != QEvent::PaletteChange)
        return;
    drawn_.clear();
    QTimer::singleShot(0, this, &SlideStrip::refresh); // Once the list has the new colours too.
}

bool SlideStrip::listHasFocus() const {
    return window()->focusWidget() == list_;
}

void SlideStrip::refresh() {
    if (!w_.deck.isLecture())
        return;
    const Lecture& lecture = w_.deck.lecture();
    const QSignalBlocker quiet(list_);
    if (title_->text() != lecture.title) {
        title_->setText(lecture.title);
        title_->setCursorPosition(0);
    }
    runs_ = runsOf(lecture);
    while (list_->count() > std::ssize(runs_))
        delete list_->item(list_->count() - 1);
    while (list_->count() < std::ssize(runs_))
        list_->addItem(new QListWidgetItem);
    drawn_.resize(runs_.size());
    for (int i = 0; i < list_->count(); ++i) {
        const Slide slide = faceOf(lecture, runs_[i]);
        std::pair looks(slide, runs_[i].number);
        looks.first.notes.clear();
        looks.first.setView({});
        if (std::exchange(drawn_[i], looks) != looks)
            showSlideIn(*list_->item(i), slide, runs_[i].number, overflows(slide) ? "⚠ " : "");
    }
    list_->setCurrentRow(runHolding(runs_, w_.deck.current()), QItemSelectionModel::ClearAndSelect);
}

} // namespace stablab
