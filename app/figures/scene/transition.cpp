#include "app/figures/scene/transition.h"

#include "app/figures/scene/fingerprint.h"
#include "app/figures/scene/mixing.h"

#include <QHash>

#include <algorithm>

namespace stablab {
namespace {

/// Gives each item of a scene a name: its key and its index among that key's items, or else its fingerprint.
struct Identities {
    explicit Identities(const Scene& scene) : names(scene.items.size()), roots(scene.items.size()) {
        for (const KeyedItems& run : scene.keys)
            for (std::size_t item = run.first; item < run.end; ++item) {
                const std::array numbers{run.key.index, run.key.group, static_cast<int>(item - run.first)};
                names[item] = QByteArray::fromStdString(std::string(run.key.part))
                                  .append(reinterpret_cast<const char*>(numbers.data()), sizeof numbers);
                roots[item] = run.root;
            }
        for (std::size_t item = 0; item < names.size(); ++item) {
            if (names[item].isEmpty())
                names[item] = fingerprintOf(scene.items[item]);
            holders[names[item]].push_back(item);
        }
    }

    /// Returns the items of `other` that match `item`. Items of one name are paired in order, and the last on the
    /// shorter side is paired with all that remain on the other.
    std::vector<std::size_t> partnersOf(std::size_t item, const Identities& other) const {
        const std::vector<std::size_t> own = holders[names[item]];
        const std::vector<std::size_t> theirs = other.holders[names[item]];
        if (theirs.empty())
            return {};
        const auto first =
            theirs.begin() + std::min(std::ranges::find(own, item) - own.begin(), std::ssize(theirs) - 1);
        return {first, item == own.back() ? theirs.end() : first + 1};
    }

    std::vector<QByteArray> names;
    std::vector<std::optional<QPointF>> roots;
    QHash<QByteArray, std::vector<std::size_t>> holders;
};

} // namespace

Transition::Transition(Scene from, Scene to) : from_(std::move(from)), to_(std::move(to)) {
    using enum Part::Kind;
    const Identities before(from_);
    const Identities after(to_);
    const auto moving = [this](std::pair<SceneItem, SceneItem> pair) {
        moves_.push_back(std::move(pair));
        return Part{Moves, moves_.size() - 1};
    };
    // The parts in the order of the second scene, and for each item of the first the layer that it went to.
    std::vector<std::vector<Part>> layers(to_.items.size() + 1);
    std::vector<std::size_t> layerOf(from_.items.size());
    for (std::size_t item = 0; item < to_.items.size(); ++item) {
        const SceneItem& goal = to_.items[item];
        std::vector<Part>& layer = layers[item + 1];
        for (const std::size_t old : after.partnersOf(item, before)) {
            if (fingerprintOf(from_.items[old]) == fingerprintOf(goal))
                layer.push_back({Stays, item});
            else if (auto pair = madeAlike(from_.items[old], goal))
                layer.push_back(moving(std::move(*pair)));
            else
                continue;
            layerOf[old] = item + 1;
        }
        if (!layer.empty())
            continue;
        const auto seed = after.roots[item] ? shrunkTo(goal, *after.roots[item]) : std::nullopt;
        layer.push_back(seed ? moving({*seed, goal}) : Part{Appears, item});
    }
    for (std::size_t old = 0, layer = 0; old < from_.items.size(); ++old) {
        if (layerOf[old] > 0) {
            layer = layerOf[old];
            continue;
        }
        const auto seed = before.roots[old] ? shrunkTo(from_.items[old], *before.roots[old]) : std::nullopt;
        layers[layer].push_back(seed ? moving({from_.items[old], *seed}) : Part{Vanishes, old});
    }
    for (const std::vector<Part>& layer : layers)
        parts_.insert(parts_.end(), layer.begin(), layer.end());
}

Scene Transition::at(double share) const {
    Scene scene{to_.frame, to_.background};
    scene.items.reserve(parts_.size());
    for (const auto [kind, index] : parts_)
        switch (kind) {
        case Part::Kind::Stays: scene.items.push_back(to_.items[index]); break;
        case Part::Kind::Appears: scene.items.push_back(faded(to_.items[index], share * share)); break;
        case Part::Kind::Vanishes: scene.items.push_back(faded(from_.items[index], (1 - share) * (1 - share))); break;
        case Part::Kind::Moves: scene.items.push_back(mixed(moves_[index].first, moves_[index].second, share)); break;
        }
    return scene;
}

bool canMove(const Scene& scene) {
    constexpr std::size_t mostItems = 2500;
    return scene.items.size() <= mostItems &&
           std::ranges::none_of(scene.items, [](const SceneItem& item) { return std::holds_alternative<Crowd>(item); });
}

} // namespace stablab
