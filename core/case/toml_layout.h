#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace zonda {

/// The parts of a dotted key. The entries of lists count from 1.
using KeyPath = std::vector<std::string>;

/// A table's header or a `key = value`, and where its parts lie in the text.
struct Statement {
    bool header = false;
    KeyPath path;          ///< from the top of the file
    KeyPath written;       ///< the key as it stands here
    std::size_t begin = 0; ///< the start of its first line
    std::size_t end = 0;   ///< past its last line, with any comment there
    std::size_t keyBegin = 0, keyEnd = 0;
    std::size_t valueBegin = 0, valueEnd = 0;
};

/// The statements of a text that is known to be valid TOML. toml++ keeps neither comments nor layout, so edits are made
/// in the text itself.
std::vector<Statement> scanStatements(std::string_view text);

} // namespace zonda
