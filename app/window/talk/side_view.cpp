#include "app/window/talk/side_view.h"

#include "app/figures/drawing/panels.h"
#include "app/figures/scene/typeset.h"
#include "app/files/phrases.h"
#include "app/window/panels/cost_view.h"

namespace stablab {

SideView::SideView(Session& session) : session_(session) {
    setObjectName("Side view");
    addWidget(new SceneView([this](Scene& scene, const Theme& theme) { addScore(scene, theme); }));
    addWidget(new CostView(session));
    addWidget(new SceneView([this](Scene& scene, Theme theme) {
        theme.scale *= 1.5;
        addCode(scene, scene.frame.adjusted(0, scene.frame.height() / 4, 0, 0), session_.lesson().code,
                session_.step().codeLine, theme);
    }));
    connect(&session, &Session::changed, this, [this] { currentWidget()->update(); });
    hide();
}

void SideView::turn() {
    const int next = isHidden() ? 0 : currentIndex() + 1;
    setCurrentIndex(next % count());
    setVisible(next < count());
}

void SideView::setScale(double scale) {
    setFixedWidth(qRound(270 * scale));
    for (int i = 0; i < count(); ++i)
        static_cast<SceneView*>(widget(i))->setScale(scale);
}

void SideView::addScore(Scene& scene, const Theme& theme) const {
    if (session_.stale())
        return;
    const QRectF area = scene.frame.adjusted(theme.px(12), scene.frame.height() / 6, -theme.px(16), 0);
    if (const QString note = noSolutionNote(session_.solved()->incidence()); !note.isEmpty()) {
        addParagraph(scene, area, note, {theme.px(22), theme.alarm});
        return;
    }
    const LpSolution& lp = session_.solved()->lp;
    const ScoreWords words(session_.answer()->score(), lp);
    std::vector<QStringList> rows{{"", ""},
                                  {lp.optimal ? "LP" : "LP from", words.lp},
                                  {"≤ optimum", words.optimum.isEmpty() ? "?" : words.optimum}};
    if (session_.rounding()->missed.empty())
        rows.insert(rows.end(), {{"≤ rounded", words.rounded}, {"≤ bound", words.bound}});
    addTable(scene, area, rows, theme.text(26), 3);
}

} // namespace stablab
