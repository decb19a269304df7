#pragma once

#include "app/window/controls/scene_view.h"

namespace stablab {

/// Lists every key of a talk's window, in columns on a black screen. It is made from the commands, so it is never out
/// of date.
class KeyList : public SceneView {
public:
    explicit KeyList(QWidget& talk);

    /// Covers the talk with the list.
    void open();

protected:
    void build(Scene& scene, const Theme& theme) const override;

private:
    struct Row {
        QString keys;
        QString meaning;
    };
    std::vector<Row> rows() const;
};

} // namespace stablab
