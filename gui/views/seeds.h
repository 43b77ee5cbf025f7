#pragma once

#include "core/mesh/mesh.h"

namespace zonda::gui {

/// Where streamlines should start, given the velocity at the mesh's points: evenly over the faces where fluid enters,
/// with more where it flows back and round a small body, or all through the moving fluid if none enters. About `count`,
/// and none at rest.
std::vector<Vec3> streamlineSeeds(const Mesh& mesh, std::span<const Vec3> velocity, int count);

} // namespace zonda::gui
