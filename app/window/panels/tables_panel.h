#pragma once

#include "app/model/solving/session.h"
#include "app/window/controls/actions.h"

#include <QTabWidget>

namespace stablab {

/// The drawing as text: its shapes, its lines, and its title and notes.
class TablesPanel : public QTabWidget {
public:
    TablesPanel(Session& session, const Actions& actions);
    QSize sizeHint() const override { return {380, 400}; }
};

} // namespace stablab
