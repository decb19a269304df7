#include "app/window/editing/document.h"

#include "app/window/editing/difference.h"

namespace stablab {

/// Undo and redo are the same swap.
class Document::Change : public QUndoCommand {
public:
    Change(Document& document, const QString& name, Difference difference, Selection selection, Merge merge)
        : QUndoCommand(name), document_(document), merge_(merge), difference_(std::move(difference)),
          selectionBefore_(document.selection_), selectionAfter_(std::move(selection)) {}

    void undo() override {
        document_.install(std::make_shared<const Drawing>(difference_.swapInto(document_.drawing())), selectionBefore_);
    }
    void redo() override {
        document_.install(std::make_shared<const Drawing>(difference_.swapInto(document_.drawing())), selectionAfter_);
    }
    int id() const override { return merge_ == Merge::WithPrevious ? 1 : -1; }

    bool mergeWith(const QUndoCommand* next) override {
        const auto& later = *static_cast<const Change*>(next);
        if (later.text() != text() || later.selectionAfter_ != selectionAfter_)
            return false;
        const Drawing original = difference_.swapInto(Difference(later.difference_).swapInto(document_.drawing()));
        difference_ = Difference::between(document_.drawing(), original);
        return true;
    }

private:
    Document& document_;
    Merge merge_;
    Difference difference_;
    Selection selectionBefore_;
    Selection selectionAfter_;
};

Document::Document(QObject* parent) : QObject(parent) {
    connect(&history_, &QUndoStack::cleanChanged, this, &Document::fileChanged);
    for (const QUndoStack* stack : {&history_, &loanHistory_})
        connect(stack, &QUndoStack::indexChanged, this, &Document::edited);
}

Document::~Document() {
    history_.disconnect();
    loanHistory_.disconnect();
}

void Document::select(Selection selection) {
    if (selection == selection_)
        return;
    selection_ = std::move(selection);
    emit selectionChanged();
}

bool Document::apply(const QString& name, Edit edit, Merge merge) {
    if (edit.drawing == drawing()) {
        interrupt();
        select(std::move(edit.selection));
        return true;
    }
    Difference difference = Difference::between(drawing(), edit.drawing);
    const char* refusal = edit.drawing.shapes.size() > maxShapes
                              ? "Not done: the drawing would have more than the limit of 250,000 shapes."
                          : edit.drawing.lines.size() > maxLines
                              ? "Not done: the drawing would have more than the limit of 250,000 lines."
                          : !difference.storable()
                              ? "Not done: the drawing would have a coordinate with more than the limit of 40 digits."
                              : nullptr;
    if (refusal != nullptr) {
        interrupt();
        emit notice(refusal);
        return false;
    }
    if (lender_) {
        Lender{lender_}(name, std::make_shared<const Drawing>(std::move(edit.drawing)), merge);
        select(std::move(edit.selection));
    } else {
        activeHistory().push(new Change(*this, name, std::move(difference), std::move(edit.selection), merge));
    }
    return true;
}

void Document::preview(Drawing drawing) {
    if (drawing == *shown())
        return;
    preview_ = std::make_shared<const Drawing>(std::move(drawing));
    emit drawingChanged();
}

bool Document::interrupt() {
    const bool previewing = std::exchange(preview_, nullptr) != nullptr;
    emit interrupted();
    if (previewing)
        emit drawingChanged();
    return previewing;
}

void Document::undo() {
    if (!interrupt())
        activeHistory().undo();
}

void Document::redo() {
    if (!interrupt())
        activeHistory().redo();
}

void Document::borrow(Snapshot drawing, Lender lender) {
    own_ = ownSnapshot();
    lender_ = std::move(lender);
    loanHistory_.clear();
    install(std::move(drawing), {});
    emit wasReset();
}

void Document::update(Snapshot drawing) {
    if (drawing == committed_)
        return;
    const bool sameObjects =
        drawing->shapes.size() == committed_->shapes.size() && drawing->lines.size() == committed_->lines.size();
    install(std::move(drawing), sameObjects ? selection_ : Selection());
    emit edited();
}

void Document::giveBack() {
    if (!lent())
        return;
    lender_ = nullptr;
    loanHistory_.clear();
    install(std::exchange(own_, nullptr), {});
    emit wasReset();
    emit gaveBack();
}

void Document::reset(Drawing drawing, const QString& path, bool modified) {
    giveBack();
    path_ = path;
    history_.clear();
    modified ? history_.resetClean() : history_.setClean(); // Clearing an empty history leaves that as it was.
    install(std::make_shared<const Drawing>(std::move(drawing)), {});
    emit wasReset();
    emit fileChanged();
}

void Document::markSaved(const QString& path) {
    path_ = path;
    history_.setClean();
    emit fileChanged();
}

void Document::markUnsaved() {
    history_.resetClean();
}

void Document::install(Snapshot drawing, Selection selection) {
    committed_ = std::move(drawing);
    preview_.reset();
    selection_ = std::move(selection);
    emit interrupted();
    emit drawingChanged();
    emit selectionChanged();
}

} // namespace stablab
