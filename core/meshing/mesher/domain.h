#pragma once

#include "core/base/progress.h"
#include "core/geometry/file_facts.h"
#include "core/geometry/geometry_preview.h"

#include <functional>

namespace zonda {

/// The space that a model describes, by whichever route its files need: CAD, triangles or a ready mesh.
struct Domain {
    GeometryPreview geometry;
    /// For a geometry without problems. It uses the model and the progress that the domain was built with.
    std::function<Mesh()> mesh;
};

/// Throws an Error of kind BadInput or Meshing.
Domain buildDomain(const ModelSetup& model, Progress& progress);

FileFacts factsOfFile(const std::string& file, Progress& progress);

} // namespace zonda
