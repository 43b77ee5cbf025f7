#pragma once

#include "core/base/progress.h"
#include "core/case/setup.h"

namespace zonda {

/// Whether any is more than a warning.
bool hasError(const std::vector<Problem>& problems);

/// The problems that show once the geometry is open: names that match nothing, and monitors outside the domain.
/// A geometry that cannot be read throws an Error.
std::vector<Problem> geometryProblems(const Setup& setup, Progress& progress);

} // namespace zonda
