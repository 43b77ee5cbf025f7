#pragma once

#include "core/physics/physics.h"

namespace zonda {

/// Laminar incompressible flow. Its fields are "velocity" and "pressure" at the points, and "force" on the facets.
std::unique_ptr<Physics> makeIncompressibleFlow(const Setup& setup, const Mesh& mesh, Progress& progress);

} // namespace zonda
