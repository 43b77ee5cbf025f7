#pragma once

#include "core/geometry/geometry_preview.h"
#include "core/meshing/face_distance.h"

namespace zonda {

/// The sizes that a geometry asks for by itself, from the extent of its bodies, their curvature and the gaps between
/// faces. They are read from the drawn triangles, and grow steadily with the distance from them.
class FeatureSizes {
public:
    /// Asks for nothing.
    FeatureSizes() = default;

    /// `boundary` holds the triangles of the geometry's faces. No size above `largest` is asked for.
    FeatureSizes(const GeometryPreview& geometry, const FaceDistance& boundary, double largest);

    /// Raises the floor under the sizes on each body by this factor, from 1 to `coarsest`, so that small details cost
    /// fewer cells. From 16 on, the bodies themselves get coarser.
    void setCoarseness(double coarseness);
    static constexpr double coarsest = 64;

    /// The size, or `limit` if that is less.
    double operator()(const Vec3& point, double limit) const;

    /// The size gained per unit of distance.
    double growth() const { return _growth; }

private:
    struct Wish {
        double size = 0;
        double bodySize = 0; ///< what the body that it lies on gets where it is flat
    };

    double _growth = 0.25, _finestShare = 1;
    std::vector<Wish> _wishes;
    FaceDistance _places;
};

/// The triangles (lines in 2D) of a face.
std::vector<FaceDistance::Triangle> piecesOfFace(const PreviewFace& face, int dimension);

/// False for a flat face in a side of the bounding box, such as the wall of a tunnel.
bool belongsToBody(const PreviewFace& face, const GeometryPreview& geometry);

} // namespace zonda
