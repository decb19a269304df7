#pragma once

#include "app/files/read_options.h"

#include <QString>

namespace stablab {

/// The file that some work came from or was saved to, as it was then.
struct FileOrigin {
    /// Absolute. Empty if there is no such file.
    QString path;
    /// Of its bytes, since a time of change can be too coarse or be set back. Empty if they are not known.
    QByteArray digest;
    /// Whether Save may replace it. An imported file is only followed.
    bool writable = true;
    ReadOptions options;

    /// Whether the file now holds something else, which saving would destroy.
    bool changedOnDisk() const;
};

QByteArray digestOf(const QByteArray& bytes);

} // namespace stablab
