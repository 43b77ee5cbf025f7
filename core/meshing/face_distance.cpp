#include "core/meshing/face_distance.h"

#include <algorithm>

namespace zonda {
namespace {

double distanceToSegment(const Vec3& point, const Vec3& a, const Vec3& b) {
    const double squaredLength = dot(b - a, b - a);
    const double along = squaredLength > 0 ? std::clamp(dot(point - a, b - a) / squaredLength, 0.0, 1.0) : 0;
    return norm(point - a - along * (b - a));
}

double distanceToTriangle(const Vec3& point, const FaceDistance::Triangle& triangle) {
    const auto& [a, b, c] = triangle;
    if (b == c)
        return distanceToSegment(point, a, b);
    const Vec3 normal = cross(b - a, c - a);
    const auto inside = [&](const Vec3& from, const Vec3& to) {
        return dot(cross(to - from, point - from), normal) > 0;
    };
    if (inside(a, b) && inside(b, c) && inside(c, a))
        return std::abs(dot(point - a, normal)) / norm(normal);
    return std::min({distanceToSegment(point, a, b), distanceToSegment(point, b, c), distanceToSegment(point, c, a)});
}

} // namespace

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
        for (std::size_t i = here.begin; i < here.end; ++i)
            nearest = std::min(nearest, distanceToTriangle(point, _triangles[i]));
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
