#pragma once

#include "core/case/case.h"
#include "core/case/setup.h"

// From what the user typed to plain values. None of this opens the geometry: for face names, see checkGeometry in
// core/meshing/meshing.h.

namespace zonda {

/// Every error and warning that stands between the case and a run, in the order of the file.
std::vector<Problem> checkCase(const Case& source);

/// Throws an Error of kind BadInput that lists every problem, if any is an error. Otherwise adds the warnings.
Setup resolveSetup(const Case& source, std::vector<Problem>* warnings = nullptr);

/// The same for geometry and mesh alone: the physics may be absent or unfinished.
ModelSetup resolveModel(const Case& source, std::vector<Problem>* warnings = nullptr);

/// 2 or 3, as far as the case tells; 3 when it has no geometry yet. Never throws.
int dimensionOf(const Case& source);

/// The parameters that can be evaluated. Never throws.
Parameters parametersOf(const Case& source);

} // namespace zonda
