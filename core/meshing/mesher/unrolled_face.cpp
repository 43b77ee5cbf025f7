#include "core/meshing/mesher/unrolled_face.h"

#include "core/geometry/cad/topology.h"
#include "core/meshing/mesher/gmsh_session.h"

#include <BRepAdaptor_Curve2d.hxx>
#include <BRepAdaptor_Surface.hxx>
#include <BRepTools.hxx>
#include <BRepTools_WireExplorer.hxx>
#include <BRep_Tool.hxx>
#include <TopoDS.hxx>
#include <TopoDS_Wire.hxx>
#include <gmsh.h>

#include <algorithm>
#include <map>

namespace zonda {
namespace {

/// The parameter plane of a face, stretched so that lengths in it are on average those on the face.
class Chart {
public:
    explicit Chart(const TopoDS_Face& face) : _surface(face) {
        constexpr int steps = 8;
        for (int i = 0; i < steps; ++i) {
            for (int j = 0; j < steps; ++j) {
                const auto [alongU, alongV] =
                    speedsAt(std::lerp(_surface.FirstUParameter(), _surface.LastUParameter(), (i + 0.5) / steps),
                             std::lerp(_surface.FirstVParameter(), _surface.LastVParameter(), (j + 0.5) / steps));
                _stretchU += alongU / (steps * steps);
                _stretchV += alongV / (steps * steps);
            }
        }
    }

    Vec3 flat(const gp_Pnt2d& uv) const { return {_stretchU * uv.X(), _stretchV * uv.Y()}; }
    Vec3 onFace(double x, double y) const { return vecOf(_surface.Value(x / _stretchU, y / _stretchV).XYZ()); }

    /// The most that a length at this place grows by on the face.
    double magnification(double x, double y) const {
        const auto [alongU, alongV] = speedsAt(x / _stretchU, y / _stretchV);
        return std::clamp(std::max(alongU / _stretchU, alongV / _stretchV), 0.2, 5.0);
    }

private:
    std::pair<double, double> speedsAt(double u, double v) const {
        gp_Pnt point;
        gp_Vec alongU, alongV;
        _surface.D1(u, v, point, alongU, alongV);
        return {alongU.Magnitude(), alongV.Magnitude()};
    }

    BRepAdaptor_Surface _surface;
    double _stretchU = 0, _stretchV = 0;
};

struct Corner {
    Vec3 flat;
    Index point = 0;
};

std::vector<Corner> cornersOf(const TopoDS_Wire& wire, const TopoDS_Face& face, const Chart& chart,
                              const std::function<EdgeNodes(const TopoDS_Shape&)>& nodesOf) {
    std::vector<Corner> corners;
    for (BRepTools_WireExplorer edge(wire, face); edge.More(); edge.Next()) {
        const BRepAdaptor_Curve2d trace(edge.Current(), face);
        EdgeNodes nodes = nodesOf(edge.Current());
        if (edge.Current().Orientation() == TopAbs_REVERSED)
            std::ranges::reverse(nodes);
        nodes.pop_back();
        for (const auto& [parameter, point] : nodes)
            corners.push_back({chart.flat(trace.Value(parameter)), point});
    }
    return corners;
}

/// Adds a loop of lines that Gmsh may not divide. Each point's tag is its place in `all`, from 1.
int addLoop(const std::vector<Corner>& corners, std::vector<Corner>& all) {
    const int first = static_cast<int>(all.size()) + 1, count = static_cast<int>(corners.size());
    for (const Corner& corner : corners) {
        all.push_back(corner);
        gmsh::model::geo::addPoint(corner.flat[0], corner.flat[1], 0, 0, static_cast<int>(all.size()));
    }
    std::vector<int> lines;
    for (int i = 0; i < count; ++i) {
        lines.push_back(gmsh::model::geo::addLine(first + i, first + (i + 1) % count));
        gmsh::model::geo::mesh::setTransfiniteCurve(lines.back(), 2);
    }
    return gmsh::model::geo::addCurveLoop(lines);
}

std::vector<Index> trianglesIn(const std::vector<Corner>& outline, const Chart& chart, double scale,
                               std::vector<Vec3>& points) {
    std::map<std::size_t, Index> pointOf;
    std::vector<std::size_t> tags, elements, nodes;
    std::vector<double> xyz, parameters;
    for (int corner = 0; corner < std::ssize(outline); ++corner) {
        gmsh::model::mesh::getNodes(tags, xyz, parameters, 0, corner + 1, false, false);
        for (const std::size_t tag : tags)
            pointOf[tag] = outline[corner].point;
    }
    gmsh::model::mesh::getNodes(tags, xyz, parameters, -1, -1, false, false);
    for (std::size_t i = 0; i < tags.size(); ++i)
        if (pointOf.emplace(tags[i], static_cast<Index>(points.size())).second)
            points.push_back(chart.onFace(xyz[3 * i], xyz[3 * i + 1]) / scale);
    gmsh::model::mesh::getElementsByType(triangleType, elements, nodes);
    std::vector<Index> corners;
    for (std::size_t i = 0; i < nodes.size(); i += 3)
        if (const Index a = pointOf[nodes[i]], b = pointOf[nodes[i + 1]], c = pointOf[nodes[i + 2]];
            a != b && b != c && c != a) // one at a pole has shrunk to a line
            corners.insert(corners.end(), {a, b, c});
    return corners;
}

} // namespace

std::vector<Index> meshUnrolledFace(const TopoDS_Shape& face,
                                    const std::function<EdgeNodes(const TopoDS_Shape& edge)>& nodesOf, double scale,
                                    const SizeAt& sizeAt, std::vector<Vec3>& points) {
    const TopoDS_Face forward = TopoDS::Face(face.Oriented(TopAbs_FORWARD));
    const Chart chart(forward);
    GmshModel model;
    model.set("Mesh.MeshSizeFromPoints", 0);
    model.set("Mesh.MeshSizeExtendFromBoundary", 0);
    model.set("Mesh.MaxRetries", 0);
    model.set("Geometry.AutoCoherence", 0);
    std::vector<Corner> outline;
    std::vector<int> loops;
    const TopoDS_Wire outer = BRepTools::OuterWire(forward);
    for (const TopoDS_Shape& wire : partsOf(forward, TopAbs_WIRE)) {
        const std::vector<Corner> corners = cornersOf(TopoDS::Wire(wire), forward, chart, nodesOf);
        if (corners.size() < 3)
            return {};
        loops.insert(wire.IsSame(outer) ? loops.begin() : loops.end(), addLoop(corners, outline));
    }
    gmsh::model::geo::addPlaneSurface(loops);
    gmsh::model::geo::synchronize();
    gmsh::model::mesh::setSizeCallback([&](int, int, double x, double y, double) {
        return scale * sizeAt(chart.onFace(x, y) / scale) / chart.magnification(x, y);
    });
    gmsh::model::mesh::generate(2);
    return trianglesIn(outline, chart, scale, points);
}

} // namespace zonda
