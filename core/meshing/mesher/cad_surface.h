#pragma once

#include "core/geometry/cad/cad_model.h"
#include "core/mesh/periodic.h"
#include "core/meshing/surface_mesh.h"

#include <functional>

namespace zonda {

struct CadSurface {
    SurfaceMesh mesh;
    std::vector<Index> failedFaces;                ///< those that no method could mesh, which have no triangles
    std::optional<std::size_t> failedPeriodicPair; ///< with one, there is no mesh
};

/// Meshes the faces of a model with Gmsh. A face that it fails on is tried again, unrolled into its parameter plane.
/// `otherAlgorithm` takes Gmsh's slower and sturdier one.
CadSurface meshCadSurface(const CadModel& cad, const std::vector<PeriodicFaces>& periodic, const SizeAt& sizeAt,
                          bool otherAlgorithm, Progress& progress);

} // namespace zonda
