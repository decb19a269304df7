#pragma once

#include "app/files/file_error.h"
#include "geometry/rational.h"

#include <QStringList>

#include <optional>

namespace stablab {

/// The user's choices about how to read a file, for what the file itself does not specify.
struct ReadOptions {
    /// For a table, what each column holds: in order, as words of a header with "-" for one to leave out; or each as
    /// WORD=COLUMN, where COLUMN is a name in the file's header or a number from 1. Empty to go by the file.
    QStringList columns;
    /// The side of the squares, for a table that gives only positions. The default is 1.
    std::optional<Rational> squareSize;
    /// An encoding such as "windows-1251". If empty, the encoding is detected.
    QString encoding;
    /// The folder that holds the pictures of an autosaved lecture.
    QString pictureFolder;
};

/// A table with numbers in it, which can be read once the user has said what its columns hold.
class UnsettledTable : public FileError {
public:
    using FileError::FileError;
};

} // namespace stablab
