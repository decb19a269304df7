#pragma once

#include "app/model/solving/session.h"
#include "app/window/controls/actions.h"

#include <QTabWidget>

namespace stablab {

/// The drawing as text: its shapes and its lines.
class TablesPanel : public QTabWidget {
public:
    TablesPanel(Session& session, const Actions& actions);
};

} // namespace stablab
