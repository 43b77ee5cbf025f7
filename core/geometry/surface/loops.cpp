#include "core/geometry/surface/loops.h"

#include "core/formats/polygon.h"
#include "core/geometry/imported_file.h"

#include <algorithm>
#include <map>

namespace zonda {

Loop::Loop(const TriangleSurface& surface, std::vector<Index> run) : sides(std::move(run)) {
    Bounds bounds;
    for (const Index side : sides) {
        const Vec3 &a = surface.points[surface.from(side)], &b = surface.points[surface.to(side)];
        points.push_back(surface.from(side));
        bounds.add(a);
        length += norm(b - a);
        centre += norm(b - a) / 2 * (a + b);
    }
    std::ranges::reverse(points);
    area = loopAreaVector(points, surface.points);
    centre = length > 0 ? centre / length : bounds.min;
    width = bounds.diagonal();
    for (const Index point : points)
        warp = std::max(warp, std::abs(dot(surface.points[point] - centre, unitOrZero(area))) / width);
}

void Loop::cap(TriangleSurface& surface, Index label) const {
    for (const std::array<Index, 3>& corners : triangulateLoop(points, surface.points))
        surface.triangles.push_back({corners, label});
}

void Loop::mark(const TriangleSurface& surface, Marks& marks) const {
    for (const Index side : sides)
        if (marks.size() < mostMarks)
            marks.push_back({surface.points[surface.from(side)], surface.points[surface.to(side)]});
}

std::vector<Loop> loopsOf(const TriangleSurface& surface, const std::vector<Index>& sides) {
    std::multimap<Index, Index> leaving;
    for (const Index side : sides)
        leaving.emplace(surface.from(side), side);
    std::vector<Loop> loops;
    while (!leaving.empty()) {
        std::vector<Index> run;
        std::map<Index, std::size_t> passed; // each point of the run, and the side that leaves it
        for (auto next = leaving.begin(); next != leaving.end();) {
            const Index side = next->second, end = surface.to(side);
            leaving.erase(next);
            passed[surface.from(side)] = run.size();
            run.push_back(side);
            if (passed.contains(end)) {
                const auto first = run.begin() + static_cast<std::ptrdiff_t>(passed[end]);
                loops.emplace_back(surface, std::vector(first, run.end()));
                run.erase(first, run.end());
                for (const Index point : loops.back().points)
                    passed.erase(point);
            }
            next = leaving.find(end);
        }
    }
    return loops;
}

void sortOpenings(std::vector<Loop>& loops) {
    const auto comesFirst = [](const Loop& a, const Loop& b) {
        if (std::abs(norm(a.area) - norm(b.area)) > 0.01 * norm(a.area))
            return norm(a.area) > norm(b.area);
        for (std::size_t axis = 0; axis < 3; ++axis)
            if (std::abs(a.centre[axis] - b.centre[axis]) > 0.01 * a.width)
                return a.centre[axis] < b.centre[axis];
        return false;
    };
    // With its tolerances this is no strict order, which std::sort would need.
    for (auto place = loops.begin(); place != loops.end(); ++place)
        std::iter_swap(place, std::min_element(place, loops.end(), comesFirst));
}

} // namespace zonda
