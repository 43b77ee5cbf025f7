#include "core/geometry/surface/exact_overlay.h"

#include <CGAL/Exact_predicates_exact_constructions_kernel.h>
#include <CGAL/Polygon_mesh_processing/corefinement.h>
#include <CGAL/Polygon_mesh_processing/self_intersections.h>
#include <CGAL/Side_of_triangle_mesh.h>
#include <CGAL/Surface_mesh.h>

#include <optional>

namespace zonda {
namespace {

namespace pmp = CGAL::Polygon_mesh_processing;
using Kernel = CGAL::Exact_predicates_exact_constructions_kernel;
using ExactMesh = CGAL::Surface_mesh<Kernel::Point_3>;
using Face = ExactMesh::Face_index;
using Vertex = ExactMesh::Vertex_index;

/// Returns the triangles that do not fit into a manifold. Without any, faces are numbered as the triangles are.
std::vector<Index> copyInto(ExactMesh& mesh, const TriangleSurface& surface) {
    for (const Vec3& point : surface.points)
        mesh.add_vertex({point[0], point[1], point[2]});
    std::vector<Index> misfits;
    for (Index t = 0; t < surface.size(); ++t) {
        const std::array<Index, 3>& corners = surface.triangles[t].corners;
        if (mesh.add_face(Vertex(corners[0]), Vertex(corners[1]), Vertex(corners[2])) == ExactMesh::null_face())
            misfits.push_back(t);
    }
    return misfits;
}

std::array<Vertex, 3> cornersOf(const ExactMesh& mesh, Face face) {
    const auto side = mesh.halfedge(face);
    return {mesh.source(side), mesh.target(side), mesh.target(mesh.next(side))};
}

ExactMesh::Property_map<Face, Index> labelsOf(ExactMesh& mesh) {
    return mesh.add_property_map<Face, Index>("f:label").first;
}

/// Hands the label of a triangle down to its parts.
struct LabelKeeper : pmp::Corefinement::Default_visitor<ExactMesh> {
    void before_subface_creations(Face whole, ExactMesh& mesh) { *label = labelsOf(mesh)[whole]; }
    void after_subface_created(Face part, ExactMesh& mesh) { labelsOf(mesh)[part] = *label; }

    std::shared_ptr<Index> label = std::make_shared<Index>(); ///< CGAL copies its visitors
};

} // namespace

std::vector<Index> crossingTriangles(const TriangleSurface& piece) {
    ExactMesh mesh;
    std::vector<Index> triangles = copyInto(mesh, piece);
    if (!triangles.empty())
        return triangles;
    std::vector<std::pair<Face, Face>> pairs;
    pmp::self_intersections(mesh, std::back_inserter(pairs));
    for (const auto& [one, other] : pairs)
        triangles.insert(triangles.end(), {static_cast<Index>(one.idx()), static_cast<Index>(other.idx())});
    std::sort(triangles.begin(), triangles.end());
    triangles.erase(std::unique(triangles.begin(), triangles.end()), triangles.end());
    return triangles;
}

struct ExactOverlay::Piece {
    ExactMesh mesh;
    Bounds bounds;
    std::size_t givenPoints = 0; ///< these come first, and are exact as doubles
    std::optional<CGAL::Side_of_triangle_mesh<ExactMesh, Kernel>> side;
};

ExactOverlay::ExactOverlay(const std::vector<TriangleSurface>& pieces) {
    for (const TriangleSurface& surface : pieces) {
        Piece& added = *_pieces.emplace_back(std::make_unique<Piece>());
        added.bounds = surface.bounds();
        added.givenPoints = surface.points.size();
        copyInto(added.mesh, surface);
        auto labels = labelsOf(added.mesh);
        for (Index t = 0; t < surface.size(); ++t)
            labels[Face(t)] = surface.triangles[t].label;
    }
    for (std::size_t i = 0; i < _pieces.size(); ++i)
        for (std::size_t j = 0; j < i; ++j)
            if (_pieces[i]->bounds.meets(_pieces[j]->bounds))
                pmp::corefine(_pieces[j]->mesh, _pieces[i]->mesh, CGAL::parameters::visitor(LabelKeeper()));
}

ExactOverlay::~ExactOverlay() = default;

TriangleSurface ExactOverlay::piece(std::size_t number) const {
    ExactMesh& mesh = _pieces[number]->mesh;
    TriangleSurface surface;
    for (const Vertex vertex : mesh.vertices()) {
        const Kernel::Point_3& point = mesh.point(vertex);
        Vec3& rounded = surface.points.emplace_back();
        for (int axis = 0; axis < 3; ++axis)
            rounded[axis] = vertex.idx() < _pieces[number]->givenPoints ? point.approx()[axis].inf()
                                                                        : CGAL::to_double(point.exact()[axis]);
    }
    const auto labels = labelsOf(mesh);
    for (const Face face : mesh.faces()) {
        TriangleSurface::Triangle& triangle = surface.triangles.emplace_back();
        triangle.label = labels[face];
        for (std::size_t i = 0; i < 3; ++i)
            triangle.corners[i] = static_cast<Index>(cornersOf(mesh, face)[i].idx());
    }
    return surface;
}

ExactOverlay::Position ExactOverlay::locate(std::size_t number, Index triangle, std::size_t other) {
    Piece& around = *_pieces[other];
    if (!around.bounds.meets(_pieces[number]->bounds))
        return Position::Outside;
    if (!around.side)
        around.side.emplace(around.mesh);
    const ExactMesh& mesh = _pieces[number]->mesh;
    const std::array<Vertex, 3> corners = cornersOf(mesh, Face(triangle));
    const Kernel::Point_3 &a = mesh.point(corners[0]), &b = mesh.point(corners[1]), &c = mesh.point(corners[2]);
    const Kernel::Point_3 centre = CGAL::centroid(a, b, c);
    const CGAL::Bounded_side side = (*around.side)(centre);
    if (side != CGAL::ON_BOUNDARY)
        return side == CGAL::ON_BOUNDED_SIDE ? Position::Inside : Position::Outside;
    // However short a step off the surface is, exact arithmetic tells on which side it ends.
    const Kernel::Vector_3 step = CGAL::normal(a, b, c) * (1e-20 / around.bounds.diagonal());
    return (*around.side)(centre + step) == CGAL::ON_BOUNDED_SIDE ? Position::Against : Position::Along;
}

} // namespace zonda
