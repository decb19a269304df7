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
        /// Of an item of the second scene; of the first if it vanishes; of a pair in `moves` if it moves.
        std::size_t index;
    };
    /// Back to front.
    const std::vector<Part>& parts() const { return parts_; }
    /// The two of a pair differ only in numbers and colours, so a player need only mix those.
    const std::vector<std::pair<SceneItem, SceneItem>>& moves() const { return moves_; }

    /// From 0 to 1.
    Scene at(double share) const;

private:
    Scene from_;
    Scene to_;
    std::vector<Part> parts_;
    std::vector<std::pair<SceneItem, SceneItem>> moves_;
};

/// Whether it is simple enough to be followed by eye, and drawn many times a second.
bool canMove(const Scene& scene);

} // namespace stablab
