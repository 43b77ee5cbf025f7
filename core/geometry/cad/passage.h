#pragma once

#include "core/geometry/cad/topology.h"

#include <optional>

namespace zonda {

/// The empty space inside a part, closed where it opens to the outside.
struct Passage {
    TopoDS_Shape solid; ///< of the part's own faces and the caps
    Shapes caps;
};

/// The passage that holds the point. Without a point, the largest that has two openings or more and is no bolt hole.
/// The solids must not overlap.
std::optional<Passage> findPassage(const TopoDS_Shape& solids, const std::optional<gp_Pnt>& inside = {});

/// Names the caps "opening1", "opening2", ..., and all other faces "wall". The largest comes first; of equal ones,
/// that with the least x, then y, then z.
void nameOpenings(NamedShape& part, const Shapes& caps);

} // namespace zonda
