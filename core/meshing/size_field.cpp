#include "core/meshing/size_field.h"

#include "core/meshing/cell_budget.h"

#include <algorithm>

namespace zonda {
namespace {

using Target = RefinementSetup::Target;

/// How many cells Gmsh puts in a square or cube whose side is the size.
double cellsPerUnit(int dimension) {
    return dimension == 2 ? 2.31 : 4.6;
}

/// Enough cells across the hydraulic diameter, within a range of counts that solves in seconds or a few minutes.
double automaticSize(const GeometryPreview& geometry) {
    const bool plane = geometry.dimension == 2;
    double area = 0;
    for (const PreviewFace& face : geometry.faces)
        area += face.fingerprint.area;
    const auto sizeFor = [&](double cells) {
        return std::pow(cellsPerUnit(geometry.dimension) * geometry.volume / cells, 1.0 / geometry.dimension);
    };
    const double diameter = 4 * geometry.volume / area;
    return plane ? std::clamp(diameter / 40, sizeFor(1e5), sizeFor(8e3))
                 : std::clamp(diameter / 10, sizeFor(3e5), sizeFor(3e4));
}

/// The integral of size^-dimension round a refinement, shell by shell, as far as the domain has room for it.
double refinedUnits(const RefinementSetup& refinement, double faceArea, const GeometryPreview& geometry,
                    double largest) {
    const int dimension = geometry.dimension;
    const Vec3 min = refinement.target == Target::Point ? refinement.at : refinement.min;
    const Vec3 max = refinement.target == Target::Point ? refinement.at : refinement.max;
    const auto volumeWithin = [&](double distance) {
        double volume = 1;
        for (int axis = 0; axis < dimension; ++axis)
            volume *= std::max(0.0, std::min(max[axis] + distance, geometry.max[axis]) -
                                        std::max(min[axis] - distance, geometry.min[axis]));
        return std::min(geometry.volume, refinement.target == Target::Faces ? faceArea * distance : volume);
    };
    constexpr double shellRatio = 1.1;
    double units = volumeWithin(0) / std::pow(refinement.size, dimension);
    for (int shell = 0; refinement.size * std::pow(shellRatio, shell) < largest; ++shell) {
        const double inner = refinement.size * std::pow(shellRatio, shell), outer = shellRatio * inner;
        const double volume = volumeWithin((outer - refinement.size) / refinement.growth) -
                              volumeWithin((inner - refinement.size) / refinement.growth);
        units += volume * (std::pow((inner + outer) / 2, -dimension) - std::pow(largest, -dimension));
    }
    return units;
}

} // namespace

SizeField::SizeField(const MeshSetup& mesh, const GeometryPreview& geometry)
    : _largest(mesh.size.value_or(mesh.scale * automaticSize(geometry))) {
    const int dimension = geometry.dimension;
    const auto addCells = [&](double units, const Place& place) {
        _estimatedCells += cellsPerUnit(dimension) * units;
        requireRoomForCells(_estimatedCells, dimension == 2 ? CellType::Triangle : CellType::Tetrahedron, place);
    };
    addCells(geometry.volume / std::pow(_largest, dimension), mesh.place);
    std::vector<Named> names = geometry.patches;
    names.insert(names.end(), geometry.interfaceNames.begin(), geometry.interfaceNames.end());
    for (const RefinementSetup& refinement : mesh.refinements) {
        std::vector<FaceDistance::Triangle> triangles;
        double area = 0;
        for (const Index index : findPatches(names, refinement.on)) {
            const PreviewFace& face = index < std::ssize(geometry.faces)
                                          ? geometry.faces[index]
                                          : geometry.interfaces[index - geometry.faces.size()];
            area += face.fingerprint.area;
            for (std::size_t i = 0; i < face.corners.size(); i += dimension)
                triangles.push_back({face.points[face.corners[i]], face.points[face.corners[i + 1]],
                                     face.points[face.corners[i + dimension - 1]]});
        }
        addCells(refinedUnits(refinement, area, geometry, _largest), refinement.place);
        _sources.push_back({refinement, FaceDistance(std::move(triangles))});
    }
}

double SizeField::operator()(const Vec3& point) const {
    double size = _largest;
    for (const auto& [setup, toFaces] : _sources) {
        const double reach = (size - setup.size) / setup.growth;
        const double distance = setup.target == Target::Faces   ? toFaces(point, reach)
                                : setup.target == Target::Point ? norm(point - setup.at)
                                                                : distanceToBox(point, setup.min, setup.max);
        if (distance < reach)
            size = setup.size + setup.growth * distance;
    }
    return size;
}

double SizeField::smallest() const {
    double size = _largest;
    for (const Source& source : _sources)
        size = std::min(size, source.setup.size);
    return size;
}

} // namespace zonda
