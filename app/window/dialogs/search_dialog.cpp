#include "app/window/dialogs/search_dialog.h"

#include "app/figures/drawing/picture.h"
#include "app/files/phrases.h"
#include "app/jobs/latest_job.h"
#include "app/teaching/search_wording.h"
#include "app/window/controls/controls.h"
#include "app/window/controls/scene_view.h"

#include <QDialog>
#include <QDialogButtonBox>
#include <QLabel>
#include <QProgressBar>
#include <QPushButton>
#include <QSpinBox>
#include <QVBoxLayout>

namespace stablab {
namespace {

class SearchDialog : public QDialog {
public:
    SearchDialog(QWidget* parent, const Drawing& start, bool forGap, SolutionKind solution)
        : QDialog(parent), start_(start), forGap_(forGap), solution_(solution), best_(start), status_(plainLabel()),
          progress_(labelled(new QProgressBar, "Progress", "How much of the search is done")),
          seed_(labelled(new QSpinBox, "Seed", "The same seed gives the same result")),
          preview_(new SceneView([this](Scene& scene, const Theme& theme) { drawBest(scene, theme); })) {
        setWindowTitle(forGap ? "Make It Harder" : "Make It Interesting");
        preview_->setMinimumSize(460, 220);
        preview_->setAccessibleName("The best drawing so far");
        status_->setObjectName("Search status");
        seed_->setRange(1, 999'999);
        seed_->setPrefix("Seed ");
        seed_->setKeyboardTracking(false);
        auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
        use_ = labelled(buttons->addButton("&Use This", QDialogButtonBox::AcceptRole), "Use this",
                        "Put the best so far into the drawing");
        use_->setDefault(true);
        buttons->button(QDialogButtonBox::Cancel)->setAutoDefault(false); // Enter on a new seed must not cancel.
        auto* bottom = new QHBoxLayout;
        bottom->addWidget(seed_);
        bottom->addWidget(buttons);
        auto* layout = new QVBoxLayout(this);
        layout->addWidget(plainLabel(
            forGap ? "Moving shapes to raise optimum / LP. Each result shown has an exact LP and a proven optimum."
                   : "Changing as little as possible, until the LP is fractional and the thresholds matter."));
        layout->addWidget(preview_, 1);
        layout->addWidget(status_);
        layout->addWidget(progress_);
        layout->addLayout(bottom);
        connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
        connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
        connect(seed_, &QSpinBox::valueChanged, this, &SearchDialog::search);
        connect(&job_, &LatestJob::failed, this,
                [this](const QString& cause) { status_->setText(QString("The search failed: %1").arg(cause)); });
        search();
    }

    Found found() const { return {best_.instance().shapes, summary_}; }

private:
    void search() {
        use_->setEnabled(false);
        progress_->setValue(0);
        status_->setText("Searching…");
        job_.start([this, start = start_.instance(), seed = seed_->value(), forGap = forGap_,
                    solution = solution_](const LatestJob::Handle& job) {
            const SearchOptions options{
                .seed = static_cast<std::uint64_t>(seed),
                .stop = job.stop,
                .onBetter =
                    [&](const SearchResult& result) { job.post([this, result] { showResult(result, false); }); },
                .onProgress =
                    [&](double share) {
                        job.post(
                            [this, share] { progress_->setValue(std::max(progress_->value(), qRound(100 * share))); });
                    },
                .solution = solution};
            job.post([this, result = forGap ? makeHarder(start, options)
                                            : makeInteresting(start, shapesToBeFractional, options)] {
                showResult(result, true);
            });
        });
    }

    void showResult(const SearchResult& result, bool last) {
        best_ = start_.withShapes(result.instance.shapes);
        summary_ = describeSearch(result, forGap_);
        const bool changed = !sameProblem(best_, start_);
        use_->setEnabled(changed);
        preview_->update();
        if (!last) {
            status_->setText(QString("Best so far: %1.").arg(summary_));
            return;
        }
        progress_->setValue(100);
        use_->setFocus();
        if (result.reached && changed)
            accept();
        else if (result.reached)
            status_->setText("This drawing is interesting as it is.");
        else
            status_->setText(QString(!changed  ? "Found nothing better: %1. Another seed may find more."
                                     : forGap_ ? "Done: %1. Another seed may find more."
                                               : "The closest found: %1. Another seed may find more.")
                                 .arg(summary_));
    }

    void drawBest(Scene& scene, Theme theme) const {
        theme.scale = 0.7;
        addPlot(scene, {.drawing = &best_}, PictureLayout(scene.frame), {scene.frame, best_}, theme);
    }

    Drawing start_;
    bool forGap_;
    SolutionKind solution_;
    Drawing best_;
    QString summary_;
    QLabel* status_;
    QProgressBar* progress_;
    QSpinBox* seed_;
    SceneView* preview_;
    QPushButton* use_ = nullptr;
    LatestJob job_;
};

} // namespace

std::optional<Found> runSearchDialog(QWidget* parent, Document& document, bool forGap) {
    document.interrupt();
    if (document.drawing().shapes.empty() || document.drawing().shapes.count() > mostSearchShapes) {
        emit document.notice(QString("The search needs a drawing of 1 to %1 shapes.").arg(mostSearchShapes));
        return std::nullopt;
    }
    if (const QString note = noSolutionNote(buildIncidence(document.drawing().instance())); !note.isEmpty()) {
        emit document.notice(note + " The search needs a drawing that has one.");
        return std::nullopt;
    }
    const Document::Snapshot start = document.snapshot();
    SearchDialog dialog(parent, *start, forGap, document.deck().slide().view().solution);
    if (dialog.exec() != QDialog::Accepted || document.snapshot() != start)
        return std::nullopt;
    return dialog.found();
}

} // namespace stablab
