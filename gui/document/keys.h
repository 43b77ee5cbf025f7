#pragma once

#include <string>
#include <string_view>

// The dotted keys of a case, where "" is the whole case.

namespace zonda::gui {

inline std::string lastPart(const std::string& key) {
    return key.substr(key.rfind('.') + 1);
}

/// Whether `key` is `outer` or lies inside it.
inline bool isWithin(std::string_view key, std::string_view outer) {
    return key.starts_with(outer) && (outer.empty() || key.size() == outer.size() || key[outer.size()] == '.');
}

} // namespace zonda::gui
