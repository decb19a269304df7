#include "app/model/editing/deck.h"

#include <variant>

namespace stablab {

/// The difference between two lists of slides. Slides outside the difference keep their zoom through an undo.
struct Rearrangement {
    QString title;
    UnknownKeys unknown;
    DeckContent::Form form;
    Splice<Slide> slides;
};

namespace {

// Each applies a difference and turns it into its own inverse. It returns whether the slide on show must be entered
// anew, because slides came or went or because the slide starts at another step.

bool swapInto(DeckContent& content, int slide, Difference& difference) {
    Slide& own = content.lecture.slides[slide];
    own.setDrawing(std::make_shared<const Drawing>(difference.swapInto(*own.drawing())));
    return false;
}

bool swapInto(DeckContent& content, int slide, Slide& other) {
    Slide& own = content.lecture.slides[slide];
    std::swap(own, other);
    own.setDrawing(other.drawing());
    own.setRegion(other.view().region);
    other.setDrawing(nullptr); // The history need not keep it alive.
    const Script::Show show = own.script().show;
    return show != other.script().show || (show == Script::Show::View && own.view().step != other.view().step);
}

bool swapInto(DeckContent& content, int /*slide*/, Rearrangement& other) {
    std::swap(content.lecture.title, other.title);
    std::swap(content.lecture.unknown, other.unknown);
    std::swap(content.form, other.form);
    const bool adds = !other.slides.middle.empty();
    other.slides.swapInto(content.lecture.slides);
    return adds || !other.slides.middle.empty();
}

} // namespace

/// An undo command. Undo and redo perform the same swap.
class Deck::Change : public QUndoCommand {
public:
    /// Where the deck stands on one side of the change.
    struct Side {
        int slide;
        int lineage;
        Selection selection;
    };

    template <class Swap>
    Change(Deck& deck, const QString& name, Swap swap, Merge merge, Side after, Selection selectionBefore = {})
        : QUndoCommand(name), deck_(deck), swap_(std::move(swap)),
          merge_(merge), before_{deck.current_, deck.version_.lineage, std::move(selectionBefore)},
          after_(std::move(after)), otherRevision_(++deck.lastNumber_) {}

    void undo() override { swapTo(before_); }
    void redo() override { swapTo(after_); }
    int id() const override { return merge_ == Merge::WithPrevious ? static_cast<int>(swap_.index()) : -1; }

    /// Only a Difference needs merging. A Slide or a Rearrangement already holds the earlier state.
    bool mergeWith(const QUndoCommand* next) override {
        const auto& later = *static_cast<const Change*>(next);
        if (later.text() != text() || later.after_.slide != after_.slide || later.after_.selection != after_.selection)
            return false;
        if (auto* difference = std::get_if<Difference>(&swap_)) {
            const Drawing& now = *deck_.slide().drawing();
            *difference = Difference::between(
                now, difference->swapInto(Difference(std::get<Difference>(later.swap_)).swapInto(now)));
        }
        return true;
    }

private:
    void swapTo(const Side& side) {
        const bool rearranged =
            std::visit([&](auto& swap) { return swapInto(deck_.content_, side.slide, swap); }, swap_);
        deck_.version_ = {side.lineage, std::exchange(otherRevision_, deck_.version_.revision)};
        if (std::exchange(deck_.current_, side.slide) != side.slide || rearranged)
            emit deck_.slideReplaced();
        if (std::holds_alternative<Difference>(swap_))
            emit deck_.drawingEdited(side.selection);
    }

