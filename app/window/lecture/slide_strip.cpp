#include "app/window/lecture/slide_strip.h"

#include "app/figures/export/lecture_slides.h"
#include "app/figures/scene/paint.h"
#include "app/figures/scene/typeset.h"
#include "app/window/controls/controls.h"

#include <QBoxLayout>
#include <QKeyEvent>
#include <QLineEdit>
#include <QListWidget>
#include <QToolButton>

namespace stablab {
namespace {

constexpr QSize slideIconSize(136, 86);

QIcon slideIcon(const Slide& slide, int number, Theme theme, double pixelRatio) {
    theme.scale = 0.35;
    Scene scene{{{}, slideIconSize}, theme.paper};
    const QRectF body = scene.frame.adjusted(6, 21, -6, -4);
    if (slide.showsDrawing())
        addPlot(scene, {.drawing = slide.drawing.get(), .overlays = {.labels = false}}, PictureLayout(body),
                {body, *slide.drawing}, theme);
    const TextStyle small{10, theme.softInk, Align::Left, false, TextForm::Verbatim};
    const QStringList lines =
        slide.showsDrawing()
            ? QStringList()
            : wrapped(slide.page.isEmpty() ? slide.text.left(200) : findPage(slide.page)->summary, small, body.width());
    for (int i = 0; i < std::min<qsizetype>(lines.size(), 4); ++i)
        scene.text(body.topLeft() + QPointF(0, 8 + 13 * i), lines[i], small);
    const TextStyle heading{11, theme.ink, Align::Left, true, TextForm::Verbatim};
    scene.text({5, 11}, elided(QString("%1  %2").arg(number).arg(titleOf(slide)), heading, scene.frame.width() - 10),
               heading);
    scene.box(scene.frame.adjusted(0, 0, -1, -1), {}, {theme.softInk});
    const QPixmap pixmap = QPixmap::fromImage(renderImage(scene, pixelRatio));
    QIcon icon(pixmap);
    icon.addPixmap(pixmap, QIcon::Selected); // Not tinted.
    return icon;
}

} // namespace

SlideStrip::SlideStrip(const Workspace& workspace)
    : w_(workspace), title_(labelled(new QLineEdit, "Lecture title", "The lecture's title")),
      list_(labelled(new QListWidget, "Slides", "Click a slide to edit it, and drag it to move it")) {
    title_->setPlaceholderText("Lecture title");
    list_->setIconSize(slideIconSize);
    list_->setSpacing(2);
    list_->setDragDropMode(QAbstractItemView::InternalMove);
    list_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    list_->setContextMenuPolicy(Qt::ActionsContextMenu);
    list_->installEventFilter(this);
    for (const ActionId id : {ActionId::DuplicateSlide, ActionId::DeleteSlide, ActionId::SlideUp, ActionId::SlideDown})
        list_->addAction(w_.actions[id]);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(3, 3, 3, 3);
    layout->setSpacing(3);
    layout->addWidget(title_);
    layout->addWidget(list_, 1);
    for (const auto& ids : {std::vector{ActionId::DuplicateSlide, ActionId::DeleteSlide},
                            {ActionId::AddToLecture},
                            {ActionId::AddWords},
                            {ActionId::OwnDrawing}}) {
        auto* row = new QHBoxLayout;
        layout->addLayout(row);
        for (const ActionId id : ids) {
            QToolButton* button = buttonFor(w_.actions[id], Qt::ToolButtonTextOnly);
            button->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
            row->addWidget(button);
        }
    }
    setMinimumWidth(slideIconSize.width() + 38);

    connect(title_, &QLineEdit::textEdited, this, [this](const QString& text) {
        Lecture lecture = w_.lecture.lecture();
        lecture.title = text;
        w_.lecture.apply("Edit Lecture Title", std::move(lecture), w_.lecture.current(), true);
    });
    connect(title_, &QLineEdit::editingFinished, this, [this] { title_->setCursorPosition(0); });
    connect(title_, &QLineEdit::returnPressed, this, [this] { w_.canvas.setFocus(); });
    // Not the current row, which Qt also sets when the list merely gets the focus.
    connect(list_, &QListWidget::itemSelectionChanged, this, [this] {
        if (const QList<QListWidgetItem*> chosen = list_->selectedItems(); !chosen.isEmpty())
            w_.lecture.open(list_->row(chosen.front()));
        else
            QTimer::singleShot(0, this, &SlideStrip::refresh); // A click between two slides leaves the open one open.
    });
    connect(list_->model(), &QAbstractItemModel::rowsMoved, this,
            [this](const QModelIndex&, int from, int, const QModelIndex&, int before) {
                drawn_.clear();
                QTimer::singleShot(0, this, [this, from, before] { // Once the list has finished with the drop.
                    w_.lecture.open(from);
                    w_.lecture.moveTo(before > from ? before - 1 : before);
                });
            });
    connect(&w_.lecture, &LectureDocument::changed, this, &SlideStrip::refresh);
}

void SlideStrip::changeEvent(QEvent* event) {
    if (event->type() != QEvent::PaletteChange)
        return;
    drawn_.clear();
    refresh();
}

/// In the strip, Delete means the slide and not a shape.
bool SlideStrip::eventFilter(QObject* /*watched*/, QEvent* event) {
    if ((event->type() != QEvent::ShortcutOverride && event->type() != QEvent::KeyPress) ||
        !static_cast<QKeyEvent*>(event)->matches(QKeySequence::Delete))
        return false;
    if (event->type() == QEvent::KeyPress)
        w_.lecture.remove();
    event->accept();
    return true;
}

void SlideStrip::refresh() {
    const Lecture& lecture = w_.lecture.lecture();
    const QSignalBlocker quiet(list_);
    if (title_->text() != lecture.title) {
        title_->setText(lecture.title);
        title_->setCursorPosition(0);
    }
    while (list_->count() > lecture.count())
        delete list_->item(list_->count() - 1);
    while (list_->count() < lecture.count())
        list_->addItem(new QListWidgetItem);
    drawn_.resize(lecture.slides.size());
    for (int i = 0; i < lecture.count(); ++i)
        if (const Slide& slide = lecture.slides[i]; std::exchange(drawn_[i], slide) != slide) {
            list_->item(i)->setIcon(slideIcon(slide, i + 1, themeFor(palette()), devicePixelRatioF()));
            list_->item(i)->setSizeHint(slideIconSize + QSize(8, 8));
            list_->item(i)->setData(Qt::AccessibleTextRole, QString("Slide %1: %2").arg(i + 1).arg(titleOf(slide)));
        }
    list_->setCurrentRow(w_.lecture.current(), QItemSelectionModel::ClearAndSelect);
}

} // namespace stablab
