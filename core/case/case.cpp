#include "core/case/case.h"

#include "core/base/files.h"
#include "core/base/names.h"
#include "core/case/settings_table.h"
#include "core/case/text_editor.h"
#include "core/case/toml_reader.h"

namespace zonda {
namespace {

namespace fs = std::filesystem;

constexpr std::size_t sizeLimit = std::size_t{4} << 20;

KeyPath pathOf(std::string_view key) {
    KeyPath path = split(key, '.');
    if (path.empty() || contains(path, ""))
        throw Error(Failure::BadInput, {}, Text::tr("\"{0}\" is not a key.").with(key),
                    Text::tr("Write a dotted key, such as mesh.size."));
    return path;
}

/// Calls visit(key, value) for the value and all that it holds.
void visitValues(const Value& value, const std::string& key, const auto& visit) {
    visit(key, value);
    for (const std::string& part : value.keys())
        visitValues(*value.child(part), fullKey(key, part), visit);
}

/// The value with the lines of `original`, and none where it differs.
Value withLinesOf(const Value& value, const Value* original) {
    Value::Table members;
    Value::List entries;
    for (const std::string& key : value.keys()) {
        Value child = withLinesOf(*value.child(key), original ? original->child(key) : nullptr);
        if (value.table())
            members.push_back({key, std::move(child)});
        else
            entries.push_back(std::move(child));
    }
    Value result = value.table() ? Value(members) : value.list() ? Value(entries) : value;
    result.line = original && (value.table() || *original == value) ? original->line : 0;
    return result;
}

fs::path folderOf(const fs::path& file) {
    std::error_code error;
    const fs::path folder = fs::absolute(file.has_parent_path() ? file.parent_path() : ".", error);
    const fs::path real = fs::weakly_canonical(folder, error);
    return error ? folder : real;
}

/// Relative, unless the two have nothing but the root in common.
std::string pathFrom(const fs::path& folder, const fs::path& target) {
    const fs::path from = folder.relative_path(), to = target.relative_path();
    const bool related = !from.empty() && !to.empty() && *from.begin() == *to.begin();
    return (related ? target.lexically_relative(folder) : target).string();
}

void renameFaces(TextEditor& editor, const Value& root, const std::string& from, const std::string& to) {
    visitValues(root, "", [&](const std::string& key, const Value& value) {
        const Setting* setting = findSetting(key);
        if (!setting || (setting->type != SettingType::Faces && setting->key != "region"))
            return;
        std::vector<std::string> names = value.texts();
        for (std::string& name : names)
            if (name == from || name.starts_with(from + "."))
                name.replace(0, from.size(), to);
        if (names != value.texts())
            editor.set(split(key, '.'), value.text() ? Value(names[0]) : Value::listOf(names));
    });
}

} // namespace

struct Case::Content {
    std::string text;
    Value root;
};

Case::Case() {
    replaceText("format = 1\n");
}

Case Case::load(const fs::path& file) {
    Case source = parse(readText(file, sizeLimit), file);
    source._encodingWasGuessed = needsCodePage(readBytes(file, sizeLimit));
    return source;
}

Case Case::parse(std::string text, const fs::path& file) {
    Case source;
    source._file = file;
    if (text.starts_with("\ufeff") || text.find('\r') != std::string::npos)
        text = decodeText(text).value_or(text);
    source.replaceText(std::move(text));
    return source;
}

void Case::replaceText(std::string text) {
    Value root = readToml(text, _file.string());
    _content = std::make_shared<Content>(Content{std::move(text), std::move(root)});
}

const std::string& Case::text() const {
    return _content->text;
}

Case Case::movedTo(const fs::path& file) const {
    Case moved = *this;
    moved._file = file;
    moved._encodingWasGuessed = false;
    const fs::path folder = folderOf(file);
    if (folder != folderOf(_file)) {
        visitValues(_content->root, "", [&](const std::string& key, const Value& value) {
            const Setting* setting = findSetting(key);
            const bool isPath = setting ? setting->type == SettingType::File : key.ends_with(".table");
            if (isPath && value.text() && fs::path(*value.text()).is_relative())
                moved.set(key, pathFrom(folder, locate(*value.text())));
        });
    }
    moved.replaceText(moved.text());
    return moved;
}

void Case::save(const fs::path& file) {
    const Case moved = movedTo(file);
    replaceFile(file, moved.text());
    *this = moved;
}

fs::path Case::locate(const std::string& path) const {
    const fs::path folder = folderOf(_file);
    std::error_code error;
    // A case written on Windows may separate its folders by backslashes.
    return (folder / (fs::exists(folder / path, error) ? path : replaced(path, "\\", "/"))).lexically_normal();
}

const Value* Case::get(std::string_view key) const {
    return _content->root.find(key);
}

std::vector<std::string> Case::entries(std::string_view key) const {
    return has(key) ? get(key)->keys() : std::vector<std::string>();
}

Place Case::place(std::string_view key) const {
    const Value* value = &_content->root;
    for (const std::string& part : split(key, '.')) {
        if (!value->child(part))
            break;
        value = value->child(part);
    }
    return {_file.string(), value->line, std::string(key)};
}

void Case::set(std::string_view key, const Value& value) {
    TextEditor editor(text());
    editor.set(pathOf(key), value);
    replaceText(editor.text());
}

void Case::remove(std::string_view key) {
    if (!has(key))
        return;
    KeyPath path = pathOf(key);
    // An inline table such as `rotation` goes with its last member.
    const std::string parent = joined({path.begin(), path.end() - 1}, ".");
    if (get(parent)->table() && entries(parent).size() == 1 && !findSection(parent))
        path.pop_back();
    TextEditor editor(text());
    editor.remove(path);
    replaceText(editor.text());
}

std::string Case::append(std::string_view list) {
    std::string key = fullKey(list, std::to_string(entries(list).size() + 1));
    set(key, Value());
    return key;
}

void Case::exchange(std::string_view first, std::string_view second) {
    TextEditor editor(text());
    editor.exchange(pathOf(first), pathOf(second));
    replaceText(editor.text());
}

void Case::rename(std::string_view key, const std::string& name) {
    const KeyPath path = pathOf(key);
    const std::string parent = joined({path.begin(), path.end() - 1}, ".");
    if (!has(key))
        throw Error(Failure::BadInput, place(key), Text::tr("There is no such table to rename."),
                    suggestName(path.back(), entries(parent)));
    const bool listed = get(parent)->list() != nullptr;
    const auto nameOf = [&](const std::string& entry) {
        const Value* given = get(parent)->child(entry)->child("name");
        return !listed ? entry : given ? given->display() : std::string();
    };
    const std::string old = nameOf(path.back());
    if (name == old)
        return;
    requireValidName(name, place(key));
    for (const std::string& entry : entries(parent))
        if (nameOf(entry) == name)
            throw Error(Failure::BadInput, place(key), Text::tr("The name \"{0}\" is taken.").with(name),
                        Text::tr("Choose another name."));

    TextEditor editor(text());
    if (parent == "shape" || parent == "group")
        renameFaces(editor, _content->root, old, name);
    if (listed)
        editor.set(split(fullKey(key, "name"), '.'), name);
    else
        editor.rename(path, name);
    replaceText(editor.text());
}

void Case::assign(std::string_view assignment) {
    const std::size_t equals = assignment.find('=');
    if (equals == std::string_view::npos)
        throw Error(Failure::BadInput, {}, Text::tr("\"{0}\" sets nothing.").with(assignment),
                    Text::tr("Write KEY=VALUE, as in mesh.scale=0.5."));
    KeyPath path = pathOf(trimmed(assignment.substr(0, equals)));
    if (path.size() > 1 && path[0] == "shape" && !has("shape." + path[1]))
        for (const std::string& entry : entries("shape"))
            if (const Value* name = get("shape." + entry + ".name"); name && name->display() == path[1])
                path[1] = entry;

    const std::string key = joined(path, ".");
    const std::string_view typed = trimmed(assignment.substr(equals + 1));
    Value value = Value::typed(typed);
    const Setting* setting = findSetting(key);
    if (setting && !value.text() && (setting->type == SettingType::String || setting->type == SettingType::Name))
        value = std::string(typed);

    // Messages must still give the lines of the file that the user sees.
    const Value original = _content->root;
    set(key, value);
    for (const std::string& rival : keysExcludedBy(key, *this))
        remove(rival);
    _content = std::make_shared<Content>(Content{text(), withLinesOf(_content->root, &original)});
}

bool isValidName(std::string_view name) {
    constexpr std::size_t longest = 64;
    return !name.empty() && name.size() <= longest && !name.starts_with('-') &&
           std::ranges::all_of(name, [](char c) { return isWordCharacter(c) || c == '-'; });
}

void requireValidName(std::string_view name, const Place& place) {
    if (!isValidName(name))
        throw Error(Failure::BadInput, place, Text::tr("\"{0}\" cannot be a name.").with(name),
                    Text::tr("Use up to 64 letters, digits, \"_\" and \"-\", and do not begin with \"-\"."));
}

} // namespace zonda
