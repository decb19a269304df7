#pragma once

#include "app/model/solving/session.h"
#include "app/window/controls/action_id.h"

namespace stablab {

/// What the user most needs to know about the state that they are in, and the command that leads out of it.
struct Advice {
    QString text;
    ActionId action = ActionId::None;
};

Advice adviceFor(Session& session);

} // namespace stablab
