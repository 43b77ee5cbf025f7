#include "core/meshing/mesher/gmsh_mesher.h"

#include "core/base/text.h"
#include "core/geometry/face_groups.h"
#include "core/meshing/layers/pieces.h"
#include "core/meshing/layers/surface_faults.h"
#include "core/meshing/mesher/gmsh_session.h"
#include "core/meshing/mesher/volume_fill.h"

#include <TopExp_Explorer.hxx>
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
            startGmsh();
            importShapes();
            setSizes();
            setPeriodicFaces();
            generate();
            return fillSurface(collect(), _model, _geometry, _sizes, _progress);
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
        for (int dimension = 1; dimension < _cad.dimension; ++dimension) {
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

    SurfaceMesh collect() const {
        const int dimension = _cad.dimension;
        SurfaceMesh surface{.dimension = dimension};
        std::vector<std::size_t> tags;
        std::vector<double> xyz, parametric;
        gmsh::model::mesh::getNodes(tags, xyz, parametric, -1, -1, false, false);
        surface.points.resize(std::ranges::max(tags) + 1);
        for (std::size_t i = 0; i < tags.size(); ++i)
            surface.points[tags[i]] =
                Vec3(xyz[3 * i], xyz[3 * i + 1], dimension == 3 ? xyz[3 * i + 2] : 0) / _cad.scale;
        for (const int tag : _faceTags)
            surface.faces.push_back({cornersIn(dimension - 1, tag), SurfaceMesh::noBody});
        for (Index body = 0; body < std::ssize(_cad.bodies); ++body) {
            surface.regions.push_back(_cad.bodies[body].region);
            for (TopExp_Explorer e(_cad.bodies[body].shape, dimension == 2 ? TopAbs_EDGE : TopAbs_FACE); e.More();
                 e.Next()) {
                for (std::size_t f = 0; f < _cad.faces.size(); ++f) {
                    SurfaceMesh::Face& face = surface.faces[f];
                    if (!_cad.faces[f].IsSame(e.Current()))
                        continue;
                    const auto meshed = dimension == 2 ? TopAbs_FORWARD : _cad.faces[f].Orientation();
                    if (face.behind == SurfaceMesh::noBody && e.Current().Orientation() != meshed)
                        std::ranges::reverse(face.corners);
                    (face.behind == SurfaceMesh::noBody ? face.behind : face.before) = body;
                }
            }
            if (volumeWithin(surface.points, boundaryOf(surface, body), dimension) < 0)
                for (SurfaceMesh::Face& face : surface.faces)
                    if (face.behind == body)
                        std::ranges::reverse(face.corners);
        }
        // Gmsh turns a periodic image as its original.
        for (const PeriodicFaces& pair : _periodic) {
            for (std::size_t i = 0; i < pair.images.size(); ++i) {
                const auto outward = [&](Index face) {
                    Vec3 sum;
                    const std::vector<Index>& corners = surface.faces[face].corners;
                    for (std::size_t k = 0; k < corners.size(); k += dimension)
                        sum += areaOf(cornersAt(surface.points, &corners[k], dimension), dimension);
                    return sum;
                };
                if (dot(outward(pair.images[i]), outward(pair.originals[i])) > 0)
                    std::ranges::reverse(surface.faces[pair.images[i]].corners);
            }
        }
        return surface;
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
