#pragma once

#include "core/physics/radiation/clusters.h"

struct RTCDeviceTy;
struct RTCSceneTy;

namespace zonda {

/// The boundary of the fluid as triangles in space, for rays to run in. A plane mesh is drawn out along z, and an
/// axisymmetric one is turned about x. It is scaled to a unit size, since Embree works in single precision.
class RayScene {
public:
    /// The clusters must outlive this.
    RayScene(const Mesh& mesh, const std::vector<BoundaryFacet>& facets, const Clusters& clusters);

    /// Sends rays from all over a cluster, by Lambert's law, and adds to `hits` how many end on each cluster.
    /// Any number of threads may call it.
    void shoot(Index cluster, int rays, std::span<double> hits) const;

private:
    struct Triangle {
        std::array<Vec3, 3> corners;
        Vec3 normal; ///< into the fluid
        Index facet = 0;
    };

    void addFacet(const Mesh& mesh, Index index, const Vec3& outward);
    void findShifts(const Mesh& mesh, const std::vector<BoundaryFacet>& facets);
    void build();
    Vec3 scaled(const Vec3& point) const { return (point - _centre) / _size; }

    /// The cluster on which a ray ends, or a negative number if it is lost.
    Index follow(Vec3 origin, Vec3 direction) const;

    const Clusters& _clusters;
    bool _plane;
    Vec3 _centre;
    double _size = 1;
    std::vector<Triangle> _triangles;
    std::vector<std::vector<Index>> _emitters; ///< for each cluster, its triangles; of a ring, those of one sector
    std::vector<Vec3> _shifts;                 ///< for each facet, the way to its periodic image
    std::shared_ptr<RTCDeviceTy> _device;
    std::shared_ptr<RTCSceneTy> _scene;
};

} // namespace zonda
