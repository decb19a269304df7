#include "app/window/talk/side_view.h"

#include "app/figures/drawing/panels.h"
#include "app/figures/scene/typeset.h"
#include "app/files/phrases.h"
#include "app/window/panels/cost_view.h"
#include "app/window/panels/score_view.h"

namespace stablab {

SideView::SideView(Session& session) : session_(session) {
    setObjectName("Side view");
    addWidget(new ScoreView(session));
    addWidget(new CostView(session));
    addWidget(new SceneView([this](Scene& scene, Theme theme) {
        addCode(scene, scene.frame, session_.lesson().code, session_.step().codeLine, theme);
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

    for (int i = 0; i < count(); ++i)
        static_cast<SceneView*>(widget(i))->setScale(std::max(1.01, scale / 1.2));
}

} // namespace stablab
