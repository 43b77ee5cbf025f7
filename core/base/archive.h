#pragma once

#include <map>
#include <span>
#include <string>
#include <variant>
#include <vector>

namespace zonda {

/// Named arrays of numbers: the state that a module puts in a checkpoint.
struct Archive : std::map<std::string, std::vector<double>> {
    using map::map;

    /// For a long array, which is not copied if the archive `borrows`.
    template <class Number>
    void put(const std::string& name, std::span<Number> values) {
        if (borrows && values.size() > 1)
            borrowed[name] = std::span<const Number>(values);
        else
            (*this)[name].assign(values.begin(), values.end());
    }

    bool borrows = false; ///< only for an archive that is written to a file before the state changes
    std::map<std::string, std::variant<std::span<const double>, std::span<const float>>> borrowed;
};

} // namespace zonda
