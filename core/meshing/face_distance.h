#pragma once

#include "core/base/vec3.h"

#include <vector>

namespace zonda {

/// The distance from a point to a set of triangles, through a tree of bounding boxes. Unlike Gmsh's own Distance
/// field, which samples the faces, it is as exact on a large face as on a small one.
class FaceDistance {
public:
    /// A line is a triangle with its last corner twice.
    using Triangle = std::array<Vec3, 3>;

    explicit FaceDistance(std::vector<Triangle> triangles);

    /// The distance, or `limit` if that is less.
    double operator()(const Vec3& point, double limit) const;

private:
    struct Node {
        Vec3 min, max;
        std::size_t begin = 0, end = 0; ///< its triangles
        std::size_t right = 0;          ///< the second child, or 0 in a leaf; the first is the next node
    };

    void addNode(std::size_t begin, std::size_t end);
    void search(std::size_t node, const Vec3& point, double& nearest) const;

    std::vector<Triangle> _triangles;
    std::vector<Node> _nodes;
};

double distanceToBox(const Vec3& point, const Vec3& min, const Vec3& max);

} // namespace zonda
