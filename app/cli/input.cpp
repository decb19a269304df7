#include "app/cli/input.h"

#include "app/cli/console.h"
#include "app/files/code_pages.h"
#include "app/files/disk.h"
#include "app/files/typed_number.h"

namespace stablab {

std::vector<OptionSpec> inputOptions() {
    return {{{"columns"}, "LIST", "a table's columns, such as -,x,y,label or x=East,y=3"},
            {{"square-size"}, "S", "for a table of positions only (default 1)"},
            {{"encoding"}, "NAME", "the file's encoding, such as windows-1251"}};
}

namespace {

DrawingFile readWithNotices(const QByteArray& bytes, const QString& path, const Arguments& arguments) {
    ReadOptions options{.encoding = arguments.text("encoding")};
    if (arguments.has("columns"))
        options.columns = arguments.text("columns").split(',');
    if (arguments.real("square-size", 0, std::numeric_limits<double>::infinity(), true))
        options.squareSize = parseTyped(arguments.text("square-size"));
    if (arguments.has("encoding") && !isKnownEncoding(options.encoding))
        throw UsageError(
            QString("there is no encoding \"%1\"; some are %2").arg(options.encoding, commonEncodings().join(", ")));
    try {
        DrawingFile file = readDrawing(bytes, displayName(path), options);
        for (const QString& notice : file.notices)
            warn(displayName(path) + ": " + notice);
        return file;
    } catch (const UnsettledTable& error) {
        throw FileError(error.message() +
                        "\n--columns says what the columns hold, as in --columns -,x,y or --columns x=2,y=3.");
    }
}

} // namespace

DrawingFile loadWithNotices(const QString& path, const Arguments& arguments) {
    return readWithNotices(readBytes(path), path, arguments);
}

std::variant<DrawingFile, Lecture> readEither(const QByteArray& bytes, const QString& path,
                                              const Arguments& arguments) {
    if (isLecture(bytes, path))
        return readLecture(bytes, displayName(path));
    return readWithNotices(bytes, path, arguments);
}

} // namespace stablab
