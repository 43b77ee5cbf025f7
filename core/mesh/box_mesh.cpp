#include "core/mesh/box_mesh.h"

#include "core/mesh/cell_sides.h"
#include "core/mesh/ordering.h"

#include <algorithm>
#include <bit>

namespace zonda {
namespace {

using Triple = std::array<int, 3>;

/// Cells that grow by a constant ratio from both ends to the middle.
std::vector<double> gradedCoordinates(double min, double max, int cells, double grading) {
    const int stepsToMiddle = std::max((cells - 1) / 2, 1);
    std::vector<double> coordinates(cells + 1);
    for (int i = 0; i < cells; ++i)
        coordinates[i + 1] =
            coordinates[i] + std::pow(grading, static_cast<double>(std::min(i, cells - 1 - i)) / stepsToMiddle);
    const double total = coordinates.back();
    for (double& coordinate : coordinates)
        coordinate = std::lerp(min, max, coordinate / total);
    return coordinates;
}

/// The cells that fill a brick. A corner is a set of bits: 1 for the upper side in x, 2 in y, 4 in z.
std::vector<std::vector<int>> brickCells(CellType type) {
    switch (type) {
    case CellType::Triangle:
        return {{0, 1, 3}, {0, 3, 2}};
    case CellType::Quadrilateral:
        return {{0, 1, 3, 2}};
    case CellType::Tetrahedron: // Kuhn's six, round the diagonal from 0 to 7
        return {{0, 1, 3, 7}, {0, 3, 2, 7}, {0, 2, 6, 7}, {0, 6, 4, 7}, {0, 4, 5, 7}, {0, 5, 1, 7}};
    default:
        return {{0, 1, 3, 2, 4, 5, 7, 6}};
    }
}

class BoxBuilder {
public:
    explicit BoxBuilder(const BoxMeshSpec& spec) : _spec(spec), _last(spec.divisions) {
        if (spec.dimension == 2)
            _last[2] = 0;
        Triple axes{0, 1, 2};
        std::ranges::stable_sort(axes, {}, [&](int axis) { return _last[axis]; });
        for (const int axis : axes) {
            _stride[axis] = _pointCount;
            _pointCount *= _last[axis] + 1;
        }
    }

    Mesh build() {
        _mesh.dimension = _spec.dimension;
        _mesh.axisymmetric = _spec.axisymmetric;
        _mesh.regions = {{{_spec.name}}};
        _mesh.patches = boxPatches(_spec.name, _spec.dimension);
        addPoints();
        addCells();
        sortCells(_mesh);
        addFacets();
        addPeriodicPairs();
        return std::move(_mesh);
    }

private:
    Triple positionOf(Index point) const {
        return {point / _stride[0] % (_last[0] + 1), point / _stride[1] % (_last[1] + 1),
                point / _stride[2] % (_last[2] + 1)};
    }

    void addPoints() {
        std::array<std::vector<double>, 3> coordinates{{{0}, {0}, {0}}};
        for (int axis = 0; axis < _spec.dimension; ++axis)
            coordinates[axis] = gradedCoordinates(_spec.min[axis], _spec.max[axis], _last[axis], _spec.grading[axis]);
        _mesh.points.resize(_pointCount);
        _patchesAt.resize(_pointCount);
        for (Index point = 0; point < _pointCount; ++point) {
            const Triple at = positionOf(point);
            _mesh.points[point] = {coordinates[0][at[0]], coordinates[1][at[1]], coordinates[2][at[2]]};
            for (int axis = 0; axis < _spec.dimension; ++axis)
                _patchesAt[point] |= ((at[axis] == 0 ? 1 : 0) | (at[axis] == _last[axis] ? 2 : 0)) << (2 * axis);
        }
    }

    /// Simplices are mirrored in the upper half of each axis that is not periodic. The mesh is then as symmetric as the
    /// box, and its diagonals run into the corners, so that no cell there has all its points on the walls.
    int mirroredAxes(const Triple& at) const {
        int bits = 0;
        for (int axis = 0; axis < _spec.dimension && !_spec.tensor; ++axis)
            if (!_spec.periodic[axis] && 2 * at[axis] >= _last[axis])
                bits |= 1 << axis;
        return bits;
    }

    void addCells() {
        CellBlock& block = _mesh.blocks.emplace_back();
        if (_spec.dimension == 2)
            block.type = _spec.tensor ? CellType::Quadrilateral : CellType::Triangle;
        else
            block.type = _spec.tensor ? CellType::Hexahedron : CellType::Tetrahedron;
        const auto cells = brickCells(block.type);
        block.corners.reserve(_mesh.points.size() * cells.size() * cells[0].size());
        constexpr unsigned upperPatches = 0b101010;
        for (Index point = 0; point < _pointCount; ++point) {
            if ((_patchesAt[point] & upperPatches) != 0)
                continue;
            const int mirrored = mirroredAxes(positionOf(point));
            for (const std::vector<int>& cell : cells) {
                for (const int corner : cell) {
                    const int bits = corner ^ mirrored;
                    block.corners.push_back(point + (bits & 1) * _stride[0] + (bits >> 1 & 1) * _stride[1] +
                                            (bits >> 2) * _stride[2]);
                }
                if (std::popcount(static_cast<unsigned>(mirrored)) % 2 == 1)
                    std::iter_swap(block.corners.end() - 1, block.corners.end() - 2);
                block.regions.push_back(0);
            }
        }
    }

    void addFacets() {
        const CellBlock& block = _mesh.blocks[0];
        const auto& sides = cellSides(block.type);
        const CellType type = _spec.dimension == 2 ? CellType::Line
                              : _spec.tensor       ? CellType::Quadrilateral
                                                   : CellType::Triangle;
        for (Index c = 0; c < block.size(); ++c) {
            for (const std::vector<int>& side : sides) {
                Facet facet{type, {}, 0, 0, c};
                unsigned shared = ~0U;
                for (std::size_t i = 0; i < side.size(); ++i) {
                    facet.points[i] = block.cell(c)[side[i]];
                    shared &= _patchesAt[facet.points[i]];
                }
                facet.patch = std::countr_zero(shared);
                if (shared != 0)
                    _mesh.facets.push_back(facet);
            }
        }
        std::ranges::stable_sort(_mesh.facets, {}, &Facet::patch);
    }

    void addPeriodicPairs() {
        for (Index point = 0; point < _pointCount; ++point) {
            Index original = point;
            for (int axis = 0; axis < _spec.dimension; ++axis)
                if (_spec.periodic[axis] && (_patchesAt[point] >> (2 * axis + 1) & 1) != 0)
                    original -= _last[axis] * _stride[axis];
            if (original != point)
                _mesh.periodic.push_back({point, original});
        }
    }

    const BoxMeshSpec& _spec;
    Triple _last; ///< the position of the last point along each axis
    Triple _stride{};
    Index _pointCount = 1;
    std::vector<std::uint8_t> _patchesAt; ///< for each point, a bit for each patch that it lies on
    Mesh _mesh;
};

} // namespace

std::vector<Named> boxPatches(const std::string& name, int dimension) {
    std::vector<Named> patches;
    for (const char* part : {".xmin", ".xmax", ".ymin", ".ymax", ".zmin", ".zmax"})
        patches.push_back({{name + part, name}});
    patches.resize(2 * static_cast<std::size_t>(dimension));
    return patches;
}

Mesh boxMesh(const BoxMeshSpec& spec) {
    return BoxBuilder(spec).build();
}

} // namespace zonda
