#include "core/base/number_table.h"

#include "core/base/files.h"
#include "core/base/names.h"
#include "core/base/text.h"

namespace zonda {
namespace {

constexpr std::size_t sizeLimit = std::size_t{32} << 20;

/// Empty cells at either end are dropped, as spreadsheets pad their rows with them.
std::vector<std::string> cellsOf(std::string_view line, char separator) {
    std::vector<std::string> cells(1);
    bool quoted = false;
    for (const char c : line) {
        if (c == '"')
            quoted = !quoted;
        else if (quoted || (c != separator && !(separator == ' ' && c == '\t')))
            cells.back() += c;
        else if (separator != ' ' || !cells.back().empty())
            cells.emplace_back();
    }
    for (std::string& cell : cells)
        cell = std::string(trimmed(cell));
    while (!cells.empty() && cells.back().empty())
        cells.pop_back();
    cells.erase(cells.begin(), std::ranges::find_if(cells, [](const std::string& cell) { return !cell.empty(); }));
    return cells;
}

std::optional<double> numberIn(const std::string& cell) {
    return parseNumber(replaced(cell, ",", "."));
}

bool allNumbers(const std::vector<std::string>& cells) {
    return std::ranges::all_of(cells, [](const std::string& cell) { return numberIn(cell).has_value(); });
}

/// Not so a row that begins with a spreadsheet's error, such as "#N/A,2".
bool isComment(std::string_view line, char separator) {
    if (!line.starts_with('#'))
        return false;
    const std::vector<std::string> cells = cellsOf(line, separator);
    const bool marksError = cells[0].size() > 1 && cells[0][1] != ' ' && !numberIn(cells[0].substr(1));
    return !(marksError && cells.size() > 1 && allNumbers({cells.begin() + 1, cells.end()}));
}

/// The separator that turns the most lines into rows of two or more numbers. The comma comes last, since it may be
/// the decimal mark.
char separatorOf(const std::vector<std::string>& lines) {
    constexpr std::size_t sample = 500;
    char best = ',';
    std::size_t most = 0;
    for (const char separator : {';', '\t', '|', ' ', ','}) {
        std::size_t rows = 0;
        for (std::size_t i = 0; i < std::min(sample, lines.size()); ++i) {
            const auto cells = cellsOf(lines[i], separator);
            const auto dangles = [](const std::string& cell) { return cell.ends_with(',') || cell.starts_with(','); };
            rows += cells.size() >= 2 && allNumbers(cells) && std::ranges::none_of(cells, dangles) ? 1 : 0;
        }
        if (rows > most) {
            most = rows;
            best = separator;
        }
    }
    return best;
}

/// Whether the mark in "1,500" or "1.500" could separate thousands.
bool mayGroupThousands(std::string_view cell, std::size_t mark) {
    const std::size_t first = cell.find_first_not_of("+-");
    return cell.size() == mark + 4 && mark > first && mark - first <= 3 && cell[first] != '0' &&
           std::ranges::all_of(cell.substr(mark + 1), isDigit);
}

/// Watches the use of one mark, "." or ",", through a file.
struct MarkUse {
    char mark = '.';
    bool surelyDecimal = false;
    int line = 0; ///< of the first use
    std::string cell;

    void note(const std::string& text, int at) {
        const std::size_t position = text.find(mark);
        if (position == std::string::npos)
            return;
        surelyDecimal = surelyDecimal || !mayGroupThousands(text, position);
        if (line == 0) {
            line = at;
            cell = text;
        }
    }
};

Problem notANumber(const std::vector<std::string>& cells, const std::filesystem::path& file, int line) {
    const auto word = std::ranges::find_if(cells, [](const std::string& cell) { return !numberIn(cell); });
    return {
        {file.string(), line},
        Text::tr("\"{0}\" is not a number.").with(*word),
        Text::tr("Give a plain number in each cell, with no unit and no separator of thousands, or remove the line.")};
}

void requireOneReading(const MarkUse& point, const MarkUse& comma, char separator, const std::string& file) {
    const auto ambiguous = [&](const MarkUse& use) {
        return Error(Failure::BadInput, {file, use.line},
                     Text::tr("In \"{0}\", the \"{1}\" could mark decimals or thousands.").with(use.cell, use.mark),
                     Text::tr("Save the table with commas between columns, decimal points, and no separator of "
                              "thousands."));
    };
    if (comma.line > 0 && point.line > 0)
        throw ambiguous(point.surelyDecimal ? comma : point);
    if (comma.line > 0 && !comma.surelyDecimal)
        throw ambiguous(comma);
    // Semicolons come from the countries that write 1.500 for fifteen hundred.
    if (point.line > 0 && !point.surelyDecimal && separator == ';')
        throw ambiguous(point);
}

} // namespace

NumberTable readNumberTable(const std::filesystem::path& file, const Place& namedAt, bool notesMayFollow) {
    const std::vector<std::string> lines = split(plainSigns(readText(file, sizeLimit, namedAt)), '\n');
    const char separator = separatorOf(lines);
    NumberTable table;
    MarkUse point{'.'}, comma{','};
    std::optional<Problem> stray;
    bool strayIsHeading = false;
    int block = 0;
    for (int line = 1; line <= std::ssize(lines); ++line) {
        const std::string_view text = trimmed(lines[line - 1]);
        const bool comment = isComment(text, separator);
        const auto cells = cellsOf(comment ? text.substr(1) : text.substr(0, text.find(" #")), separator);
        if (cells.empty() || (comment && (stray || !table.rows.empty())))
            continue;
        const bool isRow =
            !comment && allNumbers(cells) && (cells.size() > 1 || !table.rows.empty() || !notesMayFollow);
        if (isRow && stray && !strayIsHeading)
            throw Error(Failure::BadInput, {*stray});
        if (isRow) {
            block += stray ? 1 : 0;
            stray.reset();
            table.rows.push_back({line, {}, block});
            for (const std::string& cell : cells) {
                table.rows.back().numbers.push_back(numberIn(cell).value_or(0));
                point.note(cell, line);
                comma.note(cell, line);
            }
        } else if (table.rows.empty()) {
            table.headings.push_back(cells);
            // A title may hold a number, but the line above the rows is then more likely a faulty row.
            const bool mixed = !allNumbers(cells) && std::ranges::any_of(cells, [](const std::string& cell) {
                return numberIn(cell).has_value();
            });
            stray = mixed && !comment && !notesMayFollow ? std::optional(notANumber(cells, file, line)) : std::nullopt;
        } else if (!stray) {
            stray = notANumber(cells, file, line);
            strayIsHeading = notesMayFollow && std::ranges::none_of(cells, [](const std::string& cell) {
                                 return isDigit(cell.empty() ? ' ' : cell[0]) || numberIn(cell).has_value();
                             });
        }
    }
    if (stray && !notesMayFollow)
        throw Error(Failure::BadInput, {*stray});
    if (table.rows.empty())
        throw Error(Failure::BadInput, {file.string()}, Text::tr("The file holds no rows of numbers."),
                    Text::tr("Give two or more numbers on each line, separated by commas."));
    requireOneReading(point, comma, separator, file.string());
    return table;
}

} // namespace zonda
