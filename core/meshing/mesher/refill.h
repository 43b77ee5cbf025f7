#pragma once

#include "core/case/model_setup.h"
#include "core/mesh/mesh.h"
#include "core/meshing/surface_mesh.h"

namespace zonda {

/// The fluid's mesh with new triangles or tetrahedra in place of its own. Walls, layers and the borders of regions keep
/// their points. Throws an Error of kind Meshing.
Mesh refill(const Mesh& mesh, const ModelSetup& model, const SizeAt& asked);

} // namespace zonda
