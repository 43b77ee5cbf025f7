#pragma once

#include "core/meshing/surface_mesh.h"

namespace zonda {

/// The sizes that were asked for, and less near those parts of a boundary that are finer than that. `boundary` has the
/// corners of its lines or triangles. `scale` is that of the mesh's settings.
SizeAt gradedFrom(int dimension, const std::vector<Vec3>& points, const std::vector<Index>& boundary,
                  const SizeAt& asked, double scale);

} // namespace zonda
