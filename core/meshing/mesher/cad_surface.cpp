#include "core/meshing/mesher/cad_surface.h"

#include "core/base/text.h"
#include "core/geometry/cad/splitter.h"
#include "core/meshing/mesher/gmsh_session.h"
#include "core/meshing/mesher/unrolled_face.h"

#include <BRep_Tool.hxx>
#include <TopExp.hxx>
#include <TopoDS.hxx>
#include <TopoDS_Vertex.hxx>
#include <gmsh.h>

#include <algorithm>
#include <set>

namespace zonda {
namespace {

// Gmsh's own numbers.
constexpr int meshAdapt = 1, frontalDelaunay = 6;

/// How often each side is run through from its lower point to its higher, less the other way. Sides that cancel are
/// absent, so that what remains of some triangles is their outline.
class OpenSides {
public:
    void add(Index from, Index to) {
        const auto side = _sides.try_emplace(std::minmax(from, to), 0).first;
        side->second += from < to ? 1 : from > to ? -1 : 0;
        if (side->second == 0)
            _sides.erase(side);
    }
    bool empty() const { return _sides.empty(); }
    bool operator==(const OpenSides&) const = default;

private:
    std::map<std::pair<Index, Index>, int> _sides;
};

/// Nothing if two of the triangles run through one side in the same direction, as where they fold.
std::optional<OpenSides> openSidesOf(const std::vector<Index>& corners) {
    std::vector<std::pair<Index, Index>> sides;
    for (std::size_t i = 0; i < corners.size(); ++i)
        sides.emplace_back(corners[i], corners[i % 3 == 2 ? i - 2 : i + 1]);
    std::ranges::sort(sides);
    if (sides.empty() || std::ranges::adjacent_find(sides) != sides.end())
        return std::nullopt;
    OpenSides outline;
    for (const auto& [from, to] : sides)
        if (!std::ranges::binary_search(sides, std::pair(to, from)))
            outline.add(from, to);
    return outline;
}

class SurfaceMesher {
public:
    SurfaceMesher(const CadModel& cad, const SizeAt& sizeAt, Progress& progress)
        : _cad(cad), _sizeAt(sizeAt), _progress(progress) {}

    CadSurface mesh(const std::vector<PeriodicFaces>& periodic, bool otherAlgorithm) {
        _result.mesh.dimension = _cad.dimension;
        {
            GmshModel model;
            model.set("Mesh.Algorithm", otherAlgorithm ? meshAdapt : frontalDelaunay);
            model.set("Mesh.MeshSizeFromPoints", 0);
            model.set("Mesh.MeshSizeExtendFromBoundary", 0);
            model.set("Mesh.LcIntegrationPrecision", 1e-4);
            // Its retries on a face whose outline crosses itself take long and seldom help.
            model.set("Mesh.MaxRetries", 2);
            importShapes();
            _result.failedPeriodicPair = setPeriodicFaces(periodic);
            if (_result.failedPeriodicPair)
                return _result;
            generate();
            collect();
        }
        for (Index face = 0; face < std::ssize(_cad.faces) && _cad.dimension == 3; ++face)
            if (!fitToOutline(face) && !meshUnrolled(face))
                _result.failedFaces.push_back(face);
        assignBodies();
        return std::move(_result);
    }

private:
    /// A shape keeps the tag of its first import, so the smallest go first, one by one.
    void importShapes() {
        const auto import = [](const ShapeNumbering& shapes) {
            std::vector<int> tags;
            for (std::size_t i = 0; i < shapes.size(); ++i) {
                gmsh::vectorpair imported;
                gmsh::model::occ::importShapesNativePointer(&shapes.shape(i), imported);
                tags.push_back(imported.at(0).second);
            }
            return tags;
        };
        const TopoDS_Shape all = compoundOf(_cad.faces);
        _vertices = ShapeNumbering(partsOf(all, TopAbs_VERTEX));
        _edges = ShapeNumbering(partsOf(all, TopAbs_EDGE));
        _vertexTags = import(_vertices);
        _edgeTags = import(_edges);
        _faceTags = _cad.dimension == 3 ? import(ShapeNumbering(_cad.faces)) : _edgeTags;
        gmsh::model::occ::synchronize();
    }

