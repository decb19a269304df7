#include "app/window/panels/programme_panel.h"

#include "app/files/phrases.h"
#include "app/teaching/programme.h"
#include "app/window/controls/controls.h"

#include <QBoxLayout>
#include <QClipboard>
#include <QEvent>
#include <QGuiApplication>
#include <QHeaderView>
#include <QLabel>
#include <QScrollBar>
#include <QTabBar>
#include <QTableView>
#include <QToolButton>

namespace stablab {

namespace {

QString objectiveOf(const Incidence& incidence, bool primal) {
    const auto run = [](const QString& letter, int count) {
        return count > 2    ? QString("%1%2 + … + %1%3").arg(letter, "1").arg(count)
               : count == 2 ? QString("%1%2 + %1%3").arg(letter, "1", "2")
               : count == 1 ? letter + '1'
                            : QString();
    };
    if (!primal)
        return QString("Maximise the prices %1").arg(run("p", incidence.spans.count()));
    QStringList sums{run("x", incidence.lines.x.count()), run("y", incidence.lines.y.count())};
    sums.removeAll(QString());
    return isWeighted(incidence) ? "Minimise the sum of weight × value" : QString("Minimise %1").arg(sums.join(" + "));
}

} // namespace

ProgrammePanel::ProgrammePanel(Workspace& workspace)
    : w_(workspace), models_{new ProgrammeModel(ProgrammeModel::Side::Primal, this),
                             new ProgrammeModel(ProgrammeModel::Side::Dual, this)},
      sides_(
          labelled(new QTabBar, "Primal or dual", "The LP has a row for each shape, and its dual one for each line")),
      objective_(labelled(plainLabel(), "Objective", {})),
      table_(labelled(new QTableView, "Rows of the LP", "Point at a row to see its shape and its lines")),
      note_(labelled(plainLabel(), "Duality", {})) {
    sides_->addTab("The LP");
    sides_->addTab("Its dual");
    sides_->setDrawBase(false);
    auto* copy = labelled(new QToolButton, "Copy as LaTeX", "Put the LP and its dual on the clipboard, for amsmath");
    copy->setText("Copy as LaTeX");
    copy->setFocusPolicy(Qt::TabFocus);
    table_->setMouseTracking(true);
    table_->setShowGrid(false);
    table_->setAlternatingRowColors(true);
    table_->setTabKeyNavigation(false);
    table_->setSelectionMode(QAbstractItemView::NoSelection);
    table_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    table_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    table_->verticalHeader()->hide();
    table_->verticalHeader()->setMinimumSectionSize(fontMetrics().height() + 6);
    table_->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 6);
    table_->horizontalHeader()->setDefaultAlignment(Qt::AlignLeft);
    table_->horizontalHeader()->setMinimumSectionSize(30);
    table_->viewport()->installEventFilter(this);

    auto* top = new QHBoxLayout;
    top->addWidget(sides_);
    top->addStretch();
    top->addWidget(copy);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(8, 0, 8, 2);
    column->setSpacing(4);
    column->addLayout(top);
    column->addWidget(objective_);
    column->addWidget(table_, 1);
    column->addWidget(note_);

    const auto showSide = [this] {
        const QItemSelectionModel* old = table_->selectionModel();
        table_->setModel(&model());
        delete old;
        table_->horizontalHeader()->setSectionResizeMode(ProgrammeModel::Constraint, QHeaderView::Stretch);
        connect(table_->selectionModel(), &QItemSelectionModel::currentRowChanged, this,
                [this](const QModelIndex& index) { pointAtRow(index.row()); });
        refresh();
    };
    showSide();
    connect(sides_, &QTabBar::currentChanged, this, showSide);
    connect(copy, &QToolButton::clicked, this, &ProgrammePanel::copyAsLatex);
    connect(table_, &QTableView::entered, this, [this](const QModelIndex& index) { pointAtRow(index.row()); });
    connect(table_->verticalScrollBar(), &QScrollBar::valueChanged, this, &ProgrammePanel::fitRowsInView);
    connect(table_->horizontalHeader(), &QHeaderView::sectionResized, this, &ProgrammePanel::fitRowsInView);
    connect(&w_.session, &Session::answerChanged, this, &ProgrammePanel::refresh);
    connect(&w_.canvas, &Canvas::pointerMoved, this, [this] {
        if (!isVisible())
            return;
        const Hover hover = w_.canvas.pointed();
        model().light(hover);
        // The first scroll can bring in rows that then grow, and push the lit row out of view again.
        const QModelIndex lit = model().index(model().rowOf(hover), 0);
        table_->scrollTo(lit);
        table_->scrollTo(lit);
    });
}

ProgrammeModel& ProgrammePanel::model() const {
    return *models_[sides_->currentIndex()];
}

void ProgrammePanel::refresh() {
    if (!isVisible() || w_.session.stale())
        return;
    const std::shared_ptr<const SolvedLp>& solved = w_.session.answer()->solved;
    const bool empty = solved->incidence().spans.empty();
    model().setSolved(solved);
    objective_->setText(empty ? "There are no shapes yet, so the LP has no rows."
                              : objectiveOf(solved->incidence(), sides_->currentIndex() == 0));
    note_->setText(empty ? QString() : dualityNote(*solved));
    fitRowsInView();
}

void ProgrammePanel::fitRowsInView() {
    table_->setColumnWidth(ProgrammeModel::Sum, qRound(54 * zoomOf(*this)));
    table_->setColumnWidth(ProgrammeModel::Partner, qRound(44 * zoomOf(*this)));
    const int page = table_->height() / table_->verticalHeader()->minimumSectionSize() + 1;
    const int top = table_->verticalScrollBar()->value();
    for (int row = top; row < std::min(top + page, table_->model()->rowCount()); ++row)
        table_->resizeRowToContents(row);
}

void ProgrammePanel::pointAtRow(int row) {
    const Hover subject = w_.session.stale() ? Hover() : model().subjectOf(row);
    model().light(subject);
    w_.canvas.pointAt(subject);
}

void ProgrammePanel::copyAsLatex() {
    constexpr int mostShapes = 2000;
    if (w_.session.stale())
        return;
    const Incidence& incidence = w_.session.solved()->incidence();
    if (incidence.spans.count() > mostShapes || incidence.lines.x.count() + incidence.lines.y.count() > 2 * mostShapes)
        return w_.canvas.toast("This LP is too large for LaTeX. Export it as a .lp file instead.");
    QGuiApplication::clipboard()->setText(programmeInLatex(incidence));
    w_.canvas.toast("The LP and its dual are on the clipboard.");
}

void ProgrammePanel::showEvent(QShowEvent* /*event*/) {
    refresh();
}

bool ProgrammePanel::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() == QEvent::Leave)
        pointAtRow(-1);
    else if (event->type() == QEvent::Resize)
        fitRowsInView();
    return false;
}

} // namespace stablab
