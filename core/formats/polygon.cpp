#include "core/formats/polygon.h"

#include <algorithm>

namespace zonda {

Vec3 loopAreaVector(std::span<const Index> loop, const std::vector<Vec3>& points) {
    Vec3 sum;
    for (std::size_t i = 2; i < loop.size(); ++i)
        sum += cross(points[loop[i - 1]] - points[loop[0]], points[loop[i]] - points[loop[0]]);
    return sum / 2;
}

// Cuts off the best-shaped ear, one after another. A loop that has no ear, such as a crack of no width, loses the
// corner whose cut is shortest.
std::vector<std::array<Index, 3>> triangulateLoop(std::span<const Index> loop, const std::vector<Vec3>& points) {
    const Vec3 area = loopAreaVector(loop, points), normal = norm(area) > 0 ? area / norm(area) : area;
    std::vector<Index> left(loop.begin(), loop.end());
    const auto earAt = [&](std::size_t i) {
        return std::array{left[(i + left.size() - 1) % left.size()], left[i], left[(i + 1) % left.size()]};
    };
    const auto turn = [&](Index a, Index b, Index c) {
        return dot(cross(points[b] - points[a], points[c] - points[a]), normal);
    };
    const auto merit = [&](std::size_t i) {
        const std::array<Index, 3> ear = earAt(i);
        const Index a = ear[0], b = ear[1], c = ear[2];
        const double cut = norm(points[c] - points[a]);
        const double around = cut + norm(points[b] - points[a]) + norm(points[c] - points[b]);
        const double slack = 1e-9 * around * around;
        const auto blocks = [&](Index p) {
            return p != a && p != b && p != c && turn(c, a, p) >= -slack && turn(a, b, p) >= -slack &&
                   turn(b, c, p) >= -slack;
        };
        return turn(a, b, c) > slack && std::ranges::none_of(left, blocks) ? turn(a, b, c) / (around * around) : -cut;
    };
    std::vector<double> merits(left.size());
    for (std::size_t i = 0; i < left.size() && left.size() > 3; ++i)
        merits[i] = merit(i);
    std::vector<std::array<Index, 3>> triangles;
    while (left.size() > 3) {
        const std::ptrdiff_t best = std::ranges::max_element(merits) - merits.begin();
        triangles.push_back(earAt(best));
        left.erase(left.begin() + best);
        merits.erase(merits.begin() + best);
        for (const std::size_t neighbour : {(best + left.size() - 1) % left.size(), best % left.size()})
            merits[neighbour] = merit(neighbour);
    }
    if (left.size() == 3)
        triangles.push_back({left[0], left[1], left[2]});
    return triangles;
}

} // namespace zonda
