#include "core/geometry/file_cells.h"

#include "core/base/names.h"
#include "core/base/text.h"
#include "core/geometry/imported_file.h"
#include "core/mesh/cell_sides.h"
#include "core/mesh/mesh_measures.h"
#include "core/mesh/ordering.h"

#include <set>

namespace zonda {
namespace {

using Element = MeshFile::Element;

CellType typeOf(const Element& element) {
    auto type = CellType::Line;
    while (type != CellType::Hexahedron &&
           (dimensionOf(type) != element.dimension || cornerCount(type) != element.count))
        type = static_cast<CellType>(static_cast<int>(type) + 1);
    return type;
}

template <std::size_t Size>
std::array<Index, Size> sortedCorners(std::span<const Index> corners) {
    std::array<Index, Size> key;
    key.fill(-1);
    std::copy_n(corners.begin(), std::min(Size, corners.size()), key.begin());
    std::ranges::sort(key, std::greater());
    return key;
}

Element sideOf(CellType type, std::span<const Index> cell, const std::vector<int>& side) {
    Element element{static_cast<std::uint8_t>(dimensionOf(type) - 1)};
    for (const int corner : side)
        if (std::ranges::count(element.corners(), cell[corner]) == 0)
            element.points[element.count++] = cell[corner];
    return element;
}

/// Some programs write a prism as a hexahedron with corners repeated, and so on.
void dropRepeatedCorners(Element& element) {
    const auto key = sortedCorners<8>(element.corners());
    if (element.dimension < 2 ||
        std::adjacent_find(key.begin(), key.begin() + element.count) == key.begin() + element.count)
        return;
    std::vector<Element> sides;
    for (const std::vector<int>& side : cellSides(typeOf(element)))
        if (const Element left = sideOf(typeOf(element), element.corners(), side); left.count >= element.dimension)
            sides.push_back(left);
    if (std::optional<Element> simpler = cellWithSides(sides)) {
        simpler->label = element.label;
        element = *simpler;
    }
}

/// Gmsh's version 2 lists an element once for each of its groups.
std::vector<Element> distinctElements(MeshFile& file, int dimension) {
    std::vector<Element> elements;
    std::vector<std::pair<std::array<Index, 8>, std::size_t>> keys;
    for (const Element& element : file.elements) {
        if (element.dimension == dimension) {
            dropRepeatedCorners(elements.emplace_back(element));
            keys.emplace_back(sortedCorners<8>(elements.back().corners()), keys.size());
        }
    }
    std::ranges::sort(keys);
    for (std::size_t i = keys.size(); i-- > 1;) {
        if (keys[i].first != keys[i - 1].first)
            continue;
        Element &kept = elements[keys[i - 1].second], &copy = elements[keys[i].second];
        std::vector<std::string> names = file.labels[kept.label];
        names.insert(names.end(), file.labels[copy.label].begin(), file.labels[copy.label].end());
        kept.label = file.labelFor(names);
        copy.count = 0;
    }
    std::erase_if(elements, [](const Element& element) { return element.count == 0; });
    return elements;
}

void turnUpright(Element& cell, const std::vector<Vec3>& points) {
    static const std::array<std::vector<std::pair<int, int>>, 7> swaps{
        {{}, {{1, 2}}, {{1, 3}}, {{1, 2}}, {{1, 3}}, {{1, 2}, {4, 5}}, {{1, 3}, {5, 7}}}};
    const CellType type = typeOf(cell);
    double volume = 0;
    for (const std::vector<int>& corners : cellSides(type)) {
        const Element side = sideOf(type, cell.corners(), corners);
        if (side.count >= cell.dimension)
            for (const Index point : side.corners())
                volume +=
                    dot(facetAreaVector(points, side.corners()), points[point] - points[cell.points[0]]) / side.count;
    }
    if (volume < 0)
        for (const auto& [a, b] : swaps[static_cast<std::size_t>(type)])
            std::swap(cell.points[a], cell.points[b]);
}

void markOutline(Marks& marks, const std::vector<Vec3>& points, std::span<const Index> corners) {
    for (std::size_t i = 0; i < (corners.size() == 2 ? 1 : corners.size()) && marks.size() < mostMarks; ++i)
        marks.push_back({points[corners[i]], points[corners[(i + 1) % corners.size()]]});
}

class CellAssembler {
public:
    CellAssembler(MeshFile& file, int dimension) : _file(file), _mesh(_result.mesh) { _mesh.dimension = dimension; }

