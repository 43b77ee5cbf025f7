#pragma once

#include "core/base/error.h"

#include <filesystem>
#include <string>
#include <vector>

namespace zonda {

/// The rows of numbers in a text file.
struct NumberTable {
    struct Row {
        int line = 0;
        std::vector<double> numbers;
        int block = 0; ///< how many runs of notes lie between it and the first row
    };

    std::vector<std::vector<std::string>> headings; ///< the cells of each line of text above the numbers
    std::vector<Row> rows;                          ///< at least one
};

/// Reads columns separated by commas, semicolons, tabs, bars or spaces, with decimal points or commas, quotes, titles,
/// empty lines and "#" comments. `notesMayFollow` allows text below the last row, and headings over further blocks of
/// rows. Whatever is faulty or could be read in two ways throws an Error of kind BadInput that names its line.
NumberTable readNumberTable(const std::filesystem::path& file, const Place& namedAt, bool notesMayFollow = false);

} // namespace zonda
