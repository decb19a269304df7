#include "app/model/editing/deck.h"
#include "geometry/random.h"
#include "tests/support/testing.h"

namespace stablab {

class DeckTest : public QObject {
    Q_OBJECT

    static void addSquare(Deck& deck, int at, Deck::Merge merge = Deck::Merge::No) {
        Drawing drawing = *deck.slide().drawing();
        drawing.shapes.push_back({unitSquareAt(at, at)});
        deck.editDrawing("Add", Difference::between(*deck.slide().drawing(), drawing), {}, {}, merge);
    }

private slots:
    void aSecondSlideMakesOtherWorkAndUndoMakesItTheDrawingAgain() {
        Deck deck;
        addSquare(deck, 1);
        const Version drawing = deck.version();
        deck.insert("New Slide", {deck.slide()});
        const Version lecture = deck.version();
        QVERIFY(deck.isLecture() && deck.current() == 1 && lecture.lineage != drawing.lineage);
        deck.undo();
        QVERIFY(!deck.isLecture() && deck.version() == drawing);
        deck.insert("New Slide", {deck.slide()});
        QVERIFY(deck.version().lineage != lecture.lineage);
    }

    void undoGoesToItsSlideAndLeavesEveryZoom() {
        Deck deck;
        deck.insert("New Slide", {deck.slide()});
        deck.editSlide("Title", [](Slide& slide) { slide.title = "Second"; });
        ViewState zoomed;
        zoomed.region = QRectF(1, 1, 2, 2);
        deck.bookmark(zoomed);
        deck.goTo(0);
        deck.undo();
        QCOMPARE(deck.current(), 1);
        QCOMPARE(deck.slide().title, "");
        QVERIFY(deck.slide().view() == zoomed);
        deck.bookmark({});
        QVERIFY(deck.history().canRedo());
    }

    void thresholdsAreAnEditOfASlideAndOnlyALookAtADrawing() {
        Deck deck;
        ViewState view;
        view.tau = {0.3, 0.7};
        deck.choose(view, view.overlays);
        QCOMPARE(deck.history().count(), 0);
        deck.insert("New Slide", {deck.slide()});
        for (const double tau : {0.4, 0.5}) {
            view.tau.x = tau;
            deck.choose(view, view.overlays);
        }
        deck.undo();
        QCOMPARE(deck.slide().view().tau.x, 0.3);
        QCOMPARE(deck.lecture().count(), 2);
    }

    void aLookAtTheDrawingDoesNotReachTheLectureThatRedoBringsBack() {
        Deck deck;
        addSquare(deck, 1);
        deck.insert("New Slide", {deck.slide()});
        const Lecture lecture = deck.lecture();
        deck.undo();
        ViewState view;
        view.tau = {0.3, 0.7};
        deck.choose(view, view.overlays);
        deck.redo();
        QVERIFY(deck.lecture() == lecture);
        deck.undo();
        QVERIFY(deck.view() == view);
    }

    void aLectureKeepsASlideAndItsLimit() {
        Deck deck;
        deck.reset(DeckContent(Lecture()));
        deck.remove();
        QCOMPARE(deck.lecture().count(), 1);
        const Slide heavy{.content = SlidePicture{Png(imageBytes({4, 3}, Qt::red) + QByteArray(1 << 20, 0))}};
        CHECK_CONTAINS(deck.insert("Add", std::vector(45, heavy)), "45 MB");
        QCOMPARE(deck.insert("Add", std::vector<Slide>(maxSlides - 1)), "");
        CHECK_CONTAINS(deck.insert("Add", {Slide()}), "1,000 slides");
    }

    void everyVersionAlwaysHasTheSameContent() {
        Deck deck;
        Random random(5);
        std::map<int, QByteArray> contents;
        for (int move = 0; move < 3000; ++move) {
            const int choice = random.between(0, 9);
            const int other = random.between(0, deck.lecture().count() - 1);
            if (choice == 0 && deck.lecture().count() < 5)
                deck.insert("New Slide", {deck.slide()});
            else if (choice == 1)
                random.coin() ? deck.remove() : deck.moveTo(other);
            else if (choice == 2)
                deck.goTo(other);
            else if (choice == 3)
                deck.editSlide("Title", [&](Slide& slide) { slide.title = QString::number(move); });
            else if (choice <= 5 && deck.slide().drawing()->shapes.count() < 9)
                addSquare(deck, move, random.coin() ? Deck::Merge::No : Deck::Merge::WithPrevious);
            else
                choice == 9 ? deck.redo() : deck.undo();
            const QByteArray bytes = writeLecture(deck.lecture());
            QCOMPARE(contents.try_emplace(deck.version().revision, bytes).first->second, bytes);
        }
        QVERIFY(contents.size() > 500);
    }
};

STABLAB_TEST(DeckTest);

} // namespace stablab

#include "deck_test.moc"
