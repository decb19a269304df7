#include "app/window/panels/solution_row.h"

#include "app/files/phrases.h"
#include "app/window/controls/controls.h"

#include <QHBoxLayout>
#include <QLabel>
#include <QToolButton>

namespace stablab {

SolutionRow::SolutionRow(Workspace& workspace)
    : w_(workspace), text_(labelled(plainLabel(), "Solution", {})),
      simplex_(labelled(new QToolButton, "Simplex", "Round the solution that the simplex method finds (Shift+E)")),
      even_(labelled(new QToolButton, "Even", "Round the solution whose values are spread most evenly (Shift+E)")),
      track_(new SceneView([](Scene& scene, const Theme& theme) {
          scene.box(grownBy(scene.frame, -0.5), theme.raised, {theme.grid}, controlRadius);
      })),
      release_(buttonFor(w_.actions[ActionId::ReleasePins], Qt::ToolButtonTextOnly)) {
    text_->setForegroundRole(QPalette::PlaceholderText);
    text_->setWordWrap(false);
    text_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->setSpacing(4);
    row->addWidget(text_, 1);
    row->addWidget(release_);
    row->addWidget(track_);
    track_->blendIntoWindow();
    auto* pair = new QHBoxLayout(track_);
    pair->setContentsMargins({});
    pair->setSpacing(0);
    for (QToolButton* button : {release_, simplex_, even_}) {
        button->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Ignored);
        button->setFocusPolicy(Qt::TabFocus);
    }
    release_->hide();
    track_->hide();
    for (QToolButton* button : {simplex_, even_}) {
        pair->addWidget(button);
        button->setText(button->objectName());
        button->setCheckable(true);
        connect(button, &QToolButton::clicked, this, [this, button](bool chosen) {
            chosen ? w_.actions[ActionId::Even]->trigger() : button->setChecked(true);
        });
    }
    connect(&w_.session, &Session::changed, this, &SolutionRow::refresh);
}

void SolutionRow::refresh() {
    const Session& session = w_.session;
    if (session.stale())
        return;
    const SolvedLp& solved = *session.solved();
    const bool shown =
        session.picture().reveal.values && !session.progress().hidesAnswer() && !solved.incidence().spans.empty();
    const bool even = solved.choice.kind == SolutionKind::Even;
    const bool refused = !even && session.answer()->choices.solution == SolutionKind::Even;
    const qsizetype pins = std::ssize(solved.choice.pins);
    const bool large = solved.incidence().spans.count() > mostShapesEven;
    text_->setText(!shown     ? ""
                   : pins > 0 ? (solved.lp.dearer ? byCount(pins, "%n pin raises the total", "%n pins raise the total")
                                                  : byCount(pins, "%n pin costs nothing", "%n pins cost nothing"))
                   : refused && large ? QString("Simplex's solution, as there are over %1 shapes").arg(mostShapesEven)
                   : refused          ? "Simplex's; the even one was not certified"
                   : !solved.unique   ? "The LP may have other optimal solutions"
                   : *solved.unique   ? "The LP has no other optimal solution"
                                      : "One of many LP optima");
    text_->setToolTip(
        solved.unique == false
            ? richText(
                  "The LP has many solutions of this weight. Simplex finds a vertex of them, which often has whole "
                  "values. In the even one, the largest value is least, then the second largest, and so on.")
            : QString());
    for (QToolButton* button : {simplex_, even_}) {
        button->setChecked(even == (button == even_));
        button->setAutoRaise(!button->isChecked()); // Only the chosen one has a plate of its own.
    }
    track_->setVisible(shown && pins == 0 && solved.unique == false && !refused);
    offersChoice_ = shown && (refused || solved.unique == false);
    release_->setVisible(shown && pins > 0);
}

} // namespace stablab
