#include "core/meshing/mesher/gmsh_mesher.h"

#include "core/base/text.h"
#include "core/geometry/face_groups.h"
#include "core/mesh/cell_sides.h"
#include "core/mesh/mesh_measures.h"
#include "core/mesh/ordering.h"
#include "core/meshing/size_field.h"

#include <gmsh.h>

#include <algorithm>

namespace zonda {
namespace {

/// Gmsh's numbers for the simplices of 1, 2 and 3 dimensions.
constexpr std::array simplexTypes{0, 1, 2, 4};

class GmshMesher {
public:
    GmshMesher(const ModelSetup& model, const CadModel& cad, const GeometryPreview& geometry, Progress& progress)
        : _model(model), _cad(cad), _geometry(geometry), _progress(progress), _sizes(model.mesh, geometry),
          _periodic(pairPeriodicFaces(geometry, model)) {}

    Mesh mesh() {
        if (!_model.mesh.size)
            _progress.log(
                Text::tr("The automatic cell size is {0:.3g} m, and less on curved faces.").with(_sizes.largest()));
        try {
            start();
            importShapes();
            setSizes();
            setPeriodicFaces();
            generate();
            return finish(collect());
        } catch (const std::string& message) {
            throw failure(message);
        }
    }

private:
    Error failure(const std::string& cause) const {
        return {Failure::Meshing, _model.mesh.place,
                Text::tr("Gmsh could not mesh the geometry: {0}").with(cause + "."),
                Text::tr(
                    "Use smaller cells near narrow gaps and tight curves, or repair the geometry in the CAD program.")};
    }

    void throwIfFailed() const {
        std::string message;
        gmsh::logger::getLastError(message);
        if (!message.empty())
            throw failure(message);
    }

    static void start() {
        gmsh::initialize(0, nullptr, false);
        gmsh::option::setNumber("General.Terminal", 0);
        // An exception during surface meshing would abort the process.
        gmsh::option::setNumber("General.AbortOnError", 0);
        // Delaunay on one thread gives the same mesh each time; HXT does not.
        gmsh::option::setNumber("General.NumThreads", 1);
        gmsh::option::setNumber("Mesh.Algorithm3D", 1);
    }

    /// A shape keeps the tag of its first import, so the faces go first, one by one.
    void importShapes() {
        const auto tagOf = [](const TopoDS_Shape& shape) {
            gmsh::vectorpair imported;
            gmsh::model::occ::importShapesNativePointer(&shape, imported);
            return imported.at(0).second;
        };
        for (const TopoDS_Shape& face : _cad.faces)
            _faceTags.push_back(tagOf(face));
        for (const CadModel::Body& body : _cad.bodies)
            _bodyTags.push_back(tagOf(body.shape));
        gmsh::model::occ::synchronize();
        throwIfFailed();
    }

    void setSizes() const {
        const bool automatic = !_model.mesh.size, plane = _cad.dimension == 2;
        gmsh::option::setNumber("Mesh.MeshSizeMax", _cad.scale * _sizes.largest());
        gmsh::option::setNumber("Mesh.MeshSizeFromPoints", 0);
        gmsh::option::setNumber("Mesh.MeshSizeExtendFromBoundary", automatic ? 1 : 0);
        gmsh::option::setNumber("Mesh.LcIntegrationPrecision", 1e-5);
        if (automatic) {
            // The floor keeps small fillets from filling the memory.
            const double edgesPerCircle = plane ? 64 : 24, floor = _sizes.largest() / (plane ? 2000 : 20);
            gmsh::option::setNumber("Mesh.MeshSizeFromCurvature",
                                    std::max(6.0, std::round(edgesPerCircle / _model.mesh.scale)));
            gmsh::option::setNumber("Mesh.MeshSizeMin", _cad.scale * std::min(floor, _sizes.smallest()));
        }
        gmsh::model::mesh::setSizeCallback([this](int, int, double x, double y, double z) {
            const Vec3 point = Vec3(x, y, z) / _cad.scale;
            double size = _sizes(point);
            // The two sides of a periodic pair share one mesh, so a refinement reaches across.
            for (const PeriodicFaces& pair : _periodic)
                size = std::min({size, _sizes(point + pair.shift), _sizes(point - pair.shift)});
            return _cad.scale * size;
        });
    }

    Error notPeriodic(std::size_t pair) const {
        const FaceNames& on = _model.periodic[pair];
        return {Failure::Meshing, on.place,
                Text::tr("The meshes of \"{0}\" and \"{1}\" cannot be made to match.").with(on.names[0], on.names[1]),
                Text::tr("A periodic boundary needs two parallel sides of the same shape, split into the same faces.")};
    }