    /// Returns the pair that Gmsh refuses, if any.
    std::optional<std::size_t> setPeriodicFaces(const std::vector<PeriodicFaces>& periodic) const {
        std::string before, after;
        gmsh::logger::getLastError(before);
        for (std::size_t p = 0; p < periodic.size(); ++p) {
            const PeriodicFaces& pair = periodic[p];
            const Vec3 shift = _cad.scale * pair.shift;
            for (std::size_t i = 0; i < pair.images.size(); ++i)
                gmsh::model::mesh::setPeriodic(_cad.dimension - 1, {_faceTags[pair.images[i]]},
                                               {_faceTags[pair.originals[i]]},
                                               {1, 0, 0, shift[0], 0, 1, 0, shift[1], 0, 0, 1, shift[2], 0, 0, 0, 1});
            gmsh::logger::getLastError(after);
            if (after != before)
                return p;
        }
        return std::nullopt;
    }

    /// Gmsh's errors are passed over, since each face is checked afterwards.
    void generate() const {
        const std::array<std::string, 2> stages{Text::tr("Meshing the edges"), Text::tr("Meshing the faces")};
        std::set<std::pair<int, int>> begun;
        gmsh::model::mesh::setSizeCallback([&](int dimension, int tag, double x, double y, double z) {
            if (dimension == 2 && begun.emplace(dimension, tag).second)
                _progress.report(stages[1],
                                 static_cast<double>(begun.size() - 1) / static_cast<double>(_faceTags.size()));
            return _cad.scale * _sizeAt(Vec3(x, y, z) / _cad.scale);
        });
        for (int dimension = 1; dimension < _cad.dimension; ++dimension) {
            _progress.report(stages[dimension - 1], -1);
            gmsh::model::mesh::generate(dimension);
        }
        gmsh::model::mesh::removeSizeCallback();
    }

    Index nodeOf(const TopoDS_Vertex& vertex) const {
        std::vector<std::size_t> tags;
        std::vector<double> xyz, parameters;
        gmsh::model::mesh::getNodes(tags, xyz, parameters, 0, _vertexTags[_vertices.at(vertex)], false, false);
        return static_cast<Index>(tags.at(0));
    }

    EdgeNodes nodesAlong(std::size_t number) const {
        const TopoDS_Edge& edge = TopoDS::Edge(_edges.shape(number));
        std::vector<std::size_t> tags;
        std::vector<double> xyz, parameters;
        gmsh::model::mesh::getNodes(tags, xyz, parameters, 1, _edgeTags[number], false, true);
        EdgeNodes nodes;
        for (std::size_t i = 0; i < parameters.size() && !BRep_Tool::Degenerated(edge); ++i)
            nodes.push_back({parameters[i], static_cast<Index>(tags[i])});
        std::ranges::sort(nodes, {}, &EdgeNode::parameter);
        double first = 0, last = 0;
        BRep_Tool::Range(edge, first, last);
        nodes.insert(nodes.begin(), {first, nodeOf(TopExp::FirstVertex(edge))});
        nodes.push_back({last, nodeOf(TopExp::LastVertex(edge))});
        return nodes;
    }

    /// A node's tag serves as its index.
    void collect() {
        SurfaceMesh& mesh = _result.mesh;
        std::vector<std::size_t> tags;
        std::vector<double> xyz, parameters;
        gmsh::model::mesh::getNodes(tags, xyz, parameters, -1, -1, false, false);
        mesh.points.resize(std::ranges::max(tags) + 1, Vec3(xyz[0], xyz[1], xyz[2]) / _cad.scale);
        for (std::size_t i = 0; i < tags.size(); ++i)
            mesh.points[tags[i]] =
                Vec3(xyz[3 * i], xyz[3 * i + 1], mesh.dimension == 3 ? xyz[3 * i + 2] : 0) / _cad.scale;
        for (std::size_t edge = 0; edge < _edges.size(); ++edge)
            _edgeNodes.push_back(nodesAlong(edge));
        for (std::size_t face = 0; face < _cad.faces.size(); ++face) {
            std::vector<std::size_t> elements, nodes;
            if (mesh.dimension == 3)
                gmsh::model::mesh::getElementsByType(triangleType, elements, nodes, _faceTags[face]);
            mesh.faces.push_back(
                {mesh.dimension == 3 ? std::vector<Index>(nodes.begin(), nodes.end()) : linesAlong(_cad.faces[face])});
        }
    }