    Deck& deck_;
    std::variant<Difference, Slide, Rearrangement> swap_;
    Merge merge_;
    Side before_;
    Side after_;
    int otherRevision_;
};

Deck::Deck() {
    connect(&history_, &QUndoStack::indexChanged, this, &Deck::changed);
}

Deck::~Deck() {
    history_.disconnect();
}

ViewState Deck::view() const {
    ViewState view = slide().view();
    view.trying = content_.slideForLecture(current_).script().show == Script::Show::Try;
    return view;
}

int Deck::slideBeside(int direction) const {
    const std::vector<SlideRun> runs = runsOf(lecture());
    const int index = runHolding(runs, current_) + direction;
    return index >= 0 && index < std::ssize(runs) ? runs[index].first : -1;
}

void Deck::goTo(int slide) {
    if (slide == current_ || slide < 0 || slide >= lecture().count())
        return;
    current_ = slide;
    emit slideReplaced();
    emit changed();
}

void Deck::reset(DeckContent content, int current) {
    content_ = std::move(content);
    current_ = std::clamp(current, 0, lecture().count() - 1);
    ++lastNumber_;
    version_ = {lastNumber_, lastNumber_};
    if (const QSignalBlocker quiet(history_); history_.count() > 0)
        history_.clear();
    emit slideReplaced();
    emit changed();
}

void Deck::replace(const QString& name, DeckContent content, Merge merge) {
    for (int index = 0; index < std::min(content.lecture.count(), lecture().count()); ++index) {
        const auto& drawing = content.lecture.slides[index].drawing();
        if (const auto& own = lecture().slides[index].drawing(); drawing != own && drawing && own && *drawing == *own)
            content.lecture.slides[index].setDrawing(own); // Slides are equal only if they share their drawing.
    }
    rearrange(name, content, std::min(current_, content.lecture.count() - 1), version_.lineage, merge);
}

void Deck::replace(const QString& name, const DeckContent& content, int current) {
    rearrange(name, content, current, version_.lineage);
}

QString Deck::insert(const QString& name, const std::vector<Slide>& slides) {
    Lecture next = lecture();
    int place = current_ == run().first ? run().end : current_ + 1;
    next.slides[current_] = content_.newSlideFrom(current_);
    if (!isLecture() && *slide().drawing() == Drawing() && slides.front().drawing() != slide().drawing()) {
        next.slides.clear();
        place = 0;
    }
    next.slides.insert(next.slides.begin() + place, slides.begin(), slides.end());
    QString lack = lackOfRoom(next.slides);
    if (lack.isEmpty())
        rearrange(name, DeckContent(std::move(next)), place, isLecture() ? version_.lineage : ++lastNumber_);
    return lack;
}

void Deck::replaceSlide(const QString& name, const Slide& slide) {
    Lecture next = lecture();
    next.slides[current_] = slide;
    rearrange(name, DeckContent(std::move(next)), current_, isLecture() ? version_.lineage : ++lastNumber_);
}

void Deck::remove() {
    const SlideRun gone = run();
    DeckContent next = content_;
    next.lecture.slides.erase(next.lecture.slides.begin() + gone.first, next.lecture.slides.begin() + gone.end);
    if (!next.lecture.slides.empty())
        rearrange("Delete Slide", next, std::min(gone.first, next.lecture.count() - 1), version_.lineage);
}

void Deck::moveTo(int place) {
    const std::vector<SlideRun> runs = runsOf(lecture());
    if (place < 0 || place >= std::ssize(runs))
        return;
    const SlideRun own = run();
    const SlideRun other = runs[place];
    DeckContent next = content_;
    const auto slides = next.lecture.slides.begin();
    if (other.first < own.first)
        std::rotate(slides + other.first, slides + own.first, slides + own.end);
    else
        std::rotate(slides + own.first, slides + own.end, slides + other.end);
    rearrange("Move Slide", next, current_ + (other.first < own.first ? other.first - own.first : other.end - own.end),
              version_.lineage);
}

void Deck::rearrange(const QString& name, const DeckContent& content, int current, int lineage, Merge merge) {
    if (content.lecture == lecture() && content.form == content_.form)
        return goTo(current);
    // A drawing's view changes outside the history and a slide's does not, so the two share no slide.
    Splice<Slide> slides = content.form == content_.form
                               ? Splice<Slide>::between(lecture().slides, content.lecture.slides)
                               : Splice<Slide>{.middle = content.lecture.slides};
    history_.push(new Change(
        *this, name, Rearrangement{content.lecture.title, content.lecture.unknown, content.form, std::move(slides)},
        merge, {current, lineage}));
}

void Deck::editSlide(const QString& name, const std::function<void(Slide&)>& edit, Merge merge) {
    Slide edited = slide();
    edit(edited);
    if (edited != slide())
        history_.push(new Change(*this, name, std::move(edited), merge, {current_, version_.lineage}));
}

void Deck::editDrawing(const QString& name, Difference difference, Selection before, Selection after, Merge merge) {
    history_.push(new Change(*this, name, std::move(difference), merge, {current_, version_.lineage, std::move(after)},
                             std::move(before)));
}

void Deck::choose(const RoundingChoices& choices, const Overlays& overlays) {
    const ViewState view = slide().view().withChoicesOf({choices, {}, false, overlays});
    if (view == slide().view() || (!slide().drawing() && slide().page() == nullptr))
        return;
    if (isLecture()) {
        editSlide("Change the Slide's Rounding", [&](Slide& slide) { slide.setView(view); });
    } else {
        content_.lecture.slides[current_].setView(view);
        emit changed();
    }
    emit chosen();
}

void Deck::setOverlay(bool Overlays::*overlay, bool shown) {
    Overlays overlays = slide().view().overlays;
    overlays.*overlay = shown;
    choose(slide().view(), overlays);
}

void Deck::bookmark(const ViewState& view) {
    Slide& own = content_.lecture.slides[current_];
    if (isLecture())
        own.setRegion(view.region);
    else
        own.setView(view.withChoicesOf(own.view()));
}

} // namespace stablab
