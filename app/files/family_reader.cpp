#include "app/files/family_reader.h"

#include "app/files/disk.h"
#include "app/files/encoding.h"
#include "app/files/file_error.h"
#include "app/files/json.h"
#include "geometry/number_text.h"

namespace stablab {
namespace {

IntervalFamily readFamily(const JsonValue& root) {
    constexpr std::size_t mostIntervals = 2000;
    const std::optional<JsonValue> list = root.member("levels");
    if (!list || !list->is(JsonValue::Type::Array) || list->children().empty())
        throw FileError(list.value_or(root).line(),
                        R"("levels" must be a list of levels, such as {"levels": [[1], [0.4, 1.6]]})");
    const std::vector<JsonValue> levels = list->children();
    const auto failure = [&](std::size_t level, const QString& cause) {
        return FileError(levels[level].line(), QString("levels[%1]: ").arg(level) + cause);
    };
    IntervalFamily family(levels.size());
    std::size_t intervals = 0;
    for (std::size_t level = 0; level < levels.size(); ++level) {
        if (!levels[level].is(JsonValue::Type::Array))
            throw failure(level, "must be a list of left endpoints");
        for (const JsonValue& left : levels[level].children()) {
            if (++intervals > mostIntervals)
                throw failure(level, "more than the limit of 2,000 intervals");
            try {
                family[level].push_back(parseRational(left.text()));
            } catch (const NumberError& error) {
                throw failure(level, error.what());
            }
        }
    }
    if (const std::optional<std::size_t> level = faultyLevel(family))
        throw failure(*level, family[*level].empty()
                                  ? "a level needs an interval"
                                  : "two of its unit intervals overlap or touch, but a level's must be disjoint");
    return family;
}

} // namespace

IntervalFamily loadFamily(const QString& path) {
    const QByteArray bytes = readBytes(path);
    try {
        return readFamily(JsonDocument(decodeText(bytes).utf8).root());
    } catch (const FileError& error) {
        throw FileError(displayName(path) + ": " + error.message());
    }
}

} // namespace stablab
