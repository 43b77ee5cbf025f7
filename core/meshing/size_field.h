#pragma once

#include "core/geometry/geometry_preview.h"
#include "core/meshing/face_distance.h"

namespace zonda {

/// The target length of an edge at each point, in metres: the least that the mesh's size and its refinements ask for.
class SizeField {
public:
    /// Throws an Error of kind BadInput for a name that matches no face, and for more cells than memory holds.
    SizeField(const MeshSetup& mesh, const GeometryPreview& geometry);

    double operator()(const Vec3& point) const;

    /// The size away from every refinement.
    double largest() const { return _largest; }
    double smallest() const;

    /// Leaves out what curvature adds to an automatic size.
    double estimatedCells() const { return _estimatedCells; }

private:
    struct Source {
        RefinementSetup setup;
        FaceDistance distance;
    };

    double _largest;
    double _estimatedCells = 0;
    std::vector<Source> _sources;
};

} // namespace zonda