    std::vector<Index> linesAlong(const TopoDS_Shape& edge) const {
        const EdgeNodes& nodes = _edgeNodes[_edges.at(edge)];
        std::vector<Index> corners;
        for (std::size_t i = 1; i < nodes.size(); ++i)
            corners.insert(corners.end(), {nodes[i - 1].point, nodes[i].point});
        if (edge.Orientation() == TopAbs_REVERSED)
            std::ranges::reverse(corners);
        return corners;
    }

    /// Turns a face's triangles outward. False unless they fill exactly the outline that its edges have.
    bool fitToOutline(Index face) {
        OpenSides wanted;
        for (const TopoDS_Shape& edge : partsOf(_cad.faces[face], TopAbs_EDGE)) {
            const std::vector<Index> lines = linesAlong(edge);
            for (std::size_t i = 0; i < lines.size() && edge.Orientation() <= TopAbs_REVERSED; i += 2)
                wanted.add(lines[i], lines[i + 1]);
        }
        std::vector<Index>& corners = _result.mesh.faces[face].corners;
        for (int side = 0; side < 2; ++side) {
            if (openSidesOf(corners) == wanted &&
                (!wanted.empty() || (volumeWithin(corners) > 0) == (measureOf(_cad.faces[face], 3).amount > 0)))
                return true;
            std::ranges::reverse(corners);
        }
        corners.clear();
        return false;
    }

    double volumeWithin(const std::vector<Index>& corners) const {
        const auto corner = [&](std::size_t i) {
            return _result.mesh.points[corners[i]] - _result.mesh.points[corners[0]];
        };
        double volume = 0;
        for (std::size_t i = 0; i < corners.size(); i += 3)
            volume += dot(cross(corner(i), corner(i + 1)), corner(i + 2)) / 6;
        return volume;
    }

    bool meshUnrolled(Index face) {
        _progress.report(Text::tr("Meshing a difficult face in another way"), -1);
        _result.mesh.faces[face].corners = meshUnrolledFace(
            _cad.faces[face], [&](const TopoDS_Shape& edge) { return _edgeNodes[_edges.at(edge)]; }, _cad.scale,
            _sizeAt, _result.mesh.points);
        return fitToOutline(face);
    }

    /// A face is turned as in the first body that has it.
    void assignBodies() {
        SurfaceMesh& mesh = _result.mesh;
        const ShapeNumbering faces(_cad.faces);
        std::vector<bool> seen(faces.size());
        for (Index body = 0; body < std::ssize(_cad.bodies); ++body) {
            mesh.regions.push_back(_cad.bodies[body].region);
            for (const TopoDS_Shape& shape : partsOf(_cad.bodies[body].shape, faceType(_cad.dimension))) {
                const std::size_t face = faces.at(shape);
                (seen[face] ? mesh.faces[face].before : mesh.faces[face].behind) = body;
                seen[face] = true;
            }
        }
    }

    const CadModel& _cad;
    const SizeAt& _sizeAt;
    Progress& _progress;
    ShapeNumbering _vertices, _edges;
    std::vector<int> _vertexTags, _edgeTags, _faceTags;
    std::vector<EdgeNodes> _edgeNodes;
    CadSurface _result;
};

} // namespace

CadSurface meshCadSurface(const CadModel& cad, const std::vector<PeriodicFaces>& periodic, const SizeAt& sizeAt,
                          bool otherAlgorithm, Progress& progress) {
    startGmsh();
    return SurfaceMesher(cad, sizeAt, progress).mesh(periodic, otherAlgorithm);
}

} // namespace zonda
