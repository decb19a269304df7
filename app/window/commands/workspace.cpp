#include "app/window/commands/workspace.h"

#include <QAbstractItemView>
#include <QApplication>
#include <QLineEdit>

namespace stablab {

Workspace::Workspace(QWidget& owner, Mode mode, LiveSolver::LpFunction solve)
    : window(owner), session(document, std::move(solve)), canvas(*new Canvas(session, mode, &owner)) {
    QObject::connect(&document, &Document::wasReset, &canvas, [this](bool sameDrawing) {
        canvas.toast({});
        // A copy of a slide keeps the viewport of the original, so that one can go on drawing.
        if (const std::optional<QRectF> region = deck.view().region; !sameDrawing || region != view().region)
            canvas.camera().show(document.drawing(), region);
    });
    QObject::connect(&canvas.camera(), &Camera::moved, &canvas, [this] { deck.bookmark(view()); });
}

Workspace::~Workspace() {
    qApp->disconnect(&session);
    for (QObject* part : std::initializer_list<QObject*>{&deck, &document, &session})
        part->blockSignals(true);
    while (auto* child = window.findChild<QWidget*>(QString(), Qt::FindDirectChildrenOnly))
        delete child;
}

ViewState Workspace::view() const {
    ViewState state = deck.slide().view();
    state.step = session.progress().place;
    state.trying = session.attempt() != nullptr;
    state.region = canvas.camera().fitted() ? std::nullopt : std::optional(canvas.camera().region());
    return state;
}

void Workspace::showView(const ViewState& view) {
    const std::optional<QRectF> region = view.region; // `view` may be the deck's own, which the camera updates.
    deck.choose(view, view.overlays);
    session.arriveAt(view);
    canvas.camera().show(document.drawing(), region);
}

const DeckContent& Workspace::content() {
    deck.bookmark(view());
    return deck.content();
}

void Workspace::commitPendingEdits() {
    player.stop();
    if (auto* editor = qobject_cast<QLineEdit*>(window.focusWidget()); editor != nullptr && editor->isVisible()) {
        if (auto* table = qobject_cast<QAbstractItemView*>(editor->parent()->parent())) {
            emit table->itemDelegate()->commitData(editor);
            emit table->itemDelegate()->closeEditor(editor);
        } else {
            emit editor->editingFinished();
        }
    }
    document.interrupt();
    deck.bookmark(view());
}

void Workspace::insertPart(const QString& name, Drawing part) {
    const Drawing& drawing = document.drawing();
    const auto isThere = [&] {
        if (!part.shapes.empty())
            return std::any_of(drawing.shapes.begin(), drawing.shapes.end(),
                               [&](const DrawnShape& s) { return s.box == part.shapes.front().box; }) &&
                   std::any_of(drawing.shapes.begin(), drawing.shapes.end(),
                               [&](const DrawnShape& s) { return s.box == part.shapes.back().box; });
        return !part.lines.empty() && std::any_of(drawing.lines.begin(), drawing.lines.end(), [&](const DrawnLine& l) {
            return l.axis == part.lines.front().axis && l.at == part.lines.front().at;
        });
    };
    const Rational& step = canvas.snapSettings().gridStep;
    constexpr int mostMoves = 40;
    for (int moves = 0; moves < mostMoves && isThere(); ++moves)
        part = moved(part, Selection::all(part), {step, -step}).drawing;
    Drawing target = drawing;
    // Lines that come into an empty drawing are all its lines.
    target.info.discrete = target.info.discrete || (target.shapes.empty() && part.info.discrete);
    if (document.apply(name, appended(std::move(target), part)) && !canvas.camera().showsAll(part))
        canvas.camera().fit(document.drawing());
}

bool Workspace::addSlides(const QString& name, const std::vector<Slide>& slides) {
    commitPendingEdits();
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
