#pragma once

#include "core/geometry/cad/topology.h"

namespace zonda {

/// A place where a cap could be laid across empty space, with all its edges on the part.
struct Mouth {
    TopoDS_Shape cap; ///< a face with the part's own edges
    Shapes edges;
    Shapes front; ///< the faces at those edges on the side to which the cap points
    Shapes back;
};

/// The flat loops of edges that empty space runs through, and the holes in curved faces. No two share an edge.
std::vector<Mouth> findMouths(const TopoDS_Shape& solids);

} // namespace zonda
