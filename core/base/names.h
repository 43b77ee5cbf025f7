#pragma once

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

std::vector<std::string> split(std::string_view text, char separator);
std::string_view trimmed(std::string_view text);
std::string lowerCase(std::string_view text);

/// The finite number that the whole text spells, whatever the locale.
std::optional<double> parseNumber(std::string_view text);

} // namespace zonda
