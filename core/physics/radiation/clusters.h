#pragma once

#include "core/physics/common/boundary_facets.h"

namespace zonda {

/// What radiation does at each facet.
struct Clusters {
    static constexpr Index mirror = -1, periodic = -2, none = -3;

    std::vector<Index> of; ///< for each facet, its cluster or one of the above
    std::vector<double> areas;
};

/// Groups the facets that radiate into about `most` clusters. Each has one condition, lies close together and faces one
/// way, and they are small where the mesh is fine.
Clusters clusterFacets(const std::vector<BoundaryFacet>& facets, int most);

/// Whether it is a plane of symmetry: a slip face that takes no part in the heat.
bool isMirror(const BoundaryFacet& facet);

} // namespace zonda
