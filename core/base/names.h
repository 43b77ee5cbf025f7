#pragma once

#include "core/base/vec3.h"

#include <algorithm>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace zonda {

/// The known name that `name` is most likely a misspelling of, if any is close.
std::optional<std::string> nearestName(std::string_view name, const std::vector<std::string>& known);

/// The remedy for an unknown name: "Did you mean ...?", or else the list of known names.
std::string suggestName(std::string_view name, const std::vector<std::string>& known);

/// "a, b, c"
std::string joined(const std::vector<std::string>& names, std::string_view separator = ", ");

/// A point as a case file writes it: "[1, 2.5]".
std::string pointText(const Vec3& point, int dimension);

std::vector<std::string> split(std::string_view text, char separator);
std::string_view trimmed(std::string_view text);
std::string lowerCase(std::string_view text);
std::string replaced(std::string text, std::string_view from, std::string_view to);

/// The text with typographic spaces and minus signs, as pasted from a document, turned into plain ones.
std::string plainSigns(std::string text);

inline bool isDigit(char c) {
    return c >= '0' && c <= '9';
}

/// Letters of any alphabet (as bytes of UTF-8), digits and "_".
inline bool isWordCharacter(char c) {
    return isDigit(c) || (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_' || (c & 0x80) != 0;
}

inline bool contains(const std::vector<std::string>& names, std::string_view name) {
    return std::find(names.begin(), names.end(), name) != names.end();
}

/// The finite number that the whole text spells, whatever the locale.
std::optional<double> parseNumber(std::string_view text);

} // namespace zonda
