#pragma once

#include "app/figures/scene/scene.h"

namespace stablab {

inline constexpr int transitionMilliseconds = 650;

/// How one scene becomes another, for the window and the web page alike.
///
/// Things with one key move into each other, and several may merge into one. A thing that only one scene has grows
/// from its root, or fades. Run backwards, it is the transition from the second scene to the first.
class Transition {
public:
    Transition(Scene from, Scene to);

    struct Part {
        enum class Kind { Stays, Appears, Vanishes, Moves };
        Kind kind;
        /// An index into the second scene's items. For Vanishes it indexes the first scene's, and for Moves `moves()`.
        std::size_t index;
    };
    /// Back to front.
    const std::vector<Part>& parts() const { return parts_; }
    /// The two items of a pair differ only in numbers and colours, so a player need only interpolate those.
    const std::vector<std::pair<SceneItem, SceneItem>>& moves() const { return moves_; }

    /// Returns the intermediate scene at `share`, which runs from 0 to 1.
    Scene at(double share) const;

private:
    Scene from_;
    Scene to_;
    std::vector<Part> parts_;
    std::vector<std::pair<SceneItem, SceneItem>> moves_;
};

/// Whether the scene is simple enough to animate: to be followed by eye, and drawn many times a second.
bool canMove(const Scene& scene);

} // namespace stablab
