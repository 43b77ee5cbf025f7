#pragma once

#include "core/base/error.h"
#include "core/case/value.h"

#include <filesystem>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

namespace zonda {

/// A case file: its text, and the values in it. Cheap to copy. It is always valid TOML, but need not be a valid case
/// (see resolve.h). Edits keep the comments and layout of the rest of the text.
///
/// Keys are dotted, and lists count from 1: "fluid.density", "boundary.lid.rotation.speed", "shape.2.radius",
/// "mesh.refine.1.size", "boundary.lid.velocity.1". Whatever fails throws an Error and changes nothing.
class Case {
public:
    /// A new case, holding only `format = 1`.
    Case();

    static Case load(const std::filesystem::path& file);

    /// `file` names the case in messages and anchors its relative paths; it is not read.
    static Case parse(std::string text, const std::filesystem::path& file = {});

    const std::string& text() const;

    /// Empty for a case that was never saved, whose relative paths start from the working directory.
    const std::filesystem::path& file() const { return _file; }

    /// Whether the file was not in Unicode, so that its letters may have been misread. Saving writes UTF-8.
    bool encodingWasGuessed() const { return _encodingWasGuessed; }

    /// The same case as if it lay at `file`, with its relative paths rewritten so that they still lead to their files.
    Case movedTo(const std::filesystem::path& file) const;

    /// Moves the case to `file` and writes it there, atomically.
    void save(const std::filesystem::path& file);

    /// Where a path written in the case leads.
    std::filesystem::path locate(const std::string& path) const;

    /// The value, or null. The pointer is valid until the next edit. The key "" gives the whole case.
    const Value* get(std::string_view key) const;
    bool has(std::string_view key) const { return get(key) != nullptr; }

    /// The members of a table in the order of the file, or "1", "2", ... for a list: entries("boundary").
    std::vector<std::string> entries(std::string_view key) const;

    /// The file and line of the key, or of the nearest table around it that is present.
    Place place(std::string_view key) const;

    /// Makes the tables on the way. `set("flow", Value())` adds an empty table, or empties the one that is there.
    void set(std::string_view key, const Value& value);

    /// Removes a value, a table or a list entry, if it is there.
    void remove(std::string_view key);

    /// Adds an empty entry to a list of tables such as "shape", and returns its key: "shape.3".
    std::string append(std::string_view list);

    /// Exchanges two entries of a list of tables, which must both be there.
    void exchange(std::string_view first, std::string_view second);

    /// Renames a named table ("group.top") or a shape ("shape.2"). The `on` lists that use the name follow.
    void rename(std::string_view key, const std::string& name);

    /// Applies "KEY=VALUE" as `--set` gives it. A shape may be called by its name: "shape.cylinder.radius=0.1".
    void assign(std::string_view assignment);

    /// Compares the texts.
    bool operator==(const Case& other) const { return text() == other.text(); }

private:
    void replaceText(std::string text);

    struct Content;
    std::shared_ptr<const Content> _content;
    std::filesystem::path _file;
    bool _encodingWasGuessed = false;
};

/// Whether it can name a shape, group, boundary or monitor: letters, digits, "_" and "-", at most 64 of them.
bool isValidName(std::string_view name);
void requireValidName(std::string_view name, const Place& place);

} // namespace zonda
