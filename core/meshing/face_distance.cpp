#include "core/meshing/face_distance.h"

#include "core/mesh/point_search.h"

#include <algorithm>

namespace zonda {
namespace {

/// Where the whole line through `origin` meets the triangle. Edges count, so that no ray slips between two.
std::optional<FaceDistance::Hit> meet(const FaceDistance::Triangle& triangle, const Vec3& origin,
                                      const Vec3& direction) {
    constexpr double margin = 1e-9;
    const Vec3 first = triangle[1] - triangle[0], from = origin - triangle[0];
    const Vec3 second = triangle[1] == triangle[2] ? Vec3(0, 0, norm(first)) : triangle[2] - triangle[0];
    const Vec3 normal = cross(first, second), moment = cross(from, direction);
    const double approach = dot(direction, normal);
    if (approach == 0)
        return std::nullopt;
    const double u = -dot(second, moment) / approach, v = dot(first, moment) / approach;
    if (u < -margin || v < -margin || u + v > 1 + margin)
        return std::nullopt;
    return FaceDistance::Hit{-dot(from, normal) / approach, normal / norm(normal)};
}

} // namespace

double distanceToBox(const Vec3& point, const Vec3& min, const Vec3& max) {
    Vec3 outside;
    for (std::size_t axis = 0; axis < 3; ++axis)
        outside[axis] = std::max({min[axis] - point[axis], point[axis] - max[axis], 0.0});
    return norm(outside);
}

FaceDistance::FaceDistance(const std::vector<Triangle>& triangles) {
    for (const Triangle& triangle : triangles)
        _items.push_back({triangle, _items.size()});
    if (!_items.empty())
        addNode(0, _items.size());
}

void FaceDistance::addNode(std::size_t begin, std::size_t end) {
    const auto centre = [](const Triangle& t) { return (t[0] + t[1] + t[2]) / 3; };
    Node node{_items[begin].corners[0], _items[begin].corners[0], begin, end};
    Vec3 lowest = centre(_items[begin].corners), highest = lowest;
    for (std::size_t i = begin; i < end; ++i) {
        const Triangle& t = _items[i].corners;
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
    Item* first = _items.data();
    std::nth_element(first + begin, first + middle, first + end,
                     [&](const Item& a, const Item& b) { return centre(a.corners)[axis] < centre(b.corners)[axis]; });
    addNode(begin, middle);
    _nodes[index].right = _nodes.size();
    addNode(middle, end);
}

void FaceDistance::setOffsets(const std::vector<double>& offsets) {
    for (Item& item : _items)
        item.offset = offsets[item.number];
    for (std::size_t index = _nodes.size(); index-- > 0;) {
        Node& node = _nodes[index];
        node.offset = node.right == 0 ? std::min(_items[node.begin].offset, _items[node.end - 1].offset)
                                      : std::min(_nodes[index + 1].offset, _nodes[node.right].offset);
    }
}

double FaceDistance::operator()(const Vec3& point, double limit, double slack) const {
    if (!_nodes.empty())
        search(0, point, slack, limit);
    return limit;
}

void FaceDistance::search(std::size_t node, const Vec3& point, double slack, double& nearest) const {
    const Node& here = _nodes[node];
    if (here.right == 0) {
        for (std::size_t i = here.begin; i < here.end; ++i) {
            const auto& [a, b, c] = _items[i].corners;
            const Vec3 foot = a == b && a == c ? a : nearestOnTriangle(a, b, c, point);
            nearest = std::min(nearest, norm(foot - point) + _items[i].offset);
        }
        return;
    }
    const auto reach = [&](std::size_t child) {
        return std::pair(distanceToBox(point, _nodes[child].min, _nodes[child].max) + _nodes[child].offset, child);
    };
    const auto [nearer, farther] = std::minmax({reach(node + 1), reach(here.right)});
    if (nearer.first * (1 + slack) < nearest)
        search(nearer.second, point, slack, nearest);
    if (farther.first * (1 + slack) < nearest)
        search(farther.second, point, slack, nearest);
}

std::optional<FaceDistance::Hit> FaceDistance::firstHit(const Vec3& origin, const Vec3& direction, double nearest,
                                                        double farthest) const {
    const auto enters = [&](const Node& node) {
        double enter = nearest, leave = farthest;
        for (std::size_t axis = 0; axis < 3; ++axis) {
            const double low = node.min[axis] - origin[axis], high = node.max[axis] - origin[axis];
            if (direction[axis] == 0 && (low > 0 || high < 0))
                return false;
            if (direction[axis] != 0) {
                enter = std::max(enter, std::min(low / direction[axis], high / direction[axis]));
                leave = std::min(leave, std::max(low / direction[axis], high / direction[axis]));
            }
        }
        return enter <= leave * (1 + 1e-9);
    };
    std::optional<Hit> first;
    std::array<std::size_t, 64> waiting{}; // the tree is balanced
    for (std::size_t count = _nodes.empty() ? 0 : 1; count > 0;) {
        const std::size_t index = waiting[--count];
        const Node& node = _nodes[index];
        if (!enters(node))
            continue;
        if (node.right != 0) {
            waiting[count++] = node.right;
            waiting[count++] = index + 1;
            continue;
        }
        for (std::size_t i = node.begin; i < node.end; ++i) {
            if (const auto hit = meet(_items[i].corners, origin, direction);
                hit && hit->distance > nearest && hit->distance < farthest) {
                first = hit;
                farthest = hit->distance;
            }
        }
    }
    return first;
}

} // namespace zonda
