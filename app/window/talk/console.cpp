#include "app/window/talk/console.h"

#include "app/figures/scene/paint.h"
#include "app/window/controls/controls.h"
#include "app/window/talk/mirror.h"

#include <QGridLayout>
#include <QLabel>
#include <QPlainTextEdit>

namespace stablab {

Console::Console(const Workspace& workspace, const QDateTime& began, const QString& keys)
    : w_(workspace), began_(began), next_(new QLabel), time_(plainLabel()),
      notes_(labelled(new QPlainTextEdit, "Notes on the console", "The speaker's notes for this slide")) {
    setWindowTitle("StabLab Speaker's Console");
    setObjectName("Console");
    setAttribute(Qt::WA_QuitOnClose, false);
    addActions(w_.window.actions());
    QFont large = font();
    large.setPixelSize(22);
    notes_->setFont(large);
    notes_->setReadOnly(true);
    notes_->setFocusPolicy(Qt::NoFocus);
    large.setBold(true);
    time_->setFont(large);
    time_->setObjectName("Clock");
    auto* mirror = new Mirror(w_.window);
    next_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    next_->setAlignment(Qt::AlignTop | Qt::AlignLeft);
    auto* grid = new QGridLayout(this);
    grid->addWidget(time_, 0, 0);
    grid->addWidget(plainLabel("Next"), 0, 1, Qt::AlignBottom);
    grid->addWidget(mirror, 1, 0, 2, 1);
    grid->addWidget(next_, 1, 1);
    grid->addWidget(notes_, 2, 1, 2, 1);
    grid->addWidget(plainLabel("Point, drag and draw on this picture as on the projector's.\n" +
                               QString(keys).replace('\n', "  ·  ")),
                    3, 0);
    grid->setRowStretch(1, 2);
    grid->setRowStretch(2, 3);
    grid->setColumnStretch(0, 2);
    grid->setColumnStretch(1, 1);
    mirror->setFocus();
    connect(&w_.deck, &Deck::slideReplaced, this, &Console::showSlide);
    connect(&w_.session, &Session::changed, this, [this] { nextIsOld_ = true; });
    connect(&ticker_, &QTimer::timeout, this, &Console::tick);
    ticker_.start(300);
    showSlide();
}

void Console::showSlide() {
    const Lecture& lecture = w_.deck.lecture();
    QStringList notes; // What was noted on an overlay stays in view for the rest of its frame.
    for (int index = w_.deck.current(); index >= w_.deck.run().first; --index)
        if (const QString& own = lecture.slides[index].notes; !notes.join('\n').contains(own))
            notes << own;
    notes_->setPlainText(notes.join("\n\n"));
    following_.reset();
    nextIsOld_ = true;
    job_.cancel();
    if (w_.deck.current() + 1 < lecture.count())
        job_.start([this, slide = lecture.slides[w_.deck.current() + 1]](const LatestJob::Handle& job) {
            job.post([this, worked = std::make_shared<WorkedSlide>(slide, job.stop)] {
                worked->lesson.steps.resize(1);
                following_ = worked;
                nextIsOld_ = true;
            });
        });
}

Scene Console::nextScene() const {
    const Session& session = w_.session;
    if (const std::optional<Frame> frame = w_.stepper.frameAhead(1)) {
        const Picture picture =
            pictureOf(*w_.document.shown(), session.answer().get(), w_.deck.slide().view().overlays);
        return lessonFigure(picture, {{session.lesson().steps[frame->step]}, session.lesson().code}).pages.front();
    }
    if (following_)
        return scenesOf(*following_).front();
    return scenesOf(WorkedSlide({.title = w_.deck.current() + 1 == w_.deck.lecture().count() ? "The end" : "…"}))
        .front();
}

void Console::tick() {
    time_->setText(QString("%1 gone   ·   %2   ·   %3")
                       .arg(QTime(0, 0)
                                .addMSecs(static_cast<int>(began_.msecsTo(QDateTime::currentDateTimeUtc())))
                                .toString("H:mm:ss"),
                            QTime::currentTime().toString("H:mm"))
                       .arg(placeOfSlide(w_.deck.lecture(), w_.deck.current())));
    if (!std::exchange(nextIsOld_, false))
        return;
    QImage image = renderImage(nextScene(), 1).scaled(next_->size(), Qt::KeepAspectRatio, Qt::SmoothTransformation);
    next_->setPixmap(QPixmap::fromImage(std::move(image)));
}

} // namespace stablab
