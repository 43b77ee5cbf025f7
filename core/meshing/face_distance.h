#pragma once

#include "core/base/vec3.h"

#include <optional>
#include <vector>

namespace zonda {

/// The distance from a point to a set of triangles, through a tree of bounding boxes. Unlike Gmsh's own Distance
/// field, which samples the faces, it is as exact on a large face as on a small one.
class FaceDistance {
public:
    /// A line is a triangle with its last corner twice, and a point one with the same corner three times.
    using Triangle = std::array<Vec3, 3>;

    struct Hit {
        double distance = 0;
        Vec3 normal; ///< of unit length; that of a line points to its right
    };

    explicit FaceDistance(const std::vector<Triangle>& triangles = {});

    /// Adds to the distance from each triangle a length of its own, given in the order of construction.
    void setOffsets(const std::vector<double>& offsets);

    /// The distance, or `limit` if that is less. With a `slack` it may be that share too large, and comes sooner.
    double operator()(const Vec3& point, double limit, double slack = 0) const;

    /// Where a ray of unit direction first meets a triangle, or a line in the plane, between two distances.
    std::optional<Hit> firstHit(const Vec3& origin, const Vec3& direction, double nearest, double farthest) const;

private:
    struct Item {
        Triangle corners;
        std::size_t number = 0;
        double offset = 0;
    };
    struct Node {
        Vec3 min, max;
        std::size_t begin = 0, end = 0; ///< its items
        std::size_t right = 0;          ///< the second child, or 0 in a leaf; the first is the next node
        double offset = 0;              ///< the least of its items
    };

    void addNode(std::size_t begin, std::size_t end);
    void search(std::size_t node, const Vec3& point, double slack, double& nearest) const;

    std::vector<Item> _items;
    std::vector<Node> _nodes;
};

double distanceToBox(const Vec3& point, const Vec3& min, const Vec3& max);

} // namespace zonda
