#pragma once

#include "app/files/file_error.h"
#include "geometry/rational.h"

#include <QStringList>

#include <optional>

namespace stablab {

/// What the user has said about a file that does not say it itself.
struct ReadOptions {
    /// For a table, what each column holds: in order, as words of a header with "-" for one to leave out; or each as
    /// WORD=COLUMN, where COLUMN is a name in the file's header or a number from 1. Empty to go by the file.
    QStringList columns;
    /// For a table that gives only positions. Otherwise 1.
    std::optional<Rational> squareSize;
    /// Such as "windows-1251". Empty to go by the bytes.
    QString encoding;
    /// Where a recovery copy of a lecture has its pictures.
    QString pictureFolder;
};

/// A table with numbers in it, which can be read once the user has said what its columns hold.
class UnsettledTable : public FileError {
public:
    using FileError::FileError;
};

} // namespace stablab
