#include "core/run/row_text.h"

#include "core/base/text.h"

#include <algorithm>

namespace zonda {

std::string describeStep(const Columns& columns, const Row& row) {
    if (!columns.steady)
        return Text::tr("step {0}, time {1:.6g} s").with(row.step, row.time);
    const auto largest = std::max_element(row.residuals.begin(), row.residuals.end());
    return Text::tr("iteration {0}, residual {1:.2e}").with(row.step, row.residuals.empty() ? 0 : *largest);
}

bool worthLogging(const Columns& columns, const Row& row, double fractionBefore) {
    const auto percent = [](double fraction) { return std::floor(100 * fraction + 1e-9); };
    return columns.steady || percent(row.fraction) > percent(fractionBefore);
}

} // namespace zonda
