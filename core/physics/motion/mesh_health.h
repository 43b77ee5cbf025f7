#pragma once

#include "core/mesh/mesh.h"

#include <optional>

namespace zonda {

/// Tells how a moving mesh fares, against its shape at rest.
class MeshHealth {
public:
    explicit MeshHealth(const Mesh& atRest);

    /// 1 at rest, and 0 once a triangle or tetrahedron is flat: the least share that any keeps of the gap between its
    /// widest angle and 180°. Stretching alone does no harm, and does not count.
    double quality(const Mesh& moved) const;

    bool hasSimplices() const { return !_gaps.empty(); }

private:
    std::vector<double> _gaps;
};

/// The place of a cell that is inside out.
std::optional<Vec3> findFold(const Mesh& mesh);

/// Where a point of the boundary has passed through it, on the way from `before`.
std::optional<Vec3> findContact(const Mesh& before, const Mesh& after);

} // namespace zonda
