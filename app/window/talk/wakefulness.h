#pragma once

#include <QTimer>

namespace stablab {

/// Keeps the screen saver from starting and the screens from sleeping, for as long as it lives. The system lets go of
/// the request by itself if the program dies.
class Wakefulness {
public:
    Wakefulness();
    ~Wakefulness();

private:
    /// This timer is also the parent of any object that must live as long as the request.
    QTimer ticker_;
};

} // namespace stablab
