#pragma once

#include "core/base/vec3.h"

#include <span>
#include <vector>

namespace zonda {

/// The normal of a closed loop of points, as long as the area that it encloses.
Vec3 loopAreaVector(std::span<const Index> loop, const std::vector<Vec3>& points);

/// Triangles that span a loop and run as it does. It may be concave, and somewhat out of plane.
std::vector<std::array<Index, 3>> triangulateLoop(std::span<const Index> loop, const std::vector<Vec3>& points);

} // namespace zonda
