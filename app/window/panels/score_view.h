#pragma once

#include "app/window/controls/scene_view.h"
#include "app/window/solving/session.h"

namespace stablab {

/// LP ≤ optimum ≤ rounded ≤ bound, and what is guaranteed.
class ScoreView : public SceneView {
public:
    explicit ScoreView(Session& session);

protected:
    void build(Scene& scene, const Theme& theme) const override;

private:
    struct Term {
        QString name;
        QString value;
    };
    std::vector<Term> terms() const;

    Session& session_;
};

} // namespace stablab
