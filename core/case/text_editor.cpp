#include "core/case/text_editor.h"

#include "core/base/error.h"
#include "core/base/names.h"
#include "core/case/settings_table.h"
#include "core/case/toml_reader.h"

namespace zonda {
namespace {

bool startsWith(const KeyPath& path, const KeyPath& prefix) {
    return path.size() >= prefix.size() && std::equal(prefix.begin(), prefix.end(), path.begin());
}

KeyPath parentOf(const KeyPath& path) {
    return {path.begin(), path.end() - 1};
}

KeyPath childOf(KeyPath path, const std::string& key) {
    path.push_back(key);
    return path;
}

std::string keyText(KeyPath key) {
    for (std::string& part : key)
        part = tomlKey(part);
    return joined(key, ".");
}

/// The kind of the section that has exactly this key.
std::optional<Section::Kind> sectionKind(const KeyPath& path) {
    for (const Section& section : settingsTable())
        if (section.key == joined(path, "."))
            return section.kind;
    return std::nullopt;
}

/// Whether a well laid out file gives this table a header.
bool deservesHeader(const KeyPath& path) {
    return findSection(joined(path, ".")) != nullptr;
}

std::size_t rankOf(const KeyPath& path) {
    const std::vector<Section>& sections = settingsTable();
    std::size_t rank = sections.size();
    for (std::size_t i = 1; i < sections.size(); ++i)
        if (startsWith(path, split(sections[i].key, '.')))
            rank = i;
    return rank;
}

Error noSuchPlace(const KeyPath& path, std::size_t depth) {
    const KeyPath holder(path.begin(), path.begin() + static_cast<std::ptrdiff_t>(depth));
    return {Failure::BadInput,
            {{}, 0, joined(path, ".")},
            Text::tr("\"{0}\" has no part \"{1}\".").with(joined(holder, "."), path[depth]),
            Text::tr("Check the key. The entries of a list count from 1, as in shape.1.radius.")};
}

/// `holder`, which lies at the first `depth` parts of the path, with `value` at its end (or nothing).
Value edited(const Value& holder, const KeyPath& path, std::size_t depth, const std::optional<Value>& value) {
    const std::string& key = path[depth];
    std::optional<Value> inner = value;
    if (depth + 1 < path.size()) {
        const KeyPath here(path.begin(), path.begin() + static_cast<std::ptrdiff_t>(depth + 1));
        const Value fresh = sectionKind(here) == Section::Kind::List ? Value(Value::List()) : Value();
        inner = edited(holder.child(key) ? *holder.child(key) : fresh, path, depth + 1, value);
    }
    const std::vector<std::string> keys = holder.keys();
    const std::ptrdiff_t index = std::ranges::find(keys, key) - keys.begin();
    const auto put = [&](auto entries, auto entry) {
        if (index < std::ssize(entries))
            entries.erase(entries.begin() + index);
        if (inner)
            entries.insert(entries.begin() + index, std::move(entry));
        return Value(std::move(entries));
    };
    if (holder.table())
        return put(*holder.table(), Value::Member{key, inner.value_or(Value())});
    if (holder.list() && key == std::to_string(index + 1))
        return put(*holder.list(), inner.value_or(Value()));
    throw noSuchPlace(path, depth);
}

/// A long list of tables or lists, such as picks or corners, gets a line for each.
std::string laidOut(const Value& value) {
    constexpr std::size_t width = 100;
    if (value.toml().size() <= width || !value.list() || !(value.child("1")->table() || value.child("1")->list()))
        return value.toml();
    std::string text = "[\n";
    for (const Value& entry : *value.list())
        text += "    " + entry.toml() + ",\n";
    return text + "]";
}

} // namespace

TextEditor::TextEditor(std::string text) : _text(std::move(text)) {
    if (!_text.empty() && !_text.ends_with('\n'))
        _text += '\n';
    reread();
}

void TextEditor::set(const KeyPath& path, const Value& value) {
    const Value* old = valueAt(path);
    if (old && *old == value)
        return;
    if (const Statement* statement = assignmentHolding(path)) {
        editWithin(*statement, path, value);
    } else if (old && ((old->table() && value.table()) || (old->list() && value.list()))) {
        replaceMembers(path, value);
    } else {
        edited(_root, path, 0, value); // throws if the path leads nowhere
        const Value* parent = valueAt(parentOf(path));
        if (!value.table() && (parent ? parent->list() != nullptr : sectionKind(parentOf(path)) == Section::Kind::List))
            throw Error(Failure::BadInput, {{}, 0, joined(path, ".")}, Text::tr("This is a table, not a value."),
                        Text::tr("Give one of its keys, as in shape.1.radius."));
        if (old)
            remove(path);
        insert(path, value);
    }
}

void TextEditor::remove(const KeyPath& path) {
    if (!valueAt(path))
        return;
    const Statement* holder = assignmentHolding(path);
    if (holder && holder->path != path) {
        editWithin(*holder, path, std::nullopt);
        return;
    }
    // From the last to the first, so that the places of the others hold.
    for (std::size_t i = _statements.size(); i-- > 0;) {
        const Statement& statement = _statements[i];
        if (!startsWith(statement.path, path))
            continue;
        const std::size_t table = statement.path.size() - statement.written.size();
        std::size_t begin = statement.begin;
        if (statement.header && i > 0) {
            begin = startOfComments(begin);
            begin -= std::string_view(_text).substr(0, begin).ends_with("\n\n") ? 1 : 0;
        } else if (!statement.header && table >= path.size()) {
            begin = _statements[i - 1].end; // the whole table goes, with the comments inside it
        }
        _text.erase(begin, statement.end - begin);
    }
    reread();
}

void TextEditor::rename(const KeyPath& path, const std::string& name) {
    if (const Statement* holder = assignmentHolding(parentOf(path))) {
        Value::Table members = *valueAt(parentOf(path))->table();
        std::ranges::find(members, path.back(), &Value::Member::key)->key = name;
        editWithin(*holder, parentOf(path), Value(members));
        return;
    }
    for (std::size_t i = _statements.size(); i-- > 0;) {
        const Statement& statement = _statements[i];
        const std::size_t implied = statement.header ? 0 : statement.path.size() - statement.written.size();
        if (!startsWith(statement.path, path) || implied >= path.size())
            continue;
        KeyPath key = statement.written;
        key[path.size() - 1 - implied] = name;
        _text.replace(statement.keyBegin, statement.keyEnd - statement.keyBegin, keyText(key));
    }
    reread();
}

void TextEditor::exchange(const KeyPath& first, const KeyPath& second) {
    if (assignmentHolding(first)) {
        const Value earlier = *valueAt(first);
        set(first, Value(*valueAt(second)));
        set(second, earlier);
        return;
    }
    const auto extentOf = [&](const KeyPath& path) {
        std::pair<std::size_t, std::size_t> extent{_text.size(), 0};
        for (const Statement& statement : _statements)
            if (startsWith(statement.path, path))
                extent = {std::min(extent.first, startOfComments(statement.begin)), statement.end};
        return extent;
    };
    const auto [above, below] = std::minmax({extentOf(first), extentOf(second)});
    const auto part = [&](std::size_t begin, std::size_t end) { return _text.substr(begin, end - begin); };
    splice(above.first, below.second,
           part(below.first, below.second) + part(above.second, below.first) + part(above.first, above.second));
}

const Value* TextEditor::valueAt(const KeyPath& path) const {
    const Value* value = &_root;
    for (const std::string& part : path)
        value = value ? value->child(part) : nullptr;
    return value;
}

const Statement* TextEditor::assignmentHolding(const KeyPath& path) const {
    for (const Statement& statement : _statements)
        if (!statement.header && startsWith(path, statement.path))
            return &statement;
    return nullptr;
}

void TextEditor::editWithin(const Statement& statement, const KeyPath& path, const std::optional<Value>& value) {
    const Value whole =
        value && statement.path == path ? *value : edited(*valueAt(statement.path), path, statement.path.size(), value);
    splice(statement.valueBegin, statement.valueEnd, laidOut(whole));
}

void TextEditor::replaceMembers(const KeyPath& path, const Value& value) {
    const std::vector<std::string> oldKeys = valueAt(path)->keys();
    for (auto key = oldKeys.rbegin(); key != oldKeys.rend(); ++key)
        if (!value.child(*key))
            remove(childOf(path, *key));
    if (!valueAt(path)) {
        insert(path, value);
        return;
    }
    for (const std::string& key : value.keys())
        set(childOf(path, key), *value.child(key));
}

void TextEditor::insert(const KeyPath& path, const Value& value) {
    const KeyPath parent = parentOf(path);
    const Value* siblings = valueAt(parent);
    const bool listEntry = siblings ? siblings->list() != nullptr : sectionKind(parent) == Section::Kind::List;
    const bool holdsTables = !value.keys().empty() && std::ranges::all_of(value.keys(), [&](const std::string& key) {
        return value.child(key)->table() != nullptr;
    });
    const auto kind = sectionKind(path);
    const bool onlyEntries = holdsTables && kind == (value.list() ? Section::Kind::List : Section::Kind::Named);
    if (onlyEntries || (value.table() && (listEntry || deservesHeader(path)))) {
        if (!onlyEntries)
            insertHeader(listEntry ? parent : path, listEntry);
        for (const std::string& key : value.keys())
            set(childOf(path, key), *value.child(key));
        return;
    }

    // The parent may be a header's table, or be implied by dotted keys under a header further up.
    const Statement* last = nullptr;
    std::size_t implied = 0;
    for (const Statement& statement : _statements) {
        const std::size_t table = statement.path.size() - (statement.header ? 0 : statement.written.size());
        if (startsWith(statement.path, parent) && table <= parent.size()) {
            last = &statement;
            implied = table;
        }
    }
    if (last || parent.empty()) {
        insertAssignment(last, {path.begin() + static_cast<std::ptrdiff_t>(implied), path.end()}, value);
    } else if (siblings) {
        insertHeader(parent, false);
        insert(path, value);
    } else {
        insert(parent, Value::Table{{path.back(), value}});
    }
}

void TextEditor::insertHeader(const KeyPath& path, bool listEntry) {
    std::size_t at = _statements.empty() ? _text.size() : 0;
    std::size_t rank = 0;
    for (const Statement& statement : _statements) {
        rank = statement.header ? rankOf(statement.path) : rank;
        at = rank <= rankOf(path) ? statement.end : at;
    }
    const std::string header = listEntry ? "[[" + keyText(path) + "]]\n" : "[" + keyText(path) + "]\n";
    splice(at, at, at == 0 ? header + "\n" : "\n" + header);
}

void TextEditor::insertAssignment(const Statement* after, const KeyPath& key, const Value& value) {
    const std::size_t at = after ? after->end : 0;
    const std::string indent =
        after && !after->header ? _text.substr(after->begin, after->keyBegin - after->begin) : std::string();
    splice(at, at, indent + keyText(key) + " = " + laidOut(value) + "\n");
}

/// The start of the comment lines that stand directly above the line at `begin`.
std::size_t TextEditor::startOfComments(std::size_t begin) const {
    std::size_t floor = 0;
    for (const Statement& statement : _statements)
        floor = statement.end <= begin ? statement.end : floor;
    while (begin > floor) {
        const std::size_t above = begin < 2 ? 0 : _text.rfind('\n', begin - 2) + 1;
        if (!trimmed(std::string_view(_text).substr(above, begin - above)).starts_with('#'))
            break;
        begin = above;
    }
    return begin;
}

void TextEditor::splice(std::size_t begin, std::size_t end, const std::string& replacement) {
    _text.replace(begin, end - begin, replacement);
    reread();
}

void TextEditor::reread() {
    _root = readToml(_text, {});
    _statements = scanStatements(_text);
}

} // namespace zonda
