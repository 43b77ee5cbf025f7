#pragma once

#include "core/base/names.h"

#include <fmt/core.h>

#include <cmath>

namespace zonda {

/// The names of monitors and fields hold no comma, quote or space, so none needs quoting.
inline std::string csvLine(const std::vector<std::string>& names) {
    return joined(names, ",") + '\n';
}

/// Each number in the shortest form that reads back exactly.
inline std::string csvLine(const std::vector<double>& numbers) {
    std::string line;
    for (const double number : numbers) {
        if (!line.empty())
            line += ',';
        line += std::isnan(number) ? "nan" : fmt::format("{}", number);
    }
    return line + '\n';
}

} // namespace zonda
