#include "core/meshing/face_distance.h"

#include "core/mesh/point_search.h"

#include <algorithm>

namespace zonda {

double distanceToBox(const Vec3& point, const Vec3& min, const Vec3& max) {
    Vec3 outside;
    for (std::size_t axis = 0; axis < 3; ++axis)
        outside[axis] = std::max({min[axis] - point[axis], point[axis] - max[axis], 0.0});
    return norm(outside);
}

FaceDistance::FaceDistance(std::vector<Triangle> triangles) : _triangles(std::move(triangles)) {
    if (!_triangles.empty())
        addNode(0, _triangles.size());
}

void FaceDistance::addNode(std::size_t begin, std::size_t end) {
    const auto centre = [](const Triangle& t) { return (t[0] + t[1] + t[2]) / 3; };
    Node node{_triangles[begin][0], _triangles[begin][0], begin, end};
    Vec3 lowest = centre(_triangles[begin]), highest = lowest;
    for (std::size_t i = begin; i < end; ++i) {
        const Triangle& t = _triangles[i];
        for (std::size_t axis = 0; axis < 3; ++axis) {
            node.min[axis] = std::min({node.min[axis], t[0][axis], t[1][axis], t[2][axis]});
            node.max[axis] = std::max({node.max[axis], t[0][axis], t[1][axis], t[2][axis]});
            lowest[axis] = std::min(lowest[axis], centre(t)[axis]);
            highest[axis] = std::max(highest[axis], centre(t)[axis]);
        }
    }
    const std::size_t index = _nodes.size();
    _nodes.push_back(node);
    constexpr std::size_t leafSize = 2;
    if (end - begin <= leafSize)
        return;
    const Vec3 spread = highest - lowest;
    const auto axis = std::ranges::max_element(spread) - spread.begin();
    const std::size_t middle = (begin + end) / 2;
    Triangle* first = _triangles.data();
    std::nth_element(first + begin, first + middle, first + end,
                     [&](const Triangle& a, const Triangle& b) { return centre(a)[axis] < centre(b)[axis]; });
    addNode(begin, middle);
    _nodes[index].right = _nodes.size();
    addNode(middle, end);
}

double FaceDistance::operator()(const Vec3& point, double limit) const {
    if (!_nodes.empty())
        search(0, point, limit);
    return limit;
}

void FaceDistance::search(std::size_t node, const Vec3& point, double& nearest) const {
    const Node& here = _nodes[node];
    if (here.right == 0) {
        for (std::size_t i = here.begin; i < here.end; ++i) {
            const auto& [a, b, c] = _triangles[i];
            nearest = std::min(nearest, norm(nearestOnTriangle(a, b, c, point) - point));
        }
        return;
    }
    const auto reach = [&](std::size_t child) {
        return std::pair(distanceToBox(point, _nodes[child].min, _nodes[child].max), child);
    };
    const auto [nearer, farther] = std::minmax({reach(node + 1), reach(here.right)});
    if (nearer.first < nearest)
        search(nearer.second, point, nearest);
    if (farther.first < nearest)
        search(farther.second, point, nearest);
}

} // namespace zonda
