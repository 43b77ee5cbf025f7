#include "core/fem/space.h"

#include "core/fem/operators.h"

#include <numeric>

namespace zonda {

Space::Space(const Mesh& mesh) : _mesh(mesh) {
    numberNodes();
    _allCells = cellsAround(std::vector<bool>(nodeCount(), true));
    connectNodes();
    followMesh();
}

void Space::followMesh() {
    parallelFor(_mesh.points.size(), [&](Index point) { setVector(_paddedPoints, point, _mesh.points[point]); });
    // An original must have the last word over its images.
    for (Index point = 0; point < _mesh.pointCount(); ++point)
        _positions[_nodeOf[point]] = _mesh.points[point];
    for (const PeriodicPair& pair : _mesh.periodic)
        _positions[_nodeOf[pair.original]] = _mesh.points[pair.original];
    _volumes = lumpedMass(*this);
    _totalVolume = globalSum(_volumes.size(), [&](Index node) { return _volumes[node]; });
}

void Space::numberNodes() {
    _nodeOf.assign(_mesh.points.size(), 0);
    for (const PeriodicPair& pair : _mesh.periodic)
        _nodeOf[pair.image] = -1;
    _paddedPoints.resize(nodeWidth * _mesh.points.size());
    for (Index point = 0; point < _mesh.pointCount(); ++point) {
        if (_nodeOf[point] == 0) {
            _nodeOf[point] = nodeCount();
            _positions.push_back(_mesh.points[point]);
        }
    }
    for (const PeriodicPair& pair : _mesh.periodic) {
        _nodeOf[pair.image] = _nodeOf[pair.original];
        const Vec3 shift = _mesh.points[pair.image] - _mesh.points[pair.original];
        if (std::ranges::none_of(_periods, [&](const Vec3& known) { return norm(known - shift) < 1e-3 * norm(shift); }))
            _periods.push_back(shift);
    }
    // An image at a corner lies a sum of periods from its original.
    std::erase_if(_periods, [all = _periods](const Vec3& period) {
        return std::ranges::any_of(all, [&](const Vec3& shorter) {
            return norm(shorter) < 0.999 * norm(period) &&
                   std::abs(dot(period, shorter)) > 0.999 * dot(shorter, shorter);
        });
    });

    for (const CellBlock& block : _mesh.blocks) {
        _cornerOffsets.push_back(_cornerOffsets.back() + block.corners.size());
        if (!_mesh.periodic.empty())
            for (Index& corner : _cellNodes.emplace_back(block.corners))
                corner = _nodeOf[corner];
    }
}

CellSchedule Space::cellsAround(const std::vector<bool>& marked) const {
    std::vector<Index> nodes;
    for (Index node = 0; node < nodeCount(); ++node)
        if (marked[node])
            nodes.push_back(node);
    const int parts = partsFor(nodes.size(), 512);
    const auto firstNode = [&](int part) {
        return part == 0 ? 0 : part == parts ? nodeCount() : nodes[partOf(nodes.size(), part, parts).begin];
    };

    CellSchedule schedule{std::vector<CellSchedule::Part>(parts)};
    forEachPart(parts, [&](int index) {
        CellSchedule::Part& part = schedule.parts[index];
        part.nodes = {firstNode(index), firstNode(index + 1)};
        for (std::size_t block = 0; block < _mesh.blocks.size(); ++block) {
            std::vector<Index>& cells = part.cells.emplace_back();
            const int count = cornerCount(_mesh.blocks[block].type);
            const Index* corners = cellNodes(block).data();
            for (Index cell = 0; cell < _mesh.blocks[block].size(); ++cell, corners += count)
                if (std::any_of(corners, corners + count, [&](Index n) { return part.nodes.contains(n) && marked[n]; }))
                    cells.push_back(cell);
        }
    });
    return schedule;
}

void Space::connectNodes() {
    std::vector<Pattern> cellsOfNodes;
    for (std::size_t block = 0; block < _mesh.blocks.size(); ++block) {
        Pattern nodesOfCells{std::vector<Index>(_mesh.blocks[block].size() + 1), cellNodes(block)};
        for (Index cell = 0; cell <= nodesOfCells.rows(); ++cell)
            nodesOfCells.rowStart[cell] = cell * cornerCount(_mesh.blocks[block].type);
        cellsOfNodes.push_back(transpose(nodesOfCells, nodeCount()).pattern);
        _slots.emplace_back(cellNodes(block).size() * cornerCount(_mesh.blocks[block].type));
    }
    const auto forEachCellOf = [&](Index node, const auto& visit) {
        for (std::size_t block = 0; block < cellsOfNodes.size(); ++block) {
            const std::size_t count = cornerCount(_mesh.blocks[block].type);
            for (const Index cell : cellsOfNodes[block].row(node))
                visit(block, cell, std::span(cellNodes(block)).subspan(count * cell, count));
        }
    };

    _pattern = std::make_shared<Pattern>(buildPattern(nodeCount(), nodeCount(), [&](Index node, const auto& add) {
        forEachCellOf(node,
                      [&](std::size_t, Index, std::span<const Index> nodes) { std::ranges::for_each(nodes, add); });
    }));

    forEachPart(_pattern->parts(), [&](int part) {
        std::vector<std::uint8_t> slotOf(nodeCount());
        const Range range = _pattern->part(part);
        for (Index node = range.begin; node < range.end; ++node) {
            const std::span<const Index> row = _pattern->row(node);
            for (std::size_t slot = 0; slot < row.size(); ++slot)
                slotOf[row[slot]] = static_cast<std::uint8_t>(std::min<std::size_t>(slot, farSlot));
            forEachCellOf(node, [&](std::size_t block, Index cell, std::span<const Index> nodes) {
                const std::size_t count = nodes.size();
                for (std::size_t a = 0; a < count; ++a)
                    if (nodes[a] == node)
                        for (std::size_t b = 0; b < count; ++b)
                            _slots[block][(count * cell + a) * count + b] = slotOf[nodes[b]];
            });
        }
    });
}

} // namespace zonda