    void setPeriodicFaces() const {
        for (std::size_t p = 0; p < _periodic.size(); ++p) {
            const PeriodicFaces& pair = _periodic[p];
            const Vec3 shift = _cad.scale * pair.shift;
            for (std::size_t i = 0; i < pair.images.size(); ++i)
                gmsh::model::mesh::setPeriodic(_cad.dimension - 1, {_faceTags[pair.images[i]]},
                                               {_faceTags[pair.originals[i]]},
                                               {1, 0, 0, shift[0], 0, 1, 0, shift[1], 0, 0, 1, shift[2], 0, 0, 0, 1});
            std::string message;
            gmsh::logger::getLastError(message);
            if (!message.empty())
                throw notPeriodic(p);
        }
    }

    void generate() const {
        const std::array stages{Text::tr("Meshing the edges"), Text::tr("Meshing the faces"),
                                Text::tr("Meshing the volume")};
        for (int dimension = 1; dimension <= _cad.dimension; ++dimension) {
            _progress.report(stages[dimension - 1], -1);
            gmsh::model::mesh::generate(dimension);
            throwIfFailed();
        }
    }

    /// The corners of the simplices of one entity. A node's tag serves as its index until the mesh is renumbered.
    std::vector<Index> cornersIn(int dimension, int tag) const {
        std::vector<std::size_t> elements, nodes;
        gmsh::model::mesh::getElementsByType(simplexTypes[dimension], elements, nodes, tag);
        if (nodes.empty())
            throw failure(Text::tr("a part of it was left without cells"));
        return {nodes.begin(), nodes.end()};
    }

    Mesh collect() const {
        const int dimension = _cad.dimension;
        Mesh mesh{.dimension = dimension, .patches = _geometry.patches, .regions = _cad.regions};
        CellBlock& block = mesh.blocks.emplace_back();
        block.type = dimension == 2 ? CellType::Triangle : CellType::Tetrahedron;
        for (std::size_t body = 0; body < _bodyTags.size(); ++body) {
            std::ranges::copy(cornersIn(dimension, _bodyTags[body]), std::back_inserter(block.corners));
            block.regions.resize(block.corners.size() / cornerCount(block.type), _cad.bodies[body].region);
        }
        for (Index patch = 0; patch < _cad.boundaryCount; ++patch) {
            const std::vector<Index> corners = cornersIn(dimension - 1, _faceTags[patch]);
            for (std::size_t i = 0; i < corners.size(); i += dimension) {
                mesh.facets.push_back({dimension == 2 ? CellType::Line : CellType::Triangle, {}, patch});
                std::copy_n(&corners[i], dimension, mesh.facets.back().points.begin());
            }
        }
        std::vector<std::size_t> tags;
        std::vector<double> xyz, parametric;
        gmsh::model::mesh::getNodes(tags, xyz, parametric, -1, -1, false, false);
        mesh.points.resize(std::ranges::max(tags) + 1);
        for (std::size_t i = 0; i < tags.size(); ++i)
            mesh.points[tags[i]] = Vec3(xyz[3 * i], xyz[3 * i + 1], dimension == 3 ? xyz[3 * i + 2] : 0) / _cad.scale;
        return mesh;
    }

    Mesh finish(Mesh mesh) const {
        if (_model.axisymmetric)
            for (Vec3& point : mesh.points)
                point[1] = point[1] < 1e-9 * norm(_geometry.max - _geometry.min) ? 0 : point[1];
        if (mesh.dimension == 2)
            turnAnticlockwise(mesh);
        renumberForLocality(mesh);
        if (invertedCellCount(mesh) > 0 || !attachFacets(mesh))
            throw failure(Text::tr("some cells are flat, overlap or miss the boundary"));
        for (std::size_t count = 1; count <= _periodic.size(); ++count)
            if (!linkPeriodicPoints(mesh, std::span(_periodic).first(count)))
                throw notPeriodic(count - 1);

        const double lost = std::abs(meshVolume(mesh) / _geometry.volume - 1);
        if (lost > 0.05)
            _progress.warn(
                {_model.mesh.place,
                 Text::tr("The volume of the mesh differs from that of the geometry by {0:.0f}%.").with(100 * lost),
                 Text::tr("Use smaller cells on its curved faces."), true});
        mesh.axisymmetric = _model.axisymmetric;
        return mesh;
    }

    static void turnAnticlockwise(Mesh& mesh) {
        std::vector<Index>& corners = mesh.blocks[0].corners;
        for (std::size_t i = 0; i < corners.size(); i += 3) {
            const Vec3& first = mesh.points[corners[i]];
            if (cross(mesh.points[corners[i + 1]] - first, mesh.points[corners[i + 2]] - first)[2] < 0)
                std::swap(corners[i + 1], corners[i + 2]);
        }
    }

    const ModelSetup& _model;
    const CadModel& _cad;
    const GeometryPreview& _geometry;
    Progress& _progress;
    SizeField _sizes;
    std::vector<PeriodicFaces> _periodic;
    std::vector<int> _faceTags, _bodyTags;
};

} // namespace

Mesh meshWithGmsh(const ModelSetup& model, const CadModel& cad, const GeometryPreview& geometry, Progress& progress) {
    if (!geometry.problems.empty())
        throw Error(Failure::BadInput, geometry.problems);
    return GmshMesher(model, cad, geometry, progress).mesh();
}

} // namespace zonda
