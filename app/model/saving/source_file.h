#pragma once

#include "app/files/read_options.h"

#include <QString>

namespace stablab {

/// The file that a deck was read from or saved to, and its state at that time.
struct FileOrigin {
    /// The absolute path, or an empty string if the deck has no file.
    QString path;
    /// The hash of the file's bytes, or empty if unknown. A modification time could be too coarse, or be set back.
    QByteArray digest;
    /// Whether Save may overwrite the file. An imported file is watched for changes but never written.
    bool writable = true;
    ReadOptions options;

    /// Whether the file now holds something else, which saving would destroy.
    bool changedOnDisk() const;
};

QByteArray digestOf(const QByteArray& bytes);

} // namespace stablab
