#include "core/meshing/mesher/volume_fill.h"

#include "core/base/names.h"
#include "core/base/text.h"
#include "core/geometry/face_groups.h"
#include "core/mesh/cell_sides.h"
#include "core/mesh/mesh_measures.h"
#include "core/mesh/ordering.h"
#include "core/mesh/solid_parts.h"
#include "core/meshing/layers/layers.h"
#include "core/meshing/layers/pieces.h"
#include "core/meshing/layers/surface_faults.h"
#include "core/meshing/mesher/gmsh_fill.h"
#include "core/meshing/mesher/graded_sizes.h"
#include "core/meshing/polishing.h"

namespace zonda {
namespace {

constexpr double callsPerTriangle = 0.7, callsPerTetrahedron = 0.13;
constexpr int callsPerReport = 500;

/// Where a fill is most likely to have failed: at the most pointed triangles, or the shortest lines.
Marks weakestPieces(const SurfaceMesh& surface) {
    constexpr std::size_t shown = 5;
    std::vector<std::pair<double, PieceCorners>> pieces;
    for (const SurfaceMesh::Face& face : surface.faces) {
        for (std::size_t i = 0; i < face.corners.size(); i += surface.dimension) {
            const PieceCorners p = cornersAt(surface.points, &face.corners[i], surface.dimension);
            const double longest = std::max({norm(p[1] - p[0]), norm(p[2] - p[1]), norm(p[0] - p[2])});
            pieces.emplace_back(surface.dimension == 2 ? longest : norm(areaOf(p, 3)) / (longest * longest), p);
        }
    }
    std::ranges::stable_sort(pieces, {}, &std::pair<double, PieceCorners>::first);
    Marks marks;
    for (const auto& [shape, p] : std::span(pieces).first(std::min(shown, pieces.size())))
        marks.insert(marks.end(), {{p[0], p[1]}, {p[1], p[2]}, {p[2], p[0]}});
    return marks;
}

class VolumeFill {
public:
    VolumeFill(const SurfaceMesh& surface, const ModelSetup& model, const GeometryPreview& geometry,
               const SizeField& sizes, Progress& progress)
        : _surface(surface), _model(model), _geometry(geometry), _sizes(sizes), _progress(progress),
          _periodic(pairPeriodicFaces(geometry, model)) {}

    Mesh mesh() const {
        requireSoundSurface(_surface, _geometry, _model.mesh.place);
        const LayerPlan plan = planLayers(_model, _geometry, _progress);
        Mesh mesh = _geometry.sides.empty()
                        ? meshOf(_surface, plan, _periodic)
                        : joinParts(meshOf(partOf(false), plan, _periodic),
                                    meshOf(partOf(true), {.boundaryCount = plan.boundaryCount}, _periodic));
        checkVolume(mesh);
        mesh.axisymmetric = _model.axisymmetric;
        reportCoverage(mesh, plan, _progress);
        return mesh;
    }

private:
    /// The surface of the solids alone, or of the fluid alone. The faces of the other part stay, but are empty.
    SurfaceMesh partOf(bool solid) const {
        SurfaceMesh part{_surface.dimension, _surface.points, _surface.faces};
        std::vector<Index> numbers;
        for (const Index region : _surface.regions) {
            const bool kept = _model.isSolid(_geometry.regions[region].names) == solid;
            numbers.push_back(kept ? static_cast<Index>(part.regions.size()) : SurfaceMesh::noBody);
            if (kept)
                part.regions.push_back(region);
        }
        for (SurfaceMesh::Face& face : part.faces) {
            const Index behind = numbers[face.behind];
            const Index before = face.before == SurfaceMesh::noBody ? face.before : numbers[face.before];
            if (behind != SurfaceMesh::noBody)
                face = {face.corners, behind, before};
            else if (before != SurfaceMesh::noBody)
                face = {{face.corners.rbegin(), face.corners.rend()}, before};
            else
                face = {};
        }
        return part;
    }

    Mesh meshOf(const SurfaceMesh& surface, const LayerPlan& plan, std::span<const PeriodicFaces> periodic) const {
        requireRoomForLayers(plan, surface, _sizes.estimatedCells());
        std::string reason;
        for (const double thickness : plan.entries.empty() ? std::vector{1.0} : std::vector{1.0, 0.6, 0.2}) {
            try {
                if (thickness < 1)
                    _progress.log(Text::tr("The volume could not be filled ({0}). Trying layers {1:.0f}% as thick.")
                                      .with(reason, 100 * thickness));
                if (!plan.entries.empty())
                    _progress.report(Text::tr("Growing the layers"), -1);
                Mesh mesh = fill(growLayers(surface, plan, periodic, thickness));
                finish(mesh, periodic);
                return mesh;
            } catch (const FillFailure& failure) {
                reason = failure.reason;
            }
        }
        const auto marks = weakestPieces(surface);
        throw Error(Failure::Meshing,
                    {{_model.mesh.place,
                      Text::tr("The volume could not be filled ({0}). The surface's worst cell lies near {1}.")
                          .with(reason, pointText(marks.at(0)[0], _surface.dimension)),
                      Text::tr("Use smaller cells near narrow gaps and tight curves, or repair the geometry in the CAD "
                               "program."),
                      false, marks}});
    }

