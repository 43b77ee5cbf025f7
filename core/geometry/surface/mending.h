#pragma once

#include "core/base/error.h"
#include "core/geometry/surface/triangle_surface.h"

namespace zonda {

/// Closed pieces, each turned outward. They may overlap, or lie one within another.
struct Solid {
    std::vector<TriangleSurface> pieces;
    std::vector<char> inverted; ///< for each, whether it came inside out, as the wall of a cavity does

    /// Whether a piece within another is a cavity whichever way it came, as suits the volume of a fluid.
    bool nestingMakesCavities = true;
};

struct MendedSurface {
    Solid solid;                   ///< not to be used if any problem is an error
    Index openings = 0;            ///< that were capped
    std::vector<Problem> problems; ///< a warning for each kind of repair, and an error for what is beyond it; no place
};

/// Closes cracks, small holes and flat openings, and cuts out small crossings. The caps of the openings are labelled
/// from `firstCapLabel` on. If `openingsAreMeant` they draw no warning, and need not be quite flat.
MendedSurface mendSurface(TriangleSurface surface, Index firstCapLabel, bool openingsAreMeant);

} // namespace zonda
