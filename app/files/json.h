#pragma once

#include <QByteArray>
#include <QString>

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace stablab {

class JsonValue;

/// Parsed JSON that keeps what QJsonDocument drops: each number's digits, each value's line, and the order of keys.
class JsonDocument {
public:
    enum class Type : std::uint32_t { Null, Boolean, Number, String, Array, Object };

    /// The values in the order of the text. An object's members are a String for the key, then the value. A file can
    /// have a value for every two bytes, so a node is small: its text ends where that of the next one starts, and the
    /// text of an array or an object holds the index of the node after its last descendant.
    struct Node {
        Type type : 3;
        std::uint32_t line : 29;
        std::uint32_t textStart;
    };

    /// Throws FileError, with the line.
    explicit JsonDocument(const QByteArray& utf8);
    JsonValue root() const;

private:
    friend class JsonValue;
    std::vector<Node> nodes_;
    std::string texts_;
};

/// A view of one value, valid while its document lives.
class JsonValue {
public:
    using Type = JsonDocument::Type;
    JsonValue(const JsonDocument& document, std::uint32_t index) : document_(&document), index_(index) {}

    Type type() const { return node().type; }
    bool is(Type wanted) const { return type() == wanted; }
    int line() const { return static_cast<int>(node().line); }
    /// A string's content, or any other scalar as it was spelt.
    std::string_view text() const;
    QString string() const { return QString::fromUtf8(text().data(), static_cast<qsizetype>(text().size())); }

    /// An array's elements, or an object's keys and values in turn. Throws FileError if there are many millions.
    std::vector<JsonValue> children() const;
    /// The first member of that name, if this is an object that has one.
    std::optional<JsonValue> member(std::string_view key) const;
    /// Returns the value as JSON text on one line.
    QByteArray serialized() const;
    /// Appends the text of `serialized` to `json`, without temporary copies.
    void appendTo(QByteArray& json) const;

private:
    const JsonDocument::Node& node() const { return document_->nodes_[index_]; }
    bool hasChildren() const { return is(Type::Array) || is(Type::Object); }
    /// The value after this one's last descendant.
    JsonValue next() const;

    const JsonDocument* document_;
    std::uint32_t index_;
};

QByteArray jsonString(std::string_view utf8);
QByteArray jsonString(const QString& text);

/// Builds one object or array as text, from values that are JSON text already.
class JsonList {
public:
    /// With an indent, each item gets a line of its own; with −1 all share one.
    static JsonList object(int indent = -1) { return {'{', '}', indent}; }
    static JsonList array(int indent = -1) { return {'[', ']', indent}; }

    /// Empty text adds nothing.
    JsonList& add(const QByteArray& item);
    JsonList& add(const char* key, const QByteArray& value) { return add('"' + QByteArray(key) + "\": " + value); }
    bool empty() const { return text_.size() == 1; }
    QByteArray text() const;

private:
    JsonList(char open, char close, int indent) : text_(1, open), close_(close), indent_(indent) {}

    QByteArray text_;
    char close_;
    int indent_;
};

class Rational;
QByteArray jsonNumber(double number);
/// A number if that needs at most 15 significant digits, otherwise a string.
QByteArray jsonNumber(const Rational& number);
inline QByteArray jsonBool(bool value) {
    return value ? "true" : "false";
}

} // namespace stablab
