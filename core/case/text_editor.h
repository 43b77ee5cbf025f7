#pragma once

#include "core/case/toml_layout.h"
#include "core/case/value.h"

#include <optional>

namespace zonda {

/// Changes values in the text of a case, and leaves the rest as it is. New tables go where the settings table has them.
class TextEditor {
public:
    explicit TextEditor(std::string text);

    const std::string& text() const { return _text; }

    /// Throws an Error if the path runs through a plain value, or past the end of a list by more than one entry.
    void set(const KeyPath& path, const Value& value);
    void remove(const KeyPath& path);

    /// Gives the last part of the path another name.
    void rename(const KeyPath& path, const std::string& name);

    /// Exchanges two tables of one list, each with its comments.
    void exchange(const KeyPath& first, const KeyPath& second);

private:
    const Value* valueAt(const KeyPath& path) const;
    const Statement* assignmentHolding(const KeyPath& path) const;
    void editWithin(const Statement& statement, const KeyPath& path, const std::optional<Value>& value);
    void replaceMembers(const KeyPath& path, const Value& value);
    void insert(const KeyPath& path, const Value& value);
    void insertHeader(const KeyPath& path, bool listEntry);
    void insertAssignment(const Statement* after, const KeyPath& key, const Value& value);
    std::size_t startOfComments(std::size_t begin) const;
    void splice(std::size_t begin, std::size_t end, const std::string& replacement);
    void reread();

    std::string _text;
    Value _root;
    std::vector<Statement> _statements;
};

} // namespace zonda
