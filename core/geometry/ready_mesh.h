#pragma once

#include "core/base/progress.h"
#include "core/formats/mesh_file.h"
#include "core/geometry/file_facts.h"
#include "core/geometry/geometry_preview.h"

namespace zonda {

/// A mesh that another program made. Its boundary is split into faces by its names and at sharp edges.
struct ReadyMesh {
    Mesh mesh; ///< not to be used if the preview has problems
    GeometryPreview geometry;
};

/// For a model whose one shape is this file, of kind Mesh. Throws an Error of kind BadInput.
ReadyMesh importReadyMesh(MeshFile file, const ModelSetup& model, Progress& progress);

/// Its faults are only warnings here.
FileFacts factsOfReadyMesh(MeshFile file, const Place& place, Progress& progress);

} // namespace zonda
