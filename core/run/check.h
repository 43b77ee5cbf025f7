#pragma once

#include "core/case/setup.h"
#include "core/geometry/geometry_preview.h"

namespace zonda {

/// Whether any is more than a warning.
bool hasError(const std::vector<Problem>& problems);

/// The problems that show once the geometry is open: names that match nothing, and monitors outside the domain.
std::vector<Problem> geometryProblems(const Setup& setup, const GeometryPreview& geometry);

} // namespace zonda
