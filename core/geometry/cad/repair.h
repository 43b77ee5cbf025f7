#pragma once

#include "core/geometry/cad/topology.h"

namespace zonda {

/// What repairSolids did, and what it could not do.
struct Repairs {
    std::size_t sewnFaces = 0;
    std::size_t innerSheets = 0; ///< loose faces within a body, which were left out
    std::size_t healedSolids = 0;
    Shapes caps;      ///< flat faces that now close what was open
    Shapes freeEdges; ///< of the surfaces that are still open, which stay in the shape beside its solids
};

/// Turns what a file holds into sound solids: heals faulty ones, sews loose faces, and closes flat openings.
/// The shape must be of the working scale.
Repairs repairSolids(NamedShape& part);

/// Makes one of the solids that overlap or touch. Returns those that defeat this, and then changes nothing.
Shapes uniteSolids(NamedShape& part);

/// Whether the point lies inside the solid, and not on its faces.
bool holdsPoint(const TopoDS_Shape& solid, const gp_Pnt& point);

} // namespace zonda
