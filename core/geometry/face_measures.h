#pragma once

#include "core/geometry/geometry_preview.h"

#include <functional>
#include <optional>
#include <set>

// What can be told from the drawn triangles (lines in 2D) of a geometry.

namespace zonda {

/// The outward normal of the triangle whose corners begin at `first`, as long as its area; likewise of a line in 2D.
Vec3 areaVector(const PreviewFace& face, std::size_t first, int dimension);

/// The area of a 3D geometry's shadow along an axis. Holes stay open, and what lies behind other parts counts once.
double frontalArea(const GeometryPreview& geometry, int axis);

/// Which faces meet, and whether smoothly.
class FaceGraph {
public:
    using Faces = std::set<int>;

    explicit FaceGraph(const GeometryPreview& geometry);

    /// The faces that can be reached from one without crossing a crease or entering one of `barred`.
    Faces smoothPatch(int start, const Faces& barred = {}) const;

    /// The faces, divided into the pieces that hang together.
    std::vector<Faces> pieces(Faces faces) const;

    /// The length of the outline of some faces of a 3D geometry.
    double perimeter(const Faces& faces) const;

    std::size_t neighbourCount(int face) const { return _joints.at(face).size(); }

private:
    struct Joint {
        int neighbour = 0;
        double length = 0;
        double cosine = 0; ///< of the angle between the normals, summed along the length
    };

    Faces reach(int start, const std::function<bool(const Joint&)>& crosses) const;

    std::vector<std::vector<Joint>> _joints;
};

/// For each face of `from`, what it has become in `to`, the same model with other dimensions. A face is known by its
/// shape, the way it looks and its number of neighbours; one that these do not single out in both gets nothing.
std::vector<std::optional<int>> followFaces(const GeometryPreview& from, const GeometryPreview& to);

} // namespace zonda
