#include "core/physics/incompressible/open_nodes.h"

#include "core/fem/sampling.h"

namespace zonda {

OpenNodes::OpenNodes(const Space& space, const std::vector<BoundaryFacet>& facets)
    : _space(space), _facets(facets), _open(space.nodeCount(), false) {
    for (const BoundaryFacet& facet : facets)
        for (int a = 0; a < facet.count && facet.role == FacetRole::Open; ++a)
            _open[facet.nodes[a]] = true;
    if (std::ranges::count(facets, FacetRole::Open, &BoundaryFacet::role) > 0)
        _cells = space.cellsAround(_open);
    followMesh();
}

void OpenNodes::followMesh() {
    const Space& space = _space;
    const Pattern& pattern = *space.pattern();
    _rows.clear();
    _massLinks.clear();
    for (const BoundaryFacet& facet : _facets) {
        for (int a = 0; a < facet.count && facet.role == FacetRole::Open; ++a) {
            Row& row = _rows[facet.nodes[a]];
            row.areaVector += facet.areaVectors[a];
            row.gradient.resize(pattern.row(facet.nodes[a]).size());
        }
    }

    std::map<std::pair<Index, Index>, double> masses;
    const auto addCell = [&](const CellBlock& block, Index cell, Range owned) {
        const std::span<const Index> corners = block.cell(cell);
        for (const CellPoint& point : integrationPoints(space.mesh(), block.type, corners)) {
            for (std::size_t a = 0; a < corners.size(); ++a) {
                const Index i = space.nodeOf(corners[a]);
                for (std::size_t b = 0; b < corners.size() && _open[i] && owned.contains(i); ++b) {
                    const Index j = space.nodeOf(corners[b]);
                    const double weight = point.weight * point.shape[a];
                    _rows[i].gradient[pattern.find(i, j) - pattern.rowStart[i]] += weight * point.gradient[b];
                    if (!_open[j] || i < j)
                        masses[{i, j}] += weight * point.shape[b];
                }
            }
        }
    };
    for (const CellSchedule::Part& part : _cells.parts)
        for (std::size_t block = 0; block < part.cells.size(); ++block)
            for (const Index cell : part.cells[block])
                addCell(space.mesh().blocks[block], cell, part.nodes);
    for (const auto& [nodes, mass] : masses)
        _massLinks.push_back({nodes.first, nodes.second, mass});
}

} // namespace zonda
