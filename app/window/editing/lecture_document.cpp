#include "app/window/editing/lecture_document.h"

namespace stablab {

/// Slides share their drawings, so whole lectures are cheap to keep.
class LectureDocument::Change : public QUndoCommand {
public:
    Change(LectureDocument& document, const QString& name, Snapshot after, int currentAfter, bool merges)
        : QUndoCommand(name), document_(document), before_(document.lecture_), after_(std::move(after)),
          currentBefore_(document.current_), currentAfter_(currentAfter), merges_(merges) {}

    void undo() override { document_.install(before_, currentBefore_, staysOnSlide(currentAfter_)); }
    void redo() override { document_.install(after_, currentAfter_, staysOnSlide(currentBefore_)); }
    int id() const override { return merges_ ? 1 : -1; }
    bool mergeWith(const QUndoCommand* next) override {
        const auto& later = *static_cast<const Change*>(next);
        if (later.text() != text() || later.currentAfter_ != currentAfter_)
            return false;
        after_ = later.after_;
        return true;
    }

private:
    bool staysOnSlide(int from) const {
        return document_.current_ == from && currentBefore_ == currentAfter_ && before_->count() == after_->count();
    }

    LectureDocument& document_;
    Snapshot before_;
    Snapshot after_;
    int currentBefore_;
    int currentAfter_;
    bool merges_;
};

LectureDocument::LectureDocument() {
    connect(&history_, &QUndoStack::indexChanged, this, [this] {
        editedLast_ = true;
        emit changed();
    });
    connect(&history_, &QUndoStack::cleanChanged, this, &LectureDocument::changed);
}

LectureDocument::~LectureDocument() {
    history_.disconnect();
}

void LectureDocument::open(int slide) {
    install(lecture_, slide, slide == current_);
}

void LectureDocument::apply(const QString& name, Lecture lecture, int current, bool merges) {
    if (lecture != *lecture_)
        history_.push(new Change(*this, name, std::make_shared<const Lecture>(std::move(lecture)), current, merges));
}

void LectureDocument::editSlide(const QString& name, const std::function<void(Slide&)>& edit, bool merges) {
    if (current_ == noSlide)
        return;
    Lecture next = *lecture_;
    edit(next.slides[current_]);
    apply(name, std::move(next), current_, merges);
}

bool LectureDocument::insert(const QString& name, const Slide& slide, bool opensIt) {
    if (lecture_->count() == maxSlides)
        return false;
    Lecture next = *lecture_;
    const int place = current_ == noSlide ? next.count() : current_ + 1;
    next.slides.insert(next.slides.begin() + place, slide);
    apply(name, std::move(next), opensIt ? place : current_);
    return true;
}

void LectureDocument::remove() {
    if (current_ == noSlide)
        return;
    Lecture next = *lecture_;
    next.slides.erase(next.slides.begin() + current_);
    const int current = std::min(current_, next.count() - 1);
    apply("Delete Slide", std::move(next), current);
}

void LectureDocument::moveTo(int place) {
    if (current_ == noSlide || place < 0 || place >= lecture_->count())
        return;
    Lecture next = *lecture_;
    next.slides.erase(next.slides.begin() + current_);
    next.slides.insert(next.slides.begin() + place, *slide());
    apply("Move Slide", std::move(next), place);
}

void LectureDocument::reset(std::optional<Lecture> lecture, const QString& path, bool modified) {
    opened_ = lecture.has_value();
    path_ = path;
    const int first = lecture && !lecture->slides.empty() ? 0 : noSlide;
    install(std::make_shared<const Lecture>(std::move(lecture).value_or(Lecture())), first, false);
    history_.clear();
    modified ? history_.resetClean() : history_.setClean();
    emit changed();
}

void LectureDocument::markSaved(const QString& path) {
    opened_ = true;
    path_ = path;
    history_.setClean();
    emit changed();
}

void LectureDocument::install(Snapshot lecture, int current, bool sameSlide) {
    lecture_ = std::move(lecture);
    if (const int before = std::exchange(current_, current); !sameSlide && (before != noSlide || current != noSlide))
        emit slideReplaced();
    emit changed();
}

} // namespace stablab
