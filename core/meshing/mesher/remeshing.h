#pragma once

#include "core/base/progress.h"
#include "core/geometry/surface/surface_model.h"
#include "core/meshing/surface_mesh.h"

namespace zonda {

/// Well-shaped triangles of the asked size in place of those of a model. Their points lie on its faces, and the edges
/// between faces, the creases within them and their corners are kept.
SurfaceMesh remeshSurface(const SurfaceModel& model, const SizeAt& sizeAt, Progress& progress);

} // namespace zonda
