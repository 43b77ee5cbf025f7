#pragma once

#include "core/case/setup.h"
#include "core/mesh/mesh.h"

namespace zonda {

/// For each patch, the boundary that applies to it, or null for a wall at rest. Where two boundaries name one face, the
/// one with fewer faces is the more particular, and takes it. One that is left with no face throws BadInput.
std::vector<const BoundarySetup*> conditionsOfPatches(std::span<const Named> patches,
                                                      std::span<const BoundarySetup> boundaries,
                                                      std::vector<Problem>* warnings = nullptr);

} // namespace zonda
