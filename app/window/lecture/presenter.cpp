#include "app/window/lecture/presenter.h"

#include <QApplication>
#include <QKeyEvent>
#include <QLineEdit>
#include <QScreen>
#include <QWindow>

namespace stablab {

Presenter::Presenter(const Workspace& workspace, Stage& stage, SideView& side, QList<QAction*> allowed)
    : w_(workspace), stage_(stage), side_(side), allowed_(std::move(allowed)), keys_(makeKeys()),
      ink_(new Ink(&w_.window)) {
    // Later, since a screen is still listed while its removal is announced.
    connect(qApp, &QGuiApplication::screenAdded, this, &Presenter::chooseScreens, Qt::QueuedConnection);
    connect(qApp, &QGuiApplication::screenRemoved, this, &Presenter::chooseScreens, Qt::QueuedConnection);
    connect(&w_.document, &Document::gaveBack, this, &Presenter::stop);
    connect(&w_.lecture, &LectureDocument::slideReplaced, this, [this] {
        if (presentation_)
            QTimer::singleShot(0, presentation_.get(), [this] { stop(); });
    });
}

std::vector<Presenter::Key> Presenter::makeKeys() {
    const auto step = [this](int direction) {
        return [this, direction] {
            if (direction > 0 && presentation_->atEnd() && (!ink_->blank() || ink_->hasWords()))
                ink_->setBlank(true, "The end. Escape leaves the presentation.");
            else if (ink_->blank())
                ink_->setBlank(false);
            else
                presentation_->advance(direction);
        };
    };
    const auto turn = [this](int direction) {
        return [this, direction] { presentation_->show(presentation_->index() + direction); };
    };
    const auto take = [this](Ink::Nib nib) {
        return [this, nib] { ink_->setNib(ink_->nib() == nib ? Ink::Nib::None : nib); };
    };
    return {
        {{Qt::Key_PageDown, Qt::Key_Right, Qt::Key_Down, Qt::Key_Space}, "Page Down, Page Up: next, back", step(1)},
        {{Qt::Key_PageUp, Qt::Key_Left, Qt::Key_Up, Qt::Key_Backspace}, {}, step(-1)},
        {{QKeySequence("Ctrl+PgDown")}, "Ctrl+Page Down: next slide", turn(1)},
        {{QKeySequence("Ctrl+PgUp")}, {}, turn(-1)},
        {{Qt::Key_F5, QKeySequence("Shift+F5")},
         {},
         [this] { ink_->setBlank(false); }}, // A clicker sends them again and again.
        {{Qt::Key_B, Qt::Key_Period}, "B: black screen", [this] { ink_->setBlank(!ink_->blank()); }},
        {{Qt::Key_E}, "E: pen", take(Ink::Nib::Pen)},
        {{Qt::Key_H}, "H: highlighter", take(Ink::Nib::Highlighter)},
        {{Qt::Key_Delete}, "Delete: wipe both", [this] { ink_->clear(); }},
        {{Qt::Key_S}, "S: score, cost plot, pseudocode", [this] { side_.turn(); }},
        {{Qt::Key_R}, "R: drop this slide's live changes", [this] { presentation_->resetSlide(); }},
        {{QKeySequence("Shift+S")},
         "Shift+S: swap the screens",
         [this] {
             laptop_ = console_ ? w_.window.screen() : laptop_.data();
             chooseScreens();
         }},
        {{Qt::Key_F1, Qt::Key_Question, QKeySequence("Shift+?")}, {}, [this] { w_.canvas.toast(keyHelp()); }},
        {{Qt::Key_Escape}, "Shift+B: best thresholds\nEscape: end", [this] { escape(); }},
    };
}

QString Presenter::keyHelp() const {
    QStringList lines;
    for (const Key& key : keys_)
        if (!key.help.isEmpty())
            lines << key.help;
    return lines.join('\n');
}

void Presenter::start(bool fromTheBeginning, const Lecture& drawings, int own) {
    if (presentation_)
        return;
    w_.document.interrupt();
    const bool ofLecture = !w_.lecture.lecture().slides.empty();
    const bool showsSlide = !ofLecture || w_.lecture.slide() != nullptr;
    const std::optional<ViewState> view = !fromTheBeginning && showsSlide ? std::optional(w_.view()) : std::nullopt;
    own_ = ofLecture ? std::nullopt : std::optional(own);
    geometry_ = w_.window.saveGeometry();
    laptop_ = w_.window.screen();
    emit started();
    if (w_.session.attempt() == nullptr)
        w_.actions[ActionId::Select]->trigger();
    presentation_ = std::make_unique<Presentation>(w_, stage_, ofLecture ? w_.lecture.lecture() : drawings);
    connect(presentation_.get(), &Presentation::slideShown, this, [this] {
        ink_->clear();
        ink_->setNib(Ink::Nib::None);
    });
    presentation_->show(own_.value_or(view ? w_.lecture.current() : 0), view);
    clock_.start();
    qApp->installEventFilter(this);
    chooseScreens();
}

void Presenter::chooseScreens() {
    if (!presentation_)
        return;
    const QList<QScreen*> screens = QGuiApplication::screens();
    if (!screens.contains(laptop_))
        laptop_ = QGuiApplication::primaryScreen();
    const auto other = std::ranges::find_if(screens, [&](const QScreen* screen) {
        return !screen->geometry().intersects(laptop_->geometry());
    }); // Not a mirror.
    other != screens.end() ? useScreens(*other, laptop_) : useScreens(laptop_, nullptr);
}

void Presenter::useScreens(QScreen* projector, QScreen* laptop) {
    const auto fill = [](QWidget& window, QScreen* screen) {
        if (window.screen() != screen || !window.isFullScreen()) {
            window.setWindowState(window.windowState().setFlag(Qt::WindowFullScreen, false));
            window.setScreen(screen);
            window.move(screen->geometry().topLeft());
            window.showFullScreen();
        }
    };
    emit scaled(std::max(1.2, std::min(projector->size().height() / 600.0, projector->size().width() / 800.0)));
    fill(w_.window, projector);
    console_.reset();
    if (laptop != nullptr) {
        console_ = std::make_unique<Console>(w_, *presentation_, clock_, keyHelp());
        console_->addActions(allowed_);
        fill(*console_, laptop);
    }
    w_.window.activateWindow();
    w_.canvas.setFocus();
}

void Presenter::escape() {
    if (w_.canvas.inGesture())
        w_.document.interrupt();
    else if (ink_->blank() && !ink_->hasWords())
        ink_->setBlank(false);
    else if (ink_->nib() != Ink::Nib::None)
        ink_->setNib(Ink::Nib::None);
    else
        stop();
}

void Presenter::stop() {
    if (!presentation_)
        return;
    qApp->removeEventFilter(this);
    w_.document.interrupt();
    if (console_)
        console_.release()->deleteLater(); // It may be the one that is handling the key.
    const std::unique_ptr<Presentation> ended = std::move(presentation_);
    const std::map<int, Document::Snapshot> edits =
        w_.document.lent() ? ended->liveEdits() : std::map<int, Document::Snapshot>();
    if (own_ == ended->index() && w_.document.lent())
        stage_.setOwnView(w_.view());
    ink_->clear();
    ink_->setBlank(false);
    ink_->setNib(Ink::Nib::None);
    side_.hide();
    w_.window.setWindowState(w_.window.windowState().setFlag(Qt::WindowFullScreen, false));
    w_.window.restoreGeometry(geometry_);
    emit scaled(1);
    if (const QSignalBlocker quiet(&w_.lecture);
        !own_ && w_.document.lent() && ended->lecture() == w_.lecture.lecture())
        w_.lecture.open(ended->index());
    emit stopped();
    emit w_.lecture.changed();
    offerLiveEdits(edits);
}

/// As a step that has just been undone, so that they neither count as unsaved work nor are lost.
void Presenter::offerLiveEdits(const std::map<int, Document::Snapshot>& edits) {
    const QString name = "Live Edits";
    if (own_ && edits.contains(*own_) && w_.document.apply(name, {*edits.at(*own_), {}})) {
        w_.document.undo();
    } else if (!own_ && !edits.empty() && edits.rbegin()->first < w_.lecture.lecture().count()) {
        Lecture edited = w_.lecture.lecture();
        for (const auto& [index, drawing] : edits)
            edited.slides[index].drawing = drawing;
        w_.lecture.apply(name, std::move(edited), w_.lecture.current());
        w_.lecture.history().undo();
    } else {
        return;
    }
    w_.canvas.toast("What you changed while presenting was dropped. Redo brings it back.");
}

bool Presenter::eventFilter(QObject* watched, QEvent* event) {
    const auto* widget = event->type() == QEvent::ShortcutOverride || event->type() == QEvent::KeyPress
                             ? qobject_cast<QWidget*>(watched)
                             : nullptr;
    if (widget == nullptr || (widget->window() != &w_.window && widget->window() != console_.get()))
        return false;
    const auto& press = *static_cast<QKeyEvent*>(event);
    const QKeySequence keys(
        QKeyCombination(press.modifiers() & ~Qt::KeypadModifier, static_cast<Qt::Key>(press.key())));
    const bool pages = press.key() == Qt::Key_PageDown || press.key() == Qt::Key_PageUp;
    if (const auto* box = qobject_cast<const QLineEdit*>(widget);
        box != nullptr && !pages &&
        (box->isModified() || press.key() == Qt::Key_Period || press.key() == Qt::Key_Backspace))
        return false;
    const auto key = std::ranges::find_if(keys_, [&](const Key& each) { return each.keys.contains(keys); });
    const auto has = [&](const QAction* action) { return action->shortcuts().contains(keys); };
    if (key == keys_.end() && (std::ranges::any_of(allowed_, has) || std::ranges::none_of(w_.window.actions(), has)))
        return false;
    if (key != keys_.end() && event->type() == QEvent::KeyPress)
        key->run();
    event->accept();
    return true;
}

} // namespace stablab
