#include "app/window/commands/workspace.h"

#include <QAbstractItemView>
#include <QApplication>

namespace stablab {

Workspace::Workspace(QWidget& owner, Mode mode, LiveSolver::LpFunction solve)
    : window(owner), session(document, std::move(solve)), canvas(*new Canvas(session, mode, &owner)) {
    QObject::connect(&deck, &Deck::leavingSlide, &canvas, [this] { arrived_ = false; });
    QObject::connect(&deck, &Deck::slideReplaced, &canvas, [this] {
        seenShow_ = deck.slide().show;
        seenView_ = deck.slide().view;
        canvas.toast({});
        // A copy of the slide is drawn on where the slide was, not fitted anew.
        if (std::exchange(seenDrawing_, document.snapshot()) == document.snapshot() &&
            view().region == seenView_.region)
            session.restore(deck.view());
        else
            showView(deck.view());
        firstOutcome_.reset();
        arrived_ = true;
        markCaptions();
    });
    QObject::connect(&session, &Session::changed, &canvas, [this] { markCaptions(); });
    QObject::connect(&deck, &Deck::changed, &canvas, [this] { followSlide(); });
    QObject::connect(&session, &Session::chosen, &canvas, [this] { deck.choose(view()); });
    QObject::connect(&session, &Session::moved, &canvas, [this] { deck.look(view()); });
    QObject::connect(&canvas.camera(), &Camera::moved, &canvas, [this] { deck.look(view()); });
}

Workspace::~Workspace() {
    qApp->disconnect(&session);
    for (QObject* part : std::initializer_list<QObject*>{&deck, &document, &session})
        part->blockSignals(true);
    while (auto* child = window.findChild<QWidget*>(QString(), Qt::FindDirectChildrenOnly))
        delete child;
}

/// Shows an edit of the slide that did not come from the session, such as an undo.
void Workspace::followSlide() {
    const Slide& slide = deck.slide();
    seenDrawing_ = document.snapshot();
    session.setCaptions(Captions(slide));
    const ViewState seen = std::exchange(seenView_, slide.view);
    const ViewState now = session.viewState();
    if (std::exchange(seenShow_, slide.show) != slide.show ||
        (slide.show == Slide::Show::View && seen.step != slide.view.step))
        session.restore(deck.view());
    else if (seen.withChoicesOf(slide.view) != seen && now.withChoicesOf(slide.view) != now)
        session.restore(now.withChoicesOf(slide.view));
}

/// Only once the outcome moves, so that merely looking at a slide leaves its file as it is.
void Workspace::markCaptions() {
    if (!arrived_ || deck.slide().captions.isEmpty())
        return;
    const auto outcome = session.outcome();
    if (!firstOutcome_)
        firstOutcome_ = outcome;
    if (!outcome || outcome == firstOutcome_)
        return;
    Captions captions(deck.slide());
    captions.bindTo(*firstOutcome_);
    deck.markCaptions(captions.marks);
    session.setCaptions(captions);
}

ViewState Workspace::view() const {
    ViewState state = session.viewState();
    if (!canvas.camera().fitted())
        state.region = canvas.camera().region();
    return state;
}

void Workspace::showView(ViewState view) {
    session.restore(view);
    canvas.camera().fit(document.drawing());
    if (view.region)
        canvas.camera().show(*view.region);
}

bool Workspace::addSlides(const QString& name, const std::vector<Slide>& slides) {
    document.interrupt();
    const bool wasDrawing = !deck.isLecture();
    const QString lack = deck.insert(name, slides);
    if (!lack.isEmpty())
        canvas.toast(QString("Nothing was added: %1.").arg(lack));
    else if (wasDrawing)
        canvas.toast("This is now a lecture, and Save will put all its slides in one new file.");
    return lack.isEmpty();
}

void Workspace::addSlidesOf(const QString& name, const DeckFile& file) {
    if (addSlides(name, file.content.lecture.slides) && !file.notices.isEmpty())
        canvas.toast(file.notices.join(' '));
}

bool Workspace::isEngaged() const {
    const QWidget* editor = window.focusWidget();
    const bool typing =
        editor != nullptr && editor->isVisible() && editor->inherits("QLineEdit") &&
        (editor->parent() == &canvas || qobject_cast<QAbstractItemView*>(editor->parent()->parent()) != nullptr);
    return QApplication::activeModalWidget() != nullptr || QApplication::activePopupWidget() != nullptr ||
           canvas.inGesture() || typing || window.isHidden();
}

} // namespace stablab
