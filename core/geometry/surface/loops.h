#pragma once

#include "core/geometry/surface/triangle_surface.h"

namespace zonda {

/// A closed run of sides, such as the rim of a hole.
struct Loop {
    Loop(const TriangleSurface& surface, std::vector<Index> run);

    /// Adds the triangles that close it.
    void cap(TriangleSurface& surface, Index label) const;
    void mark(const TriangleSurface& surface, Marks& marks) const;

    std::vector<Index> sides;
    std::vector<Index> points; ///< against the run of the sides, as the corners of a cap go
    Vec3 area;                 ///< the normal of that cap, as long as it is large
    Vec3 centre;
    double length = 0;
    double width = 0; ///< the diagonal of its box
    double warp = 0;  ///< how far it leaves its plane, over its width
};

/// Chains sides into loops that pass no point twice. Those that do not close are left out.
std::vector<Loop> loopsOf(const TriangleSurface& surface, const std::vector<Index>& sides);

/// Largest first; of equal ones, that with the least x, then y, then z.
void sortOpenings(std::vector<Loop>& loops);

} // namespace zonda
