#include "core/case/value.h"

#include "core/base/error.h"
#include "core/base/names.h"
#include "core/case/toml_reader.h"

#include <fmt/core.h>

#include <charconv>

namespace zonda {
namespace {

std::string inQuotes(std::string_view text) {
    std::string out = "\"";
    for (const char c : text) {
        if (c == '"' || c == '\\')
            out += {'\\', c};
        else if (c == '\n')
            out += "\\n";
        else if (static_cast<unsigned char>(c) < ' ' || c == '\x7f')
            out += fmt::format("\\u{:04x}", static_cast<int>(c));
        else
            out += c;
    }
    return out + '"';
}

std::string realText(double number) {
    const std::string text = fmt::format("{}", number);
    return text.find_first_of(".en") == std::string::npos ? text + ".0" : text;
}

/// The place of entry "1", "2", ... in a list; past its end for any other key.
std::size_t listIndex(std::string_view key) {
    std::size_t number = 0;
    const auto result = std::from_chars(key.data(), key.data() + key.size(), number);
    return result.ptr == key.data() + key.size() && !key.starts_with('0') ? number - 1 : std::string_view::npos;
}

} // namespace

Value::Value() = default;
Value::Value(bool flag) : _content(flag) {}
Value::Value(int integer) : _content(std::int64_t{integer}) {}
Value::Value(std::int64_t integer) : _content(integer) {}
Value::Value(double number) : _content(number) {}
Value::Value(const char* text) : _content(std::string(text)) {}
Value::Value(std::string text) : _content(std::move(text)) {}
Value::Value(List list) : _content(std::move(list)) {}
Value::Value(Table table) : _content(std::move(table)) {}
Value::Value(const Value& other) = default;
Value::Value(Value&& other) noexcept = default;
Value& Value::operator=(const Value& other) = default;
Value& Value::operator=(Value&& other) noexcept = default;
Value::~Value() = default;

Value Value::listOf(const std::vector<std::string>& texts) {
    return List(texts.begin(), texts.end());
}

Value Value::typed(std::string_view text) {
    const std::string bare(trimmed(text));
    // The brackets make a comment or a second line part of the text instead of dropping it.
    try {
        const Value parsed = readToml("value = [" + bare + "]", {});
        const List* list = parsed.find("value")->list();
        if (parsed.table()->size() == 1 && list->size() == 1 && !bare.ends_with(',') && !bare.ends_with('#'))
            return list->front();
    } catch (const Error&) {
        return bare;
    }
    return bare;
}

std::optional<double> Value::number() const {
    if (integer())
        return static_cast<double>(*integer());
    return real() ? std::optional(*real()) : std::nullopt;
}

const Value* Value::child(std::string_view key) const {
    if (list())
        return listIndex(key) < list()->size() ? &(*list())[listIndex(key)] : nullptr;
    if (table())
        for (const Member& member : *table())
            if (member.key == key)
                return &member.value;
    return nullptr;
}

const Value* Value::find(std::string_view key) const {
    const Value* value = this;
    for (const std::string& part : split(key, '.'))
        value = value ? value->child(part) : nullptr;
    return value;
}

std::vector<std::string> Value::keys() const {
    std::vector<std::string> names;
    if (table())
        for (const Member& member : *table())
            names.push_back(member.key);
    while (list() && names.size() < list()->size())
        names.push_back(std::to_string(names.size() + 1));
    return names;
}

std::vector<std::string> Value::texts() const {
    if (text())
        return {*text()};
    std::vector<std::string> all;
    if (list())
        for (const Value& entry : *list())
            if (entry.text())
                all.push_back(*entry.text());
    return all;
}

std::string Value::toml() const {
    if (flag())
        return *flag() ? "true" : "false";
    if (integer())
        return std::to_string(*integer());
    if (real())
        return realText(*real());
    if (text())
        return inQuotes(*text());
    std::vector<std::string> parts;
    if (list()) {
        for (const Value& entry : *list())
            parts.push_back(entry.toml());
        return "[" + joined(parts) + "]";
    }
    for (const Member& member : *table())
        parts.push_back(tomlKey(member.key) + " = " + member.value.toml());
    return parts.empty() ? "{}" : "{ " + joined(parts) + " }";
}

std::string Value::display() const {
    return text() ? *text() : toml();
}

bool Value::operator==(const Value& other) const {
    if (list() && other.list())
        return *list() == *other.list();
    if (!table() || !other.table())
        return toml() == other.toml();
    return table()->size() == other.table()->size() && std::ranges::all_of(*table(), [&](const Member& member) {
               const Value* twin = other.child(member.key);
               return twin && *twin == member.value;
           });
}

std::string tomlKey(std::string_view key) {
    const auto isBare = [](char c) { return c == '-' || (isWordCharacter(c) && (c & 0x80) == 0); };
    return !key.empty() && std::ranges::all_of(key, isBare) ? std::string(key) : inQuotes(key);
}

} // namespace zonda
