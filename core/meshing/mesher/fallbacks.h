#pragma once

#include "core/base/progress.h"
#include "core/geometry/geometry_preview.h"
#include "core/meshing/surface_mesh.h"

namespace zonda {

/// The meshed faces of a geometry, before they are tidied.
struct MeshedFaces {
    SurfaceMesh mesh;
    std::vector<bool> imported; ///< whether each comes from a file
};

/// Its second argument asks for a sturdier method, if it has one. It throws an Error of kind Meshing, with marks where
/// finer cells may help.
using FaceMesher = std::function<MeshedFaces(const SizeAt&, bool)>;

/// Meshes the faces and has them filled. Wherever that goes wrong, it makes the faces finer and starts again.
/// Throws an Error of kind BadInput or Meshing.
Mesh meshWithFallbacks(const ModelSetup& model, const GeometryPreview& geometry, const FaceMesher& meshFaces,
                       Progress& progress);

} // namespace zonda
