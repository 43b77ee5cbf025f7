#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

namespace zonda {

/// What a case holds under a key, as the user gave it.
class Value {
public:
    struct Member;
    using List = std::vector<Value>;
    using Table = std::vector<Member>; ///< in the order of the file

    /// An empty table.
    Value();
    Value(bool flag);
    Value(int integer);
    Value(std::int64_t integer);
    Value(double number);
    Value(const char* text);
    Value(std::string text);
    Value(List list);
    Value(Table table);
    Value(const Value& other);
    Value(Value&& other) noexcept;
    Value& operator=(const Value& other);
    Value& operator=(Value&& other) noexcept;
    ~Value();

    static Value listOf(const std::vector<std::string>& texts);

    /// The TOML value that the text spells, or else the text itself: for `--set` and for the fields of a form.
    static Value typed(std::string_view text);

    /// Each is null unless the value is of that kind.
    const bool* flag() const { return std::get_if<bool>(&_content); }
    const std::int64_t* integer() const { return std::get_if<std::int64_t>(&_content); }
    const double* real() const { return std::get_if<double>(&_content); }
    const std::string* text() const { return std::get_if<std::string>(&_content); }
    const List* list() const { return std::get_if<List>(&_content); }
    const Table* table() const { return std::get_if<Table>(&_content); }

    /// An integer or a real.
    std::optional<double> number() const;

    /// The names of a table's members, or "1", "2", ... for the entries of a list.
    std::vector<std::string> keys() const;

    /// What one of those keys holds, or null.
    const Value* child(std::string_view key) const;

    /// The same along a dotted key.
    const Value* find(std::string_view key) const;

    /// The strings of a list. A lone string counts as a list of one.
    std::vector<std::string> texts() const;

    /// As it is written in a case file, on one line.
    std::string toml() const;

    /// As a form shows it: like `toml`, but a string has no quotes.
    std::string display() const;

    /// Ignores `line` and the order of a table's members.
    bool operator==(const Value& other) const;

    int line = 0; ///< in the case file; 0 for a value from elsewhere

private:
    std::variant<Table, bool, std::int64_t, double, std::string, List> _content;
};

struct Value::Member {
    std::string key;
    Value value;
};

/// One part of a dotted key, in quotes if TOML needs them.
std::string tomlKey(std::string_view key);

} // namespace zonda
