#pragma once

#include "core/base/vec3.h"

#include <algorithm>
#include <span>
#include <vector>

namespace zonda {

struct Bounds {
    Vec3 min{HUGE_VAL, HUGE_VAL, HUGE_VAL};
    Vec3 max{-HUGE_VAL, -HUGE_VAL, -HUGE_VAL};

    void add(const Vec3& point) {
        for (std::size_t axis = 0; axis < 3; ++axis) {
            min[axis] = std::min(min[axis], point[axis]);
            max[axis] = std::max(max[axis], point[axis]);
        }
    }
    bool meets(const Bounds& other) const {
        return min[0] <= other.max[0] && other.min[0] <= max[0] && min[1] <= other.max[1] && other.min[1] <= max[1] &&
               min[2] <= other.max[2] && other.min[2] <= max[2];
    }
    double distanceTo(const Vec3& point) const {
        const auto gap = [&](int axis) { return std::max({min[axis] - point[axis], point[axis] - max[axis], 0.0}); };
        return norm({gap(0), gap(1), gap(2)});
    }
    bool meetsRay(const Vec3& from, const Vec3& direction, double length) const;
};

/// The bounds of each triangle or line, given as `count` corners each.
std::vector<Bounds> boundsOfPieces(std::span<const Vec3> points, std::span<const Index> corners, int count);

/// A tree of bounding boxes over numbered items.
class BoxTree {
public:
    /// Items may have a weight, for `least`.
    explicit BoxTree(std::span<const Bounds> items, std::span<const double> weights = {});

    /// Visits the items whose bounds pass the test.
    void search(const auto& test, const auto& visit) const {
        for (std::size_t n = 0; n < _nodes.size();) {
            const Node& node = _nodes[n];
            const bool passes = test(node.bounds);
            if (passes && node.item >= 0)
                visit(node.item);
            n = passes ? n + 1 : node.next;
        }
    }

    /// The least of `limit` and each item's cost, which is at least its weight plus `slope` times its distance.
    double least(const Vec3& point, double slope, double limit, const auto& cost) const {
        if (!_nodes.empty() && lowerBound(0, point, slope) < limit)
            descend(0, point, slope, limit, cost);
        return limit;
    }

private:
    struct Node {
        Bounds bounds;
        double weight = HUGE_VAL; ///< the least of its items'
        Index item = -1;          ///< in a leaf; otherwise the first child follows, and the second is that one's next
        Index next = 0;           ///< the first node that is not below this one
    };

    void addNode(std::span<Index> order, std::span<const Bounds> items, std::span<const double> weights);

    double lowerBound(Index n, const Vec3& point, double slope) const {
        return _nodes[n].weight + slope * _nodes[n].bounds.distanceTo(point);
    }

    void descend(Index n, const Vec3& point, double slope, double& limit, const auto& cost) const {
        if (_nodes[n].item >= 0) {
            limit = std::min(limit, cost(_nodes[n].item));
            return;
        }
        const auto reach = [&](Index child) { return std::pair(lowerBound(child, point, slope), child); };
        const auto [nearer, farther] = std::minmax({reach(n + 1), reach(_nodes[n + 1].next)});
        if (nearer.first < limit)
            descend(nearer.second, point, slope, limit, cost);
        if (farther.first < limit)
            descend(farther.second, point, slope, limit, cost);
    }

    std::vector<Node> _nodes;
};

} // namespace zonda
