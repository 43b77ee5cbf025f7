#pragma once

#include "core/geometry/cad/cad_model.h"
#include "core/geometry/geometry_preview.h"

namespace zonda {

/// The faces, measured, cut into pieces for drawing, and named by the model's groups too.
GeometryPreview previewOf(const CadModel& cad, const ModelSetup& model);

} // namespace zonda
