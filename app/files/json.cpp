#include "app/files/json.h"

#include "app/files/file_error.h"
#include "app/files/phrases.h"
#include "geometry/number_text.h"

#include <nlohmann/json.hpp>

#include <algorithm>
#include <cstring>

namespace stablab {
namespace {

/// An iterator that records how far the parser has read, which nlohmann's SAX events do not report.
struct TrackedCursor {
    using iterator_category = std::input_iterator_tag;
    using value_type = char;
    using difference_type = std::ptrdiff_t;
    using pointer = const char*;
    using reference = const char&;

    const char* at;
    const char** seen;

    reference operator*() const { return *at; }
    TrackedCursor& operator++() {
        *seen = at++;
        return *this;
    }
    bool operator==(const TrackedCursor&) const = default;
};

class NodeCollector final : public nlohmann::json_sax<nlohmann::json> {
public:
    using Type = JsonDocument::Type;

    NodeCollector(const QByteArray& source, std::vector<JsonDocument::Node>& nodes, std::string& texts)
        : source_(source), seen_(source.begin()), counted_(source.begin()), nodes_(nodes), texts_(texts) {}

    void parse() {
        nlohmann::json::sax_parse(TrackedCursor{source_.begin(), &seen_}, TrackedCursor{source_.end(), &seen_}, this);
    }

    bool null() override { return add(Type::Null, "null"); }
    bool boolean(bool value) override { return add(Type::Boolean, value ? "true" : "false"); }
    bool number_integer(number_integer_t value) override { return add(Type::Number, std::to_string(value)); }
    bool number_unsigned(number_unsigned_t value) override { return add(Type::Number, std::to_string(value)); }
    bool number_float(number_float_t /*rounded*/, const string_t& spelling) override {
        add(Type::Number, spelling);
        // The lexer puts the C locale's decimal point into the spelling.
        std::replace(texts_.begin() + nodes_.back().textStart, texts_.end(), ',', '.');
        return true;
    }
    bool string(string_t& value) override { return add(Type::String, value); }
    bool key(string_t& value) override { return add(Type::String, value); }
    bool binary(binary_t& /*value*/) override { return false; }
    bool start_object(std::size_t /*size*/) override { return open(Type::Object); }
    bool start_array(std::size_t /*size*/) override { return open(Type::Array); }
    bool end_object() override { return close(); }
    bool end_array() override { return close(); }

    bool parse_error(std::size_t position, const std::string& token, const nlohmann::json::exception& error) override {
        const QString what = QString::fromUtf8(error.what());
        constexpr int numberOverflow = 406;
        if (error.id == numberOverflow) {
            try {
                parseRational(token);
            } catch (const NumberError& refusal) {
                throw FileError(line(), refusal.what());
            }
        }
        if (position > static_cast<std::size_t>(source_.size()))
            throw FileError(line(), "the JSON is cut off: the file ends before it is complete");
        const qsizetype at = seen_ - source_.begin();
        for (const char* word : {"NaN", "nan", "Inf", "inf"})
            if (source_.mid(std::max<qsizetype>(at - 1, 0), 4).contains(word))
                throw FileError(line(), "NaN and infinity are not finite numbers");
        const qsizetype column = at - (at > 0 ? source_.lastIndexOf('\n', at - 1) : -1);
        const QString cause = what.section(" - ", 1).section("; last read", 0, 0).left(120);
        throw FileError(line(), QString("not valid JSON at column %1: %2").arg(column).arg(cause));
    }

private:
    int line() {
        line_ += static_cast<int>(std::count(counted_, seen_, '\n'));
        counted_ = seen_;
        return line_;
    }

    bool add(Type type, std::string_view text) {
        nodes_.push_back(JsonDocument::Node{type, static_cast<std::uint32_t>(line()) & 0x1FFF'FFFFU,
                                            static_cast<std::uint32_t>(texts_.size())});
        texts_ += text;
        return true;
    }

    bool open(Type type) {
        if (open_.size() == maxNesting)
            throw FileError(line(), tooDeep);
        open_.push_back(nodes_.size());
        return add(type, std::string(sizeof(std::uint32_t), 0));
    }

    bool close() {
        const auto next = static_cast<std::uint32_t>(nodes_.size());
        std::memcpy(&texts_[nodes_[open_.back()].textStart], &next, sizeof next);
        open_.pop_back();
        return true;
    }

