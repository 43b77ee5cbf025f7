#pragma once

#include "core/geometry/cad/cad_model.h"
#include "core/geometry/geometry_preview.h"

namespace zonda {

/// Triangles or tetrahedra in the model. Gmsh keeps global state, so call this once in a process.
/// Throws an Error of kind BadInput or Meshing.
Mesh meshWithGmsh(const ModelSetup& model, const CadModel& cad, const GeometryPreview& geometry, Progress& progress);

} // namespace zonda
