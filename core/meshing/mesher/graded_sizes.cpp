#include "core/meshing/mesher/graded_sizes.h"

#include "core/mesh/box_tree.h"

namespace zonda {

SizeAt gradedFrom(int dimension, const std::vector<Vec3>& points, const std::vector<Index>& boundary,
                  const SizeAt& asked, double scale) {
    const double growth = std::min(0.5, (dimension == 2 ? 0.15 : 0.25) * scale);
    constexpr double notablyFiner = 0.75;
    const std::size_t count = dimension;
    const auto next = [&](std::size_t i) { return boundary[i - i % count + (i + 1) % count]; };
    // Gmsh may not split the boundary, and much smaller cells beside one of its long edges would be flat.
    constexpr double shareOfLongest = 0.8;
    std::vector<double> longest(points.size());
    for (std::size_t i = 0; i < boundary.size(); ++i)
        longest[boundary[i]] = std::max(longest[boundary[i]], norm(points[next(i)] - points[boundary[i]]));
    std::vector<double> local = longest;
    for (std::size_t i = 0; i < boundary.size(); ++i)
        local[boundary[i]] = std::max(local[boundary[i]], shareOfLongest * longest[next(i)]);
    std::vector<Bounds> places;
    std::vector<double> sizes;
    for (std::size_t p = 0; p < local.size(); ++p) {
        const double size = (count == 2 ? 1 : 0.9) * local[p];
        if (size > 0 && size < notablyFiner * asked(points[p])) {
            places.push_back({points[p], points[p]});
            sizes.push_back(size);
        }
    }
    return [=, tree = BoxTree(places, sizes)](const Vec3& point) {
        // Searching for the very least would take several times as long.
        constexpr double slack = 0.95;
        double size = asked(point);
        tree.least(point, growth, slack * size, [&](Index i) {
            size = std::min(size, sizes[i] + growth * norm(point - places[i].min));
            return slack * size;
        });
        return size;
    };
}

} // namespace zonda
