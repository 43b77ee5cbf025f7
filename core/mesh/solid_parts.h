#pragma once

#include "core/mesh/mesh.h"

// A mesh with solids is two meshes in one. Both keep all its patches and regions.

namespace zonda {

/// Its points, blocks and facets have the numbers that they have in the whole.
Mesh fluidPart(const Mesh& whole);

Mesh solidPart(const Mesh& whole);

Mesh joinParts(Mesh fluid, const Mesh& solid);

/// `displacement` has three numbers for each point, or more.
Mesh displaced(Mesh mesh, std::span<const double> displacement, double scale = 1);

} // namespace zonda
