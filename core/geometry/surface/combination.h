#pragma once

#include "core/geometry/surface/mending.h"
#include <tuple>

namespace zonda {

/// The walls of the regions that some solids make together.
struct Skin {
    static constexpr Index nothing = -1;

    struct Wall {
        Index label = 0; ///< that of the triangles in their solid
        Index behind = 0;
        Index before = nothing;

        bool operator<(const Wall& other) const {
            return std::tie(label, behind, before) < std::tie(other.label, other.behind, other.before);
        }
    };

    TriangleSurface surface; ///< its labels are indices into `walls`
    std::vector<Wall> walls;

    const Wall& wallOf(Index triangle) const { return walls[surface.triangles[triangle].label]; }
};

/// The region of a place, given whether it lies within each solid; or Skin::nothing.
using RegionRule = std::function<Index(const std::vector<char>& within)>;

/// Where the surfaces of two solids coincide, that of the earlier one is kept.
Skin combineSolids(const std::vector<Solid>& solids, const RegionRule& regionOf);

/// The outside of one solid, with its pieces united and its labels kept.
TriangleSurface unitePieces(const Solid& solid);

} // namespace zonda
