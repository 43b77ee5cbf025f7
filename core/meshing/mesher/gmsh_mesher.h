#pragma once

#include "core/geometry/cad/cad_model.h"
#include "core/geometry/geometry_preview.h"

namespace zonda {

/// The mesh of the model, with its layers. It tries its fallbacks before it gives up.
/// Throws an Error of kind BadInput or Meshing.
Mesh meshWithGmsh(const ModelSetup& model, const CadModel& cad, const GeometryPreview& geometry, Progress& progress);

} // namespace zonda
