#include "core/physics/common/wall_layers.h"

namespace zonda {
namespace {

constexpr std::size_t mostRungs = 160;

} // namespace

WallLayers::WallLayers(const Commons& commons)
    : _commons(commons), _lines(commons.walls.nodes().size()), _regions(_lines.size(), -1) {
    for (const Zones::Member& member : commons.zones.members())
        if (const Index w = commons.walls.numberOf(member.node); w >= 0)
            _regions[w] = member.region;
    parallelFor(_lines.size(), [&](Index w) { _lines[w] = climb(commons.walls.nodes()[w]); });
}

/// Each time to the neighbour that lies best along the normal. Far up, only some of the nodes are kept.
std::vector<WallLayers::Rung> WallLayers::climb(const WallNode& wall) const {
    constexpr double leastGrowth = 1.08, longestClimb = 1000;
    const Space& space = _commons.space;
    std::vector<Rung> line{{wall.node}};
    Vec3 reached;
    for (Index at = wall.node, steps = 0; line.size() < mostRungs && steps < longestClimb; ++steps) {
        Index next = -1;
        double leastDetour = HUGE_VAL;
        for (const Index node : space.pattern()->row(at)) {
            const Vec3 step = space.offset(at, node);
            const double rise = -dot(step, wall.normal);
            if (rise <= 0 || rise * rise < 0.1 * dot(step, step))
                continue;
            const Vec3 aside = cross(reached + step, wall.normal);
            if (dot(aside, aside) >= leastDetour * leastDetour * rise)
                continue;
            if (const double detour = (norm(aside) + 0.1 * rise) / std::sqrt(rise); detour < leastDetour) {
                leastDetour = detour;
                next = node;
            }
        }
        if (next < 0 || _commons.walls.numberOf(next) >= 0)
            break;
        reached += space.offset(std::exchange(at, next), next);
        if (const double height = -dot(reached, wall.normal); height > leastGrowth * line.back().height)
            line.push_back({at, static_cast<float>(height)});
    }
    line.shrink_to_fit();
    return line;
}

WallLayers::Thickness WallLayers::thicknessAt(const WallNode& wall, const std::vector<Rung>& line,
                                              const std::vector<double>& flow, std::span<const double> density) const {
    // In a rotating zone it is the rothalpy that the outer flow keeps.
    const Vec3 spin = _regions[&wall - _commons.walls.nodes().data()] < 0
                          ? Vec3()
                          : _commons.zones.ofRegion(_regions[&wall - _commons.walls.nodes().data()]).spin;
    std::array<Vec3, mostRungs> velocity;
    std::array<double, mostRungs> total{};
    double highest = -HUGE_VAL, lowest = HUGE_VAL, dynamic = 0;
    for (std::size_t k = 0; k < line.size(); ++k) {
        const Vec3 frame = wall.velocity - line[k].height * cross(spin, wall.normal),
                   relative = vectorAt(flow, line[k].node) - frame;
        velocity[k] = relative - dot(relative, wall.normal) * wall.normal;
        total[k] = scalarAt(flow, line[k].node) + (dot(relative, relative) - dot(frame, frame)) / 2;
        highest = std::max(highest, total[k]);
        dynamic = std::max(dynamic, dot(relative, relative) / 2);
    }
    const double atWall = scalarAt(flow, wall.node) - dot(wall.velocity, wall.velocity) / 2;
    std::size_t edge = 0;
    for (; edge + 1 < line.size(); ++edge) {
        lowest = std::min({lowest, atWall, total[edge]});
        const double rise =
            (total[edge + 1] - total[edge]) * line[edge + 1].height / (line[edge + 1].height - line[edge].height);
        // Near a stagnation point the layer's own deficit is less than the error of the total pressure further out.
        const bool recovered = highest - total[edge] < std::max(0.3 * (highest - lowest), 0.05 * dynamic);
        if (edge > 0 && recovered &&
            (rise < 0.005 * (total[edge] - lowest) || norm(velocity[edge + 1]) < norm(velocity[edge])))
            break;
    }
    const Vec3 along = unitOrZero(velocity[edge]);
    Thickness sum;
    double before = 0;
    for (std::size_t k = 0; k <= edge && norm(along) > 0; ++k) {
        const double ideal = std::sqrt(dot(velocity[k], velocity[k]) + 2 * std::max(0.0, total[edge] - total[k]));
        const double here = ideal > 0 ? dot(velocity[k], along) / ideal : 0;
        const double width = k == 0 ? 0 : line[k].height - line[k - 1].height;
        const double heavy = density.empty() || k == 0
                                 ? 1
                                 : (density[line[k].node] + density[line[k - 1].node]) / (2 * density[line[edge].node]);
        sum.displacement += width * (1 - heavy * (here + before) / 2);
        sum.momentum += width * heavy * ((here + before) / 2 - (here * here + here * before + before * before) / 3);
        before = here;
    }
    return sum;
}

std::vector<WallLayers::Thickness> WallLayers::measure(const std::vector<double>& flow,
                                                       std::span<const double> density) const {
    std::vector<Thickness> result(_lines.size());
    parallelFor(result.size(),
                [&](Index w) { result[w] = thicknessAt(_commons.walls.nodes()[w], _lines[w], flow, density); });
    return result;
}

} // namespace zonda
