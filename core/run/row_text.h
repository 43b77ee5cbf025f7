#pragma once

#include "core/run/observer.h"

namespace zonda {

/// "step 120, time 0.24 s" or "iteration 12, residual 3.1e-04".
std::string describeStep(const Columns& columns, const Row& row);

/// Whether a log should have a line for the row: each steady iteration does, and each hundredth of a transient run.
bool worthLogging(const Columns& columns, const Row& row, double fractionBefore);

} // namespace zonda
