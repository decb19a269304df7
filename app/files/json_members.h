#pragma once

#include "app/files/drawing.h"
#include "app/files/file_error.h"
#include "app/files/json.h"

namespace stablab {

// Reading JSON objects of our own formats, with errors that say where. Only this folder includes it.

using JsonType = JsonValue::Type;

/// The path to a JSON value, such as shapes[3].x. It is formatted only if there is an error to report.
struct JsonPlace {
    const JsonPlace* parent = nullptr;
    const char* key = nullptr;
    std::size_t index = 0;

    JsonPlace operator/(const char* member) const { return {this, member}; }
    JsonPlace operator[](std::size_t element) const { return {this, nullptr, element}; }

    QString text() const {
        if (parent == nullptr)
            return {};
        const QString above = parent->text();
        return key == nullptr ? above + '[' + QString::number(index) + ']' : above + (above.isEmpty() ? "" : ".") + key;
    }

    [[noreturn]] void fail(const JsonValue& value, const QString& cause) const {
        throw FileError(value.line(), parent == nullptr ? cause : text() + ": " + cause);
    }
};

/// The members of a JSON object. Callers `take` the known ones, and `rest` returns the others so that they can be
/// saved.
class Members {
public:
    Members(const JsonValue& object, const JsonPlace& place)
        : object_(object), place_(place), parts_(object.children()) {
        if (!object.is(JsonType::Object))
            place.fail(object, "must be an object in { }");
    }

    /// A null counts as absent.
    std::optional<JsonValue> take(const char* key) {
        std::optional<JsonValue> found;
        for (std::size_t i = parts_.size(); i > 0; i -= 2) {
            if (parts_[i - 2].text() != key)
                continue;
            if (found)
                place_.fail(*found, QString("the key \"%1\" appears twice").arg(key));
            found = parts_[i - 1];
            parts_.erase(parts_.begin() + static_cast<std::ptrdiff_t>(i) - 2,
                         parts_.begin() + static_cast<std::ptrdiff_t>(i));
        }
        return found && found->is(JsonType::Null) ? std::nullopt : found;
    }

    JsonValue require(const char* key) {
        const std::optional<JsonValue> value = take(key);
        if (!value)
            place_.fail(object_, QString("\"%1\" is missing").arg(key));
        return *value;
    }

    QString text(const char* key) {
        const std::optional<JsonValue> value = take(key);
        if (value && !value->is(JsonType::String) && !value->is(JsonType::Number))
            (place_ / key).fail(*value, "must be text in quotes");
        return value ? value->string() : QString();
    }

    UnknownKeys rest() const {
        UnknownKeys unknown;
        for (std::size_t i = 0; i < parts_.size(); ++i) {
            unknown += i == 0 ? "" : i % 2 == 0 ? ", " : ": ";
            parts_[i].appendTo(unknown);
        }
        return unknown;
    }

private:
    JsonValue object_;
    JsonPlace place_;
    std::vector<JsonValue> parts_;
};

/// Refuses another `format`, and a `version` other than the one given.
void checkFormat(Members& members, const JsonValue& root, const char* format, int version);

} // namespace stablab
