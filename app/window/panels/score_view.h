#pragma once

#include "app/model/solving/session.h"
#include "app/window/controls/scene_view.h"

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