    FileCells assemble() {
        _mesh.points = _file.points;
        if (_mesh.dimension == 2)
            for (Vec3& point : _mesh.points)
                point[2] = 0;
        addCells();
        for (const Element& element : distinctElements(_file, _mesh.dimension - 1))
            if (element.label != 0)
                _namedSides[sortedCorners<4>(element.corners())] = element;
        matchSides();
        warnOfStraySides();
        warnOfUnjoinedBlocks();
        findInvertedCells();
        reportFaultyCells();
        if (_faulty.empty())
            renumber();
        return std::move(_result);
    }

private:
    struct Side {
        std::array<Index, 4> key;
        Index cell;
        std::uint8_t block, number;
    };

    void addCells() {
        std::map<CellType, CellBlock> blocks;
        std::map<Index, Index> regions;
        for (Element& cell : distinctElements(_file, _mesh.dimension)) {
            turnUpright(cell, _mesh.points);
            CellBlock& block = blocks[typeOf(cell)];
            block.type = typeOf(cell);
            block.corners.insert(block.corners.end(), cell.points.begin(), cell.points.begin() + cell.count);
            const auto [region, added] = regions.try_emplace(cell.label, static_cast<Index>(regions.size()));
            if (added)
                _mesh.regions.push_back({_file.labels[cell.label]});
            block.regions.push_back(region->second);
        }
        for (auto& [type, block] : blocks)
            _mesh.blocks.push_back(std::move(block));
    }

    Facet facetOf(const Side& side) const {
        const CellBlock& block = _mesh.blocks[side.block];
        const std::vector<int>& corners = cellSides(block.type)[side.number];
        constexpr std::array types{CellType::Line, CellType::Triangle, CellType::Quadrilateral};
        Facet facet{types[corners.size() - 2], {}, 0, side.block, side.cell};
        for (std::size_t i = 0; i < corners.size(); ++i)
            facet.points[i] = block.cell(side.cell)[corners[i]];
        return facet;
    }

    /// Two upright cells run round their common side in opposite ways, unless one is folded over the other.
    static bool faceEachOther(const Facet& a, const Facet& b) {
        const std::span<const Index> other = b.corners();
        const std::size_t at = std::ranges::find(other, a.points[1]) - other.begin();
        return other.size() == 2 ? at == 0 : other[(at + 1) % other.size()] == a.points[0];
    }

    void matchSides() {
        std::vector<Side> sides;
        const auto blockCount = static_cast<std::uint8_t>(_mesh.blocks.size());
        for (std::uint8_t block = 0; block < blockCount; ++block) {
            const auto sideCount = static_cast<std::uint8_t>(cellSides(_mesh.blocks[block].type).size());
            for (Index cell = 0; cell < _mesh.blocks[block].size(); ++cell) {
                for (std::uint8_t number = 0; number < sideCount; ++number) {
                    Side& side = sides.emplace_back(Side{{}, cell, block, number});
                    side.key = sortedCorners<4>(facetOf(side).corners());
                }
            }
        }
        std::ranges::stable_sort(sides, {}, &Side::key);
        for (auto first = sides.begin(); first != sides.end();) {
            const auto last =
                std::find_if(first, sides.end(), [&](const Side& side) { return side.key != first->key; });
            addSide({first, last});
            first = last;
        }
    }

    void addSide(std::span<const Side> uses) {
        Facet facet = facetOf(uses.front());
        if (const auto named = _namedSides.extract(uses.front().key))
            facet.patch = named.mapped().label;
        const auto regionAt = [&](const Side& side) { return _mesh.blocks[side.block].regions[side.cell]; };
        if (uses.size() == 1)
            _mesh.facets.push_back(facet);
        else if (uses.size() > 2 || !faceEachOther(facet, facetOf(uses[1])))
            for (const Side& side : uses)
                _faulty.emplace(side.block, side.cell);
        else if (facet.patch != 0 || regionAt(uses[0]) != regionAt(uses[1]))
            _result.innerFacets.push_back(facet);
    }

