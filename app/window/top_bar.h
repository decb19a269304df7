#pragma once

#include "app/window/controls/actions.h"

#include <QWidget>

class QToolButton;

namespace stablab {

/// The one row above the canvas and the panel: the menus, the tools and the commonest commands. The menus are a real
/// QMenuBar, so macOS moves them to its own bar. In a narrow window the buttons keep only their icons.
class TopBar : public QWidget {
public:
    explicit TopBar(const Actions& actions);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    /// The buttons that have words, each with the style that it has while there is room.
    std::vector<std::pair<QToolButton*, Qt::ToolButtonStyle>> worded_;
};

} // namespace stablab
