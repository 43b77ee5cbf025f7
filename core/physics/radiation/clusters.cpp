#include "core/physics/radiation/clusters.h"

#include "core/base/bounds.h"

#include <numeric>
#include <queue>

namespace zonda {
namespace {

double areaOf(const BoundaryFacet& facet) {
    return std::accumulate(facet.areas.begin(), facet.areas.end(), 0.0);
}

struct Group {
    std::vector<Index> members;
    double area = 0;
    double spread = 0; ///< of the normals: 0 on a plane, and 1 on a closed surface
    double urgency = 0;

    bool operator<(const Group& other) const {
        return std::pair(urgency, members.front()) < std::pair(other.urgency, other.members.front());
    }
};

/// Across the normals if they differ much, and otherwise across the longest side.
std::array<std::vector<Index>, 2> halves(const Group& group, const std::vector<BoundaryFacet>& facets) {
    const Vec3 BoundaryFacet::*key = group.spread > 0.05 ? &BoundaryFacet::normal : &BoundaryFacet::centre;
    Bounds box;
    for (const Index f : group.members)
        box.add(facets[f].*key);
    const Vec3 extent = box.max - box.min;
    const auto axis = std::ranges::max_element(extent) - extent.begin();
    std::array<std::vector<Index>, 2> sides;
    for (const Index f : group.members)
        sides[(facets[f].*key)[axis] > box.min[axis] + extent[axis] / 2 ? 1 : 0].push_back(f);
    if (sides[1].empty()) {
        sides[1].push_back(sides[0].back());
        sides[0].pop_back();
    }
    return sides;
}

} // namespace

bool isMirror(const BoundaryFacet& facet) {
    return facet.role == FacetRole::Slip && !facet.setup->thermal.emissivity && !facet.setup->thermal.passesHeat();
}

Clusters clusterFacets(const std::vector<BoundaryFacet>& facets, int most) {
    Clusters clusters{std::vector<Index>(facets.size(), Clusters::none)};
    std::map<std::string, std::vector<Index>> byCondition;
    double count = 0, area = 0;
    for (Index f = 0; f < std::ssize(facets); ++f) {
        const BoundaryFacet& facet = facets[f];
        if (facet.role == FacetRole::Periodic || isMirror(facet)) {
            clusters.of[f] = facet.role == FacetRole::Periodic ? Clusters::periodic : Clusters::mirror;
        } else if (facet.role != FacetRole::Axis) {
            byCondition[facet.setup ? facet.setup->name : ""].push_back(f);
            ++count;
            area += areaOf(facet);
        }
    }
    std::priority_queue<Group> groups;
    const auto add = [&](std::vector<Index> members) {
        Group group{std::move(members)};
        Vec3 normal;
        for (const Index f : group.members) {
            group.area += areaOf(facets[f]);
            normal += areaOf(facets[f]) * facets[f].normal;
        }
        group.spread = 1 - norm(normal) / group.area;
        const auto size = static_cast<double>(group.members.size());
        group.urgency = size < 2 ? 0 : (size / count + group.area / area) * (1 + 30 * group.spread);
        groups.push(std::move(group));
    };
    for (auto& entry : byCondition)
        add(std::move(entry.second));
    while (!groups.empty() && std::ssize(groups) < most && groups.top().urgency > 0) {
        auto sides = halves(groups.top(), facets);
        groups.pop();
        for (std::vector<Index>& side : sides)
            add(std::move(side));
    }
    for (; !groups.empty(); groups.pop()) {
        for (const Index f : groups.top().members)
            clusters.of[f] = static_cast<Index>(clusters.areas.size());
        clusters.areas.push_back(groups.top().area);
    }
    return clusters;
}

} // namespace zonda
