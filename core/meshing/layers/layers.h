#pragma once

#include "core/mesh/periodic.h"
#include "core/meshing/layers/layer_plan.h"

namespace zonda {

/// A surface with its layers, and the room that they leave.
struct LayeredSurface {
    SurfaceMesh rest;              ///< bounds what remains to be filled, and holds the points of the layers too
    std::vector<CellBlock> blocks; ///< the first is of simplices; any may be empty
    std::vector<Facet> facets;     ///< the whole boundary of the mesh, not yet attached
    std::vector<LayerCoverage> coverage;
};

/// Grows prisms (quadrilaterals in 2D) from the walls of a sound surface, at most `thickness` times as thick as asked.
LayeredSurface growLayers(const SurfaceMesh& surface, const LayerPlan& plan, std::span<const PeriodicFaces> periodic,
                          double thickness = 1);

} // namespace zonda
