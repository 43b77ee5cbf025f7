#include "core/base/names.h"

#include "core/base/text.h"

#include <algorithm>
#include <charconv>
#include <cmath>

namespace zonda {
namespace {

/// Insertions, deletions, replacements and swaps of neighbours (the optimal string alignment distance).
std::size_t editDistance(std::string_view a, std::string_view b) {
    std::vector<std::vector<std::size_t>> d(a.size() + 1, std::vector<std::size_t>(b.size() + 1));
    for (std::size_t i = 0; i <= a.size(); ++i) {
        for (std::size_t j = 0; j <= b.size(); ++j) {
            if (i == 0 || j == 0) {
                d[i][j] = i + j;
                continue;
            }
            d[i][j] = std::min({d[i - 1][j] + 1, d[i][j - 1] + 1, d[i - 1][j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1)});
            if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                d[i][j] = std::min(d[i][j], d[i - 2][j - 2] + 1);
        }
    }
    return d[a.size()][b.size()];
}

} // namespace

std::optional<std::string> nearestName(std::string_view name, const std::vector<std::string>& known) {
    constexpr std::size_t longestName = 100;
    const std::string wanted = lowerCase(name.substr(0, longestName));
    const std::size_t allowed = (wanted.size() + 1) / 3;
    std::optional<std::string> nearest;
    std::size_t least = allowed + 1;
    for (const std::string& candidate : known) {
        const std::string lower = lowerCase(candidate);
        std::size_t distance = editDistance(wanted, lower);
        const bool abbreviates = std::min(wanted.size(), lower.size()) >= 3 &&
                                 (lower.starts_with(wanted) || wanted.starts_with(lower) || wanted.ends_with(lower));
        if (abbreviates)
            distance = std::min(distance, allowed);
        if (distance < least) {
            least = distance;
            nearest = candidate;
        }
    }
    return nearest;
}

std::string suggestName(std::string_view name, const std::vector<std::string>& known) {
    if (const auto nearest = nearestName(name, known))
        return Text::tr("Did you mean \"{0}\"?").with(*nearest);
    if (known.empty())
        return Text::tr("Remove it.");
    constexpr std::size_t longestList = 24;
    std::vector<std::string> shown = known;
    if (shown.size() > longestList) {
        shown.resize(longestList);
        shown.emplace_back("…");
    }
    return Text::tr("Use one of: {0}.").with(joined(shown));
}

std::string joined(const std::vector<std::string>& names, std::string_view separator) {
    std::string text;
    for (std::size_t i = 0; i < names.size(); ++i)
        text.append(i > 0 ? separator : "").append(names[i]);
    return text;
}

std::string pointText(const Vec3& point, int dimension) {
    return dimension == 2 ? fmt::format("[{:.6g}, {:.6g}]", point[0], point[1])
                          : fmt::format("[{:.6g}, {:.6g}, {:.6g}]", point[0], point[1], point[2]);
}

std::vector<std::string> split(std::string_view text, char separator) {
    std::vector<std::string> parts;
    for (std::size_t begin = 0; !text.empty() && begin <= text.size();) {
        const std::size_t end = std::min(text.find(separator, begin), text.size());
        parts.emplace_back(text.substr(begin, end - begin));
        begin = end + 1;
    }
    return parts;
}

std::string_view trimmed(std::string_view text) {
    constexpr std::string_view blanks = " \t\r\n";
    const std::size_t begin = text.find_first_not_of(blanks);
    return begin == std::string_view::npos ? "" : text.substr(begin, text.find_last_not_of(blanks) + 1 - begin);
}

std::string lowerCase(std::string_view text) {
    std::string lower(text);
    for (char& c : lower)
        if (c >= 'A' && c <= 'Z')
            c = static_cast<char>(c - 'A' + 'a');
    return lower;
}

std::string replaced(std::string text, std::string_view from, std::string_view to) {
    for (std::size_t at = text.find(from); at != std::string::npos; at = text.find(from, at + to.size()))
        text.replace(at, from.size(), to);
    return text;
}

std::string plainSigns(std::string text) {
    for (const char* space : {"\u00a0", "\u2009", "\u202f"})
        text = replaced(std::move(text), space, " ");
    return replaced(std::move(text), "\u2212", "-");
}

std::optional<double> parseNumber(std::string_view text) {
    text = trimmed(text);
    if (text.starts_with('+') && !text.starts_with("+-"))
        text.remove_prefix(1);
    double number = 0;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), number);
    if (error != std::errc() || end != text.data() + text.size() || !std::isfinite(number))
        return std::nullopt;
    return number;
}

} // namespace zonda
