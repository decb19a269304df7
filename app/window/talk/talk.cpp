#include "app/window/talk/talk.h"

#include "app/figures/scene/typeset.h"
#include "app/window/canvas/picking.h"
#include "app/window/controls/controls.h"
#include "app/window/controls/keyboard.h"
#include "app/window/talk/overview.h"
#include "app/window/talk/screens.h"

#include <QBoxLayout>
#include <QGuiApplication>
#include <QLabel>
#include <QScreen>

namespace stablab {
namespace {

QString presenterKeys() {
    QStringList lines;
    for (const Command& command : talkCommands())
        lines << command.shortcuts().front().toString(QKeySequence::NativeText) + ": " + command.text;
    return lines.join('\n');
}

} // namespace

Talk::Talk(Workspace* editor, const TalkState& start, std::optional<TalkState> left)
    : w_(*this, Mode::Presenting, editor != nullptr ? editor->session.solver().function() : solveLp),
      prepared_(start.content), standsAlone_(editor == nullptr), side_(new SideView(w_.session)),
      laptop_(editor != nullptr ? editor->window.screen() : nullptr) {
    setWindowTitle("StabLab Presentation");
    setObjectName("Talk");
    for (const auto addCommands :
         {addHistoryCommands, addToolCommands, addViewCommands, addRoundingCommands, addLessonCommands})
        addCommands(w_);
    applyCanvasSettings(w_.canvas);
    stage_ = new Stage(w_);
    stage_->addOverWords(side_);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSizeConstraint(QLayout::SetNoConstraint); // The screen's size overrides the layout's minimum.
    layout->addWidget(stage_);
    ink_ = new Ink(this);
    keys_ = new KeyList(*this);
    addPresenterCommands();
    addDrawingCommands();
    addJumpCommands();

    connect(&w_.deck, &Deck::slideReplaced, this, [this] {
        // Ink lasts through the overlays of a frame.
        if (std::exchange(inked_, w_.deck.run()) != w_.deck.run() || w_.deck.slide().picture() == nullptr) {
            ink_->clear();
            takeNib(Ink::Nib::None);
        }
        putDownShapeTool();
        setCover(Cover::None);
    });
    connect(&w_.deck, &Deck::chosen, this, [this] {
        if (!w_.session.step().reveal.rules && w_.session.stepIndex() < w_.session.lesson().result)
            w_.canvas.toast("That changed the rounding, which a later step shows. R takes it back.");
    });
    // These are queued, since a screen is still listed while its removal is announced.
    connect(qApp, &QGuiApplication::screenAdded, this, &Talk::chooseScreens, Qt::QueuedConnection);
    connect(qApp, &QGuiApplication::screenRemoved, this, &Talk::chooseScreens, Qt::QueuedConnection);

    if (editor != nullptr) {
        w_.session.solver().learnFrom(editor->session.solver());
        w_.session.setPredicting(editor->session.predicting());
    }
    restore(start);
    offered_ = std::move(left);
    if (offered_)
        setCover(Cover::ResumeOffer);
    chooseScreens();
}

QAction* Talk::addKey(const Command& command, const std::function<void()>& run) {
    for (QAction* other : actions()) {
        QList<QKeySequence> keys = other->shortcuts();
        keys.removeIf([taken = command.shortcuts()](const QKeySequence& key) { return taken.contains(key); });
        other->setShortcuts(keys);
    }
    QAction* action = w_.actions.add(command, run);
    action->setAutoRepeat(false);
    return action;
}

void Talk::addPresenterCommands() {
    using enum ActionId;
    const auto add = [this](ActionId id, const std::function<void()>& run) { return addKey(commandOf(id), run); };
    add(Forward, [this] { step(1); })->setAutoRepeat(true);
    add(Back, [this] { step(-1); })->setAutoRepeat(true);
    for (const ActionId id : {Present, PresentHere}) // A clicker's start button can send these keys mid-talk.
        add(id, [this] { offered_ ? step(1) : setCover(Cover::None); });
    add(Blank, [this] { toggleCover(Cover::Black); });
    add(ActionId::SideView, [this] { side_->turn(); });
    add(ResetSlide, [this] { resetSlide(); });
    add(SwapScreens, [this] {
        laptop_ = console_ ? screen() : laptop_.data();
        QTimer::singleShot(0, this, &Talk::chooseScreens); // The console may still be handling the key.
    });
    add(TalkKeys, [this] { toggleCover(Cover::Keys); });
    add(EndTalk, [this] { backOut(); });
    addPageCommands(w_.actions, [this](int page) { stage_->visit(&analysisPages()[page]); });
}

void Talk::addDrawingCommands() {
    using enum ActionId;
    for (const auto& [id, nib] : {std::pair(Pen, Ink::Nib::Pen), {Highlighter, Ink::Nib::Highlighter}})
        addKey(commandOf(id), [this, wanted = nib] {
            putDownShapeTool();
            takeNib(ink_->nib() == wanted ? Ink::Nib::None : wanted);
        })->setCheckable(true);
    addKey(commandOf(Wipe), [this] { wipe(); });
    for (const ActionId id : {Segment, Square})
        connect(w_.actions[id], &QAction::triggered, this, [this] { takeNib(Ink::Nib::None); });
    // A tool draws one shape, so that the next click only points again.
    connect(&w_.document, &Document::edited, this, &Talk::putDownShapeTool, Qt::QueuedConnection);
    toolbar_ = new TalkToolbar(*this, w_.actions.of({{Segment}, {Square}, {Pen}, {Undo}, {ResetSlide}}));
}

void Talk::takeNib(Ink::Nib nib) {
    ink_->setNib(nib);
    toolbar_->raise();
    w_.actions[ActionId::Pen]->setChecked(nib == Ink::Nib::Pen);
    w_.actions[ActionId::Highlighter]->setChecked(nib == Ink::Nib::Highlighter);
}

bool Talk::holdsShapeTool() const {
    return w_.actions[ActionId::Segment]->isChecked() || w_.actions[ActionId::Square]->isChecked();
}

void Talk::putDownShapeTool() {
    if (holdsShapeTool())
        w_.actions[ActionId::Select]->setChecked(true);
}

void Talk::wipe() {
    const Drawing& drawing = w_.document.drawing();
    const std::optional<QPointF> place = w_.canvas.pointedPlace();
    if (place && w_.deck.slide().showsDrawing() && ink_->nib() == Ink::Nib::None) {
        const Viewport view = w_.canvas.viewport();
        const int prepared = prepared_.lecture.slides[w_.deck.current()].drawing()->shapes.count();
        for (const ShapeId shape :
             shapesAt(drawing, view, {view.toPixel(Axis::X, place->x()), view.toPixel(Axis::Y, place->y())}))
            if (shape.index >= prepared)
                return static_cast<void>(w_.document.apply("Delete", removed(drawing, {{shape}, {}})));
    }
    ink_->clear();
}

void Talk::addJumpCommands() {
    const auto jump = [this](int slide) {
        if (slide < 0 || slide >= w_.deck.lecture().count())
            return;
        setCover(Cover::None);
        w_.stepper.arriveAt(slide, 1);
    };
    addKey(commandOf(ActionId::NextSlide), [this, jump] { jump(w_.deck.slideBeside(1)); });
    addKey(commandOf(ActionId::PreviousSlide), [this, jump] { jump(w_.deck.slideBeside(-1)); });
    addKey(commandOf(ActionId::Overview), [this, jump] {
        showOverview(console_ ? static_cast<QWidget&>(*console_) : *this, w_.deck.lecture(), w_.deck.current(), jump);
    });
    for (int digit = 0; digit <= 9; ++digit)
        addKey({.keys = QString::number(digit)},
               [this, digit] { setTyped((typed_ + QString::number(digit)).right(4)); });
    addKey(commandOf(ActionId::Jump), [this, jump] {
        const int slide = slideNumbered(w_.deck.lecture(), typed_.toInt());
        setTyped({});
        jump(slide);
    });
    typedLabel_ = plainLabel();
    typedLabel_->setParent(this);
    typedLabel_->setWordWrap(false);
    typedLabel_->setMargin(14);
    typedLabel_->setAutoFillBackground(true);
    typedLabel_->setFont(sceneFont(28, true));
    typingEnd_.setInterval(5000);
    connect(&typingEnd_, &QTimer::timeout, this, [this] { setTyped({}); });
    setTyped({});
}

void Talk::setTyped(const QString& digits) {
    typed_ = digits;
    digits.isEmpty() ? typingEnd_.stop() : typingEnd_.start();
    w_.actions[ActionId::Jump]->setEnabled(!digits.isEmpty()); // Otherwise Enter answers a question.
    const int count = std::ranges::max(runsOf(w_.deck.lecture()), {}, &SlideRun::number).number;
    typedLabel_->setText(QString(slideNumbered(w_.deck.lecture(), digits.toInt()) >= 0
                                     ? "Enter goes to slide %1 of %2"
                                     : "There is no slide %1; the last is %2")
                             .arg(digits)
                             .arg(count));
    typedLabel_->adjustSize();
    typedLabel_->setVisible(!digits.isEmpty());
    typedLabel_->raise();
}

TalkState Talk::state() const {
    return offered_.value_or(TalkState{w_.deck.content(), w_.deck.current(), w_.view(), began_});
}

bool Talk::underWay() const {
    return offered_ || ((w_.deck.current() > 0 || w_.stepper.frameAhead(-1)) && cover_ != Cover::End);
}

void Talk::restore(const TalkState& state) {
    began_ = state.began;
    w_.deck.reset(state.content, state.slide);
    w_.showView(state.view);
}

void Talk::step(int direction) {
    stage_->takeFocus();
    if (cover_ == Cover::ResumeOffer && direction > 0) {
        resumed_ = true;
        restore(*std::exchange(offered_, std::nullopt));
    } else if (stage_->visiting()) {
        stage_->visit(nullptr);
    } else if (cover_ == Cover::Black || cover_ == Cover::Keys) {
        toggleCover(cover_);
    } else if (cover_ != Cover::None && direction < 0) {
        setCover(Cover::None);
    } else if (cover_ == Cover::End) {
        if (standsAlone_)
            close();
    } else if (direction > 0 && w_.stepper.atEnd()) {
        setCover(Cover::End);
    } else {
        w_.stepper.advance(direction);
    }
}

void Talk::setCover(Cover cover) {
    cover_ = cover;
    if (cover == Cover::None)
        offered_.reset();
    ink_->setBlank(cover != Cover::None, coverText());
    toolbar_->setSuppressed(cover != Cover::None);
    cover == Cover::Keys ? keys_->open() : keys_->hide();
}

QString Talk::coverText() const {
    switch (cover_) {
    case Cover::ResumeOffer:
        return (w_.deck.isLecture()
                    ? QString("The talk was left at %1.").arg(slideName(offered_->content.lecture, offered_->slide))
                    : "The talk was left before its end.") +
               QString("\n\n%1 resumes it.\n%2 starts from the beginning.")
                   .arg(keyName(commandOf(ActionId::Forward).keys), keyName(commandOf(ActionId::Back).keys));
    case Cover::End:
        return standsAlone_ ? "The end. One more press leaves StabLab." : "The end. Escape leaves the presentation.";
    default: return {};
    }
}

void Talk::toggleCover(Cover cover) {
    setCover(cover_ != cover ? cover : offered_ ? Cover::ResumeOffer : Cover::None);
}

void Talk::backOut() {
    if (!typed_.isEmpty())
        setTyped({});
    else if (w_.canvas.inGesture())
        w_.document.interrupt();
    else if (w_.canvas.leaveChosenBar())
        return;
    else if (cover_ == Cover::Black || cover_ == Cover::Keys)
        toggleCover(cover_);
    else if (ink_->nib() != Ink::Nib::None)
        takeNib(Ink::Nib::None);
    else if (holdsShapeTool())
        putDownShapeTool();
    else if (stage_->visiting())
        stage_->visit(nullptr);
    else
        close();
}

void Talk::resetSlide() {
    const Slide& prepared = prepared_.lecture.slides[w_.deck.current()];
    ViewState view = w_.view().withChoicesOf(prepared.view());
    view.region = prepared.view().region;
    DeckContent content = w_.deck.content();
    content.lecture.slides[w_.deck.current()] = prepared;
    w_.deck.replace("Reset the Slide", std::move(content));
    ink_->clear();
    w_.showView(view);
}

void Talk::chooseScreens() {
    if (!wakefulness_) // The talk has ended.
        return;
    if (!QGuiApplication::screens().contains(laptop_))
        laptop_ = QGuiApplication::primaryScreen();
    QScreen* other = screenBeside(*laptop_);
    other != nullptr ? useScreens(*other, laptop_) : useScreens(*laptop_, nullptr);
}

void Talk::useScreens(QScreen& projector, QScreen* laptop) {
    const double scale = std::max(1.2, std::min(projector.size().height() / 600.0, projector.size().width() / 800.0));
    stage_->setScale(scale);
    side_->setScale(scale);
    console_.reset();
    fillScreen(*this, projector);
    if (laptop != nullptr) {
        console_ = std::make_unique<Console>(w_, began_, presenterKeys());
        fillScreen(*console_, *laptop);
    }
    activateWindow();
    stage_->takeFocus();
}

void Talk::closeEvent(QCloseEvent* /*event*/) {
    if (!wakefulness_)
        return;
    wakefulness_.reset();
    w_.document.interrupt();
    if (console_)
        console_->hide();
    emit ended();
}

} // namespace stablab
