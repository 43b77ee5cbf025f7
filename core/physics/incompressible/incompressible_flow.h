#pragma once

#include "core/physics/common/coupled_flow.h"

namespace zonda {

class Commons;

/// Incompressible flow. Its fields are "velocity" and "pressure" at the points, and "force" on the facets.
std::unique_ptr<CoupledFlow> makeIncompressibleFlow(const Setup& setup, std::shared_ptr<Commons> commons,
                                                    Progress& progress);

} // namespace zonda
