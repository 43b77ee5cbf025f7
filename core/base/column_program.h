#pragma once

#include <span>
#include <vector>

namespace mu {
class ParserBase;
}

namespace zonda {

/// Runs a parsed formula on whole columns, one operation at a time, which is many times faster than row by row.
/// muparser's own bulk mode parses the text again on each call, and starts threads.
class ColumnProgram {
public:
    /// The parser reads variable v from `slots[v]`, and it comes from `columns[v]`. Both branches of a condition are
    /// evaluated.
    void run(const mu::ParserBase& parser, const double* slots, std::span<const double* const> columns,
             std::span<double> results);

private:
    std::vector<double> _stack;
};

} // namespace zonda
