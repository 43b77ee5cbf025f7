#pragma once

#include "core/base/vec3.h"
#include "core/meshing/surface_mesh.h"

#include <string>
#include <vector>

namespace zonda {

/// Why Gmsh could not fill a boundary, in its words or ours.
struct FillFailure {
    std::string reason;
};

/// The corners of upright triangles or tetrahedra that fill the boundary of one connected volume exactly, and leave
/// its pieces whole. New points are added to `points`. Tries several ways, the same on each run, before it throws a
/// FillFailure.
std::vector<Index> fillWithGmsh(int dimension, std::vector<Vec3>& points, const std::vector<Index>& boundary,
                                const SizeAt& sizeAt);

} // namespace zonda