    void warnOfStraySides() {
        if (_namedSides.empty())
            return;
        Marks marks;
        for (const auto& [key, element] : _namedSides)
            markOutline(marks, _mesh.points, element.corners());
        _result.problems.push_back(
            {{},
             Text::tr("Some facets of \"{0}\" are the side of no cell, and are left out ({1} in all).")
                 .with(_file.labels[_namedSides.begin()->second.label].front(), _namedSides.size()),
             Text::tr("Check that the whole mesh was exported."),
             true,
             marks});
    }

    /// Blocks whose nodes were never merged look like one mesh, but have a wall between them.
    void warnOfUnjoinedBlocks() {
        std::set<std::array<float, 3>> centres;
        Marks marks;
        for (const Facet& facet : _mesh.facets) {
            Vec3 sum;
            for (const Index point : facet.corners())
                sum += _mesh.points[point] - _mesh.points[_mesh.facets.front().points[0]];
            const std::array centre{static_cast<float>(sum[0]), static_cast<float>(sum[1]), static_cast<float>(sum[2])};
            if (facet.patch == 0 && !centres.insert(centre).second)
                markOutline(marks, _mesh.points, facet.corners());
        }
        if (!marks.empty())
            _result.problems.push_back(
                {{},
                 Text::tr("Cells touch without sharing their nodes, as at {0}, so a wall lies between them.")
                     .with(pointText(marks[0][0], _mesh.dimension)),
                 Text::tr("If no wall is meant, merge the coincident nodes in the program that wrote the mesh."),
                 true,
                 marks});
    }

    void findInvertedCells() {
        if (invertedCellCount(_mesh) == 0)
            return;
        Mesh single{.dimension = _mesh.dimension, .points = _mesh.points};
        for (Index b = 0; b < std::ssize(_mesh.blocks); ++b) {
            const CellBlock& block = _mesh.blocks[b];
            single.blocks = {{block.type, {}, {0}}};
            for (Index c = 0; c < block.size(); ++c) {
                single.blocks[0].corners.assign(block.cell(c).begin(), block.cell(c).end());
                if (invertedCellCount(single) > 0)
                    _faulty.emplace(b, c);
            }
        }
    }

    void reportFaultyCells() {
        if (_faulty.empty())
            return;
        Marks marks;
        for (const auto& [b, c] : _faulty) {
            const CellBlock& block = _mesh.blocks[b];
            for (const std::vector<int>& side : cellSides(block.type))
                markOutline(marks, _mesh.points, sideOf(block.type, block.cell(c), side).corners());
        }
        _result.problems.push_back(
            {{},
             Text::tr("The mesh has cells that are inverted, flat or overlapping ({0} of them), as at {1}.")
                 .with(_faulty.size(), pointText(marks[0][0], _mesh.dimension)),
             Text::tr("Mend it in the program that wrote it, or give the geometry as CAD or STL."),
             false,
             marks});
    }

    void renumber() {
        // The inner facets ride along under negative labels.
        for (Facet facet : _result.innerFacets) {
            facet.patch = -1 - facet.patch;
            _mesh.facets.push_back(facet);
        }
        renumberForLocality(_mesh);
        const auto outer = _mesh.facets.begin() + std::ssize(_result.innerFacets);
        _result.innerFacets.assign(_mesh.facets.begin(), outer);
        _mesh.facets.erase(_mesh.facets.begin(), outer);
        for (Facet& facet : _result.innerFacets)
            facet.patch = -1 - facet.patch;
        attachFacets(_mesh);
    }

    MeshFile& _file;
    FileCells _result;
    Mesh& _mesh;
    std::map<std::array<Index, 4>, Element> _namedSides; ///< those that no cell has matched yet
    std::set<std::pair<Index, Index>> _faulty;           ///< blocks and cells
};

} // namespace

FileCells cellsOf(MeshFile& file, int dimension) {
    return CellAssembler(file, dimension).assemble();
}

Vec3 facetAreaVector(const std::vector<Vec3>& points, std::span<const Index> corners) {
    const auto at = [&](std::size_t i) { return points[corners[i % corners.size()]]; };
    return corners.size() == 2 ? cross(at(1) - at(0), {0, 0, 1}) : cross(at(2) - at(0), at(3) - at(1)) / 2;
}

} // namespace zonda