    const QByteArray& source_;
    const char* seen_;
    const char* counted_;
    int line_ = 1;
    std::vector<JsonDocument::Node>& nodes_;
    std::string& texts_;
    std::vector<std::size_t> open_;
};

} // namespace

JsonDocument::JsonDocument(const QByteArray& utf8) {
    // Reserve for the worst case: untouched memory pages are free, and reallocation is not.
    nodes_.reserve(utf8.size() / 2 + 2);
    NodeCollector(utf8, nodes_, texts_).parse();
    // This sentinel node marks the end of the last value's text.
    nodes_.push_back(Node{Type::Null, 0, static_cast<std::uint32_t>(texts_.size())});
}

JsonValue JsonDocument::root() const {
    return {*this, 0};
}

std::string_view JsonValue::text() const {
    const std::uint32_t end = hasChildren() ? node().textStart : document_->nodes_[index_ + 1].textStart;
    return std::string_view(document_->texts_).substr(node().textStart, end - node().textStart);
}

JsonValue JsonValue::next() const {
    std::uint32_t index = index_ + 1;
    if (hasChildren())
        std::memcpy(&index, &document_->texts_[node().textStart], sizeof index);
    return {*document_, index};
}

std::vector<JsonValue> JsonValue::children() const {
    constexpr std::size_t most = 12'000'000;
    const std::uint32_t end = next().index_;
    std::size_t count = 0;
    for (JsonValue child(*document_, index_ + 1); child.index_ < end; child = child.next())
        if (++count > most)
            throw FileError(line(), "a list here has more than the limit of 12 million values");
    std::vector<JsonValue> values;
    values.reserve(count);
    for (JsonValue child(*document_, index_ + 1); child.index_ < end; child = child.next())
        values.push_back(child);
    return values;
}

std::optional<JsonValue> JsonValue::member(std::string_view key) const {
    const std::vector<JsonValue> parts = is(Type::Object) ? children() : std::vector<JsonValue>();
    for (std::size_t i = 0; i < parts.size(); i += 2)
        if (parts[i].text() == key)
            return parts[i + 1];
    return std::nullopt;
}

QByteArray JsonValue::serialized() const {
    QByteArray json;
    appendTo(json);
    return json;
}

void JsonValue::appendTo(QByteArray& json) const {
    if (is(Type::String)) {
        json += jsonString(text());
    } else if (!hasChildren()) {
        json.append(text().data(), static_cast<qsizetype>(text().size()));
    } else {
        json += is(Type::Array) ? '[' : '{';
        const std::uint32_t end = next().index_;
        bool afterKey = false;
        for (JsonValue child(*document_, index_ + 1); child.index_ < end; child = child.next()) {
            json += child.index_ == index_ + 1 ? "" : afterKey ? ": " : ", ";
            child.appendTo(json);
            afterKey = is(Type::Object) && !afterKey;
        }
        json += is(Type::Array) ? ']' : '}';
    }
}

QByteArray jsonString(std::string_view utf8) {
    return QByteArray::fromStdString(
        nlohmann::json(utf8).dump(-1, ' ', false, nlohmann::json::error_handler_t::replace));
}

QByteArray jsonString(const QString& text) {
    return jsonString(std::string_view(text.toStdString()));
}

JsonList& JsonList::add(const QByteArray& item) {
    if (item.isEmpty())
        return *this;
    if (!empty())
        text_ += indent_ < 0 ? ", " : ",";
    if (indent_ >= 0)
        text_.append('\n').append(indent_ + 2, ' ');
    text_ += item;
    return *this;
}

QByteArray JsonList::text() const {
    return indent_ < 0 || empty() ? text_ + close_ : text_ + '\n' + QByteArray(indent_, ' ') + close_;
}

QByteArray jsonNumber(double number) {
    return shortest(number).toLatin1();
}

QByteArray jsonNumber(const Rational& number) {
    constexpr std::size_t safeDigits = 15;
    const QByteArray text = QByteArray::fromStdString(exactText(number));
    const bool plain = !text.contains('/') &&
                       (text.size() <= qsizetype{safeDigits} || number.toDecimal()->digits.size() <= safeDigits);
    return plain ? text : '"' + text + '"';
}

} // namespace stablab