    /// The two sides of a periodic pair share one mesh, so a refinement reaches across.
    double askedSize(const Vec3& point) const {
        double size = _sizes(point);
        for (const PeriodicFaces& pair : _periodic)
            size = std::min({size, _sizes(point + pair.shift), _sizes(point - pair.shift)});
        return size;
    }

    Mesh fill(LayeredSurface layered) const {
        const int dimension = _surface.dimension;
        // Gmsh tells nothing while it works, but asks for sizes at a steady rate.
        const double expectedCalls =
            (dimension == 2 ? callsPerTriangle : callsPerTetrahedron) * _sizes.estimatedCells();
        const std::string stage = Text::tr("Meshing the volume");
        _progress.report(stage, 0);
        auto countCall = [&, calls = std::int64_t{0}]() mutable {
            if (++calls % callsPerReport == 0)
                _progress.report(stage, std::min(0.99, static_cast<double>(calls) / expectedCalls));
        };
        SurfaceMesh& rest = layered.rest;
        CellBlock& simplices = layered.blocks.front();
        for (Index body = 0; body < std::ssize(rest.regions); ++body) {
            const std::vector<Index> boundary = boundaryOf(rest, body);
            const SizeAt sizeAt = gradedFrom(
                dimension, rest.points, boundary, [this](const Vec3& point) { return askedSize(point); },
                _model.mesh.scale);
            const std::vector<Index> corners = fillWithGmsh(dimension, rest.points, boundary, [&](const Vec3& point) {
                countCall();
                return sizeAt(point);
            });
            simplices.corners.insert(simplices.corners.end(), corners.begin(), corners.end());
            simplices.regions.resize(simplices.corners.size() / (dimension + 1), rest.regions[body]);
        }
        std::erase_if(layered.blocks, [](const CellBlock& block) { return block.size() == 0; });
        return {.dimension = dimension,
                .points = std::move(rest.points),
                .blocks = std::move(layered.blocks),
                .facets = std::move(layered.facets),
                .patches = _geometry.patches,
                .regions = _geometry.regions,
                .layers = std::move(layered.coverage)};
    }

    void finish(Mesh& mesh, std::span<const PeriodicFaces> periodic) const {
        _progress.report(Text::tr("Checking the mesh"), -1);
        if (_model.axisymmetric)
            for (Vec3& point : mesh.points)
                point[1] = point[1] < 1e-9 * norm(_geometry.max - _geometry.min) ? 0 : point[1];
        renumberForLocality(mesh);
        polishSlivers(mesh);
        if (invertedCellCount(mesh) > 0 || !attachFacets(mesh))
            throw FillFailure{Text::tr("some cells are flat, overlap or miss the boundary")};
        for (std::size_t count = 1; count <= periodic.size(); ++count) {
            if (linkPeriodicPoints(mesh, periodic.first(count)))
                continue;
            const FaceNames& on = _model.periodic[count - 1];
            throw Error(
                Failure::Meshing, on.place,
                Text::tr("The meshes of \"{0}\" and \"{1}\" cannot be made to match.").with(on.names[0], on.names[1]),
                Text::tr("A periodic boundary needs two parallel sides of the same shape, split into the same faces."));
        }
    }

    void checkVolume(const Mesh& mesh) const {
        const double lost = std::abs(meshVolume(mesh) / _geometry.volume - 1);
        if (lost > 0.05)
            _progress.warn(
                {_model.mesh.place,
                 Text::tr("The volume of the mesh differs from that of the geometry by {0:.0f}%.").with(100 * lost),
                 Text::tr("Use smaller cells on its curved faces."), true});
    }

    const SurfaceMesh& _surface;
    const ModelSetup& _model;
    const GeometryPreview& _geometry;
    const SizeField& _sizes;
    Progress& _progress;
    std::vector<PeriodicFaces> _periodic;
};

} // namespace

Mesh fillSurface(const SurfaceMesh& surface, const ModelSetup& model, const GeometryPreview& geometry,
                 const SizeField& sizes, Progress& progress) {
    return VolumeFill(surface, model, geometry, sizes, progress).mesh();
}

} // namespace zonda
