#include "app/window/canvas/spoken_canvas.h"

#include "app/teaching/drawing_words.h"
#include "app/teaching/explain.h"
#include "app/teaching/formula.h"
#include "app/window/controls/announce.h"

#include <QAccessibleWidget>
#include <QPointer>
#include <QWindow>

namespace stablab {
namespace {

/// Of each table. A screen reader may ask for all the rows at once, and the window's Tables have the rest.
constexpr int mostSpokenRows = 500;

/// The LP, if the picture shows its values.
const SolvedLp* shownLp(const Session& session) {
    const Picture picture = session.picture();
    return !session.stale() && picture.reveal.values ? picture.solved : nullptr;
}

QString captionInWords(const Session& session) {
    const Step step = session.shownStep();
    QStringList parts{step.title + '.', step.remark, step.caption, withoutTints(step.formula.join(". "))};
    if (session.attempt() != nullptr)
        parts << attemptText(*session.attempt());
    return parts.join(' ').simplified();
}

/// What the canvas shows at this moment.
class SpokenRows {
public:
    explicit SpokenRows(const Session& session) : session_(session), drawing_(*session.document().shown()) {
        const SolvedLp* solved = shownLp(session);
        tables_ = {shapeTable(drawing_, solved), solved != nullptr ? valueTable(*solved) : givenLineTable(drawing_)};
    }

    int count() const { return 1 + rowsOf(0) + rowsOf(1); }
    std::optional<ShapeId> shapeAt(int row) const {
        return row >= 1 && row <= rowsOf(0) ? std::optional(ShapeId(row - 1)) : std::nullopt;
    }
    QString text(int row) const {
        if (row > 0)
            return shapeAt(row) ? tables_[0].sentence(row - 1) : tables_[1].sentence(row - 1 - rowsOf(0));
        if (session_.stale())
            return "Solving…";
        const Picture picture = session_.picture();
        const bool rounded = picture.solved != nullptr && picture.attempt == nullptr && !picture.showsChart();
        return captionInWords(session_) +
               (rounded ? ' ' + takenText(*picture.solved, *picture.rounding, picture.reveal) : QString());
    }

private:
    int rowsOf(std::size_t table) const { return std::min(tables_[table].count, mostSpokenRows); }

    const Session& session_;
    const Drawing& drawing_;
    std::array<WordTable, 2> tables_;
};

class SpokenRow : public QAccessibleInterface {
public:
    SpokenRow(Canvas& canvas, int row) : canvas_(&canvas), row_(row) {}

    int row() const { return row_; }
    bool isValid() const override { return canvas_ != nullptr && row_ < SpokenRows(canvas_->session()).count(); }
    QString text(QAccessible::Text kind) const override {
        return kind == QAccessible::Name && isValid() ? SpokenRows(canvas_->session()).text(row_) : QString();
    }
    QRect rect() const override {
        if (!isValid())
            return {};
        QRectF area = canvas_->rect();
        if (const std::optional<ShapeId> shape = SpokenRows(canvas_->session()).shapeAt(row_))
            area &= grownBy(canvas_->viewport().toPixels(canvas_->session().document().shown()->shapes[*shape].box), 4);
        return area.toAlignedRect().translated(canvas_->mapToGlobal(QPoint()));
    }
    QAccessible::Role role() const override { return QAccessible::StaticText; }
    QAccessible::State state() const override { return {}; }
    QAccessibleInterface* parent() const override { return QAccessible::queryAccessibleInterface(canvas_); }
    QWindow* window() const override { return canvas_ != nullptr ? canvas_->window()->windowHandle() : nullptr; }
    QObject* object() const override { return nullptr; }
    QAccessibleInterface* childAt(int /*x*/, int /*y*/) const override { return nullptr; }
    QAccessibleInterface* child(int /*index*/) const override { return nullptr; }
    int childCount() const override { return 0; }
    int indexOfChild(const QAccessibleInterface* /*child*/) const override { return -1; }
    void setText(QAccessible::Text /*kind*/, const QString& /*text*/) override {}

private:
    QPointer<Canvas> canvas_;
    int row_;
};

/// Its rows follow the widgets that lie on it.
class SpokenCanvas : public QAccessibleWidget {
public:
    explicit SpokenCanvas(Canvas& canvas) : QAccessibleWidget(&canvas, QAccessible::Grouping) {}
    ~SpokenCanvas() override {
        for (const auto& [row, id] : rows_)
            QAccessible::deleteAccessibleInterface(id);
    }

    int childCount() const override {
        return QAccessibleWidget::childCount() + (canvas() != nullptr ? SpokenRows(canvas()->session()).count() : 0);
    }
    QAccessibleInterface* child(int index) const override {
        const int row = index - QAccessibleWidget::childCount();
        if (row < 0 || index >= childCount())
            return QAccessibleWidget::child(index);
        if (!rows_.contains(row))
            rows_[row] = QAccessible::registerAccessibleInterface(new SpokenRow(*canvas(), row));
        return QAccessible::accessibleInterface(rows_[row]);
    }
    int indexOfChild(const QAccessibleInterface* child) const override {
        const auto* row = dynamic_cast<const SpokenRow*>(child);
        return row != nullptr ? QAccessibleWidget::childCount() + row->row() : QAccessibleWidget::indexOfChild(child);
    }

private:
    /// Null while it is being deleted.
    Canvas* canvas() const { return qobject_cast<Canvas*>(object()); }

    mutable std::map<int, QAccessible::Id> rows_;
};

QAccessibleInterface* interfaceFor(const QString& /*className*/, QObject* object) {
    if (auto* canvas = qobject_cast<Canvas*>(object))
        return new SpokenCanvas(*canvas);
    auto* view = dynamic_cast<SceneView*>(object);
    return view != nullptr ? new QAccessibleWidget(view, QAccessible::Graphic) : nullptr;
}

QString choiceInWords(const Session& session) {
    if (session.question() == nullptr || !session.progress().quiz.cursor())
        return {};
    const Choice& choice = session.question()->choices[*session.progress().quiz.cursor()];
    return choice.line
               ? lineName(choice.line->axis, session.solved()->incidence().lines[choice.line->axis][choice.line->id].at)
           : choice.shape ? shapeName(*choice.shape)
                          : choice.label;
}

} // namespace

void speakFor(Canvas& canvas) {
    QAccessible::installFactory(interfaceFor);
    Session& session = canvas.session();
    auto* pause = new QTimer(&canvas); // A drag would bring a flood of captions.
    pause->setSingleShot(true);
    pause->setInterval(150);
    QObject::connect(&session, &Session::changed, pause, qOverload<>(&QTimer::start));
    pause->callOnTimeout([&canvas, &session, caption = QString(), choice = QString()]() mutable {
        if (session.stale() || !canvas.isVisible())
            return;
        const QString previousChoice = std::exchange(choice, choiceInWords(session));
        if (const QString now = captionInWords(session); std::exchange(caption, now) != now)
            announce(canvas, caption);
        else if (choice != previousChoice)
            announce(canvas, choice);
    });
    QObject::connect(&session.document(), &Document::selectionChanged, &canvas, [&canvas, &session] {
        if (const std::vector<ShapeId>& shapes = session.document().selection().shapes; shapes.size() == 1)
            announce(canvas, shapeTable(session.document().drawing()).sentence(shapes.front().index));
    });
}

} // namespace stablab
