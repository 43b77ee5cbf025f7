#include "core/geometry/ready_mesh.h"

#include "core/base/joined_sets.h"
#include "core/base/names.h"
#include "core/base/text.h"
#include "core/geometry/face_groups.h"
#include "core/geometry/face_measures.h"
#include "core/geometry/file_cells.h"
#include "core/geometry/imported_file.h"
#include "core/mesh/mesh_measures.h"

namespace zonda {
namespace {

/// The facets of each face: those with one label that join without a sharp edge.
std::vector<std::vector<Index>> facesAmong(const std::vector<Facet>& facets, const std::vector<Vec3>& points,
                                           bool turnedAlike) {
    std::vector<std::array<Index, 3>> joints; // the ends of an edge, or in 2D a point twice; and a facet
    for (Index f = 0; f < std::ssize(facets); ++f) {
        const std::span<const Index> corners = facets[f].corners();
        for (std::size_t i = 0; i < corners.size(); ++i) {
            const Index a = corners[i], b = corners.size() == 2 ? a : corners[(i + 1) % corners.size()];
            joints.push_back({std::min(a, b), std::max(a, b), f});
        }
    }
    std::ranges::sort(joints);
    JoinedSets faces(facets.size());
    for (std::size_t i = 1; i < joints.size(); ++i) {
        const Facet &one = facets[joints[i - 1][2]], &other = facets[joints[i][2]];
        if (joints[i - 1][0] != joints[i][0] || joints[i - 1][1] != joints[i][1] || one.patch != other.patch)
            continue;
        const Vec3 a = facetAreaVector(points, one.corners()), b = facetAreaVector(points, other.corners());
        if ((turnedAlike ? dot(a, b) : std::abs(dot(a, b))) > sharpCosine * norm(a) * norm(b))
            faces.join(joints[i - 1][2], joints[i][2]);
    }
    return faces.sets();
}

PreviewFace drawn(const Mesh& mesh, const std::vector<Facet>& facets, const std::vector<Index>& members) {
    std::vector<Index> corners;
    for (const Index member : members) {
        const std::array<Index, 4>& p = facets[member].points;
        corners.insert(corners.end(), p.begin(), p.begin() + mesh.dimension);
        if (facets[member].type == CellType::Quadrilateral)
            corners.insert(corners.end(), {p[0], p[2], p[3]});
    }
    return previewFaceOf(mesh.points, corners, mesh.dimension);
}

/// Turns the labels of the facets into patches.
GeometryPreview previewOf(FileCells& cells, const MeshFile& file, const std::string& shapeName) {
    const auto named = [&](std::vector<std::string> names) {
        if (!contains(names, shapeName))
            names.push_back(shapeName);
        return Named{names};
    };
    Mesh& mesh = cells.mesh;
    GeometryPreview geometry{.dimension = mesh.dimension, .unit = file.unit, .volume = meshVolume(mesh)};
    for (const std::vector<Index>& members : facesAmong(mesh.facets, mesh.points, true)) {
        geometry.patches.push_back(named(file.labels[mesh.facets[members.front()].patch]));
        for (const Index member : members)
            mesh.facets[member].patch = static_cast<Index>(geometry.faces.size());
        geometry.faces.push_back(drawn(mesh, mesh.facets, members));
    }
    for (const std::vector<Index>& members : facesAmong(cells.innerFacets, mesh.points, false)) {
        geometry.interfaceNames.push_back(named(file.labels[cells.innerFacets[members.front()].patch]));
        geometry.interfaces.push_back(drawn(mesh, cells.innerFacets, members));
    }
    for (Named& region : mesh.regions)
        region = named(region.names);
    geometry.regions = mesh.regions;
    geometry.readyCells = mesh.cellCount();
    if (geometry.faces.empty())
        throw Error(Failure::BadInput, cells.problems);
    fitBounds(geometry);
    return geometry;
}

void warnOfInnerNames(const FileCells& cells, const MeshFile& file, const Place& place, Progress& progress) {
    std::vector<std::string> names;
    for (const Facet& facet : cells.innerFacets)
        if (facet.patch != 0 && !contains(names, file.labels[facet.patch].front()))
            names.push_back(file.labels[facet.patch].front());
    if (!names.empty())
        progress.warn({place,
                       Text::tr("These names have faces within the mesh, which the flow passes through: {0}.")
                           .with(joined(names)),
                       Text::tr("If a wall of no thickness is meant, give its two sides nodes of their own."), true});
}

/// The middles of a curved face's facets lie off the curve that a condition describes; its nodes are enough there.
std::vector<Vec3> pointsInside(const PreviewFace& face, int dimension) {
    Vec3 sum;
    for (std::size_t first = 0; first < face.corners.size(); first += dimension)
        sum += areaVector(face, first, dimension);
    return norm(sum) > (1 - 1e-9) * face.fingerprint.area ? middlesOfPieces(face, dimension) : std::vector<Vec3>();
}

void linkPeriodicFaces(ReadyMesh& ready, const ModelSetup& model) {
    const std::vector<PeriodicFaces> pairs = pairPeriodicFaces(ready.geometry, model);
    for (std::size_t count = 1; count <= pairs.size(); ++count)
        if (const FaceNames& on = model.periodic[count - 1];
            !linkPeriodicPoints(ready.mesh, std::span(pairs).first(count)))
            throw Error(Failure::BadInput, on.place,
                        Text::tr("The nodes of \"{0}\" and \"{1}\" do not match.").with(on.names[0], on.names[1]),
                        Text::tr("Make the two sides periodic in the program that wrote the mesh."));
}

} // namespace

ReadyMesh importReadyMesh(MeshFile file, const ModelSetup& model, Progress& progress) {
    const ShapeSetup& shape = model.shapes.front();
    const int dimension = file.probe().dimension;
    placeFile(file, shape, progress);
    FileCells cells = cellsOf(file, dimension);
    for (Problem& problem : cells.problems)
        problem.place = shape.place;
    warnOfInnerNames(cells, file, shape.place, progress);
    GeometryPreview geometry = previewOf(cells, file, shape.name);
    for (const Problem& problem : cells.problems)
        problem.warning ? progress.warn(problem) : geometry.problems.push_back(problem);
    requireAboveAxis(model, geometry);
    nameGroups(geometry, model.groups, [&](Index face) { return pointsInside(geometry.faces[face], dimension); });

    ReadyMesh ready{std::move(cells.mesh), std::move(geometry)};
    ready.mesh.patches = ready.geometry.patches;
    ready.mesh.axisymmetric = model.axisymmetric;
    if (model.axisymmetric)
        for (Vec3& point : ready.mesh.points)
            point[1] = point[1] < 1e-9 * norm(ready.geometry.max - ready.geometry.min) ? 0 : point[1];
    try {
        if (ready.geometry.problems.empty())
            linkPeriodicFaces(ready, model);
    } catch (const Error& error) {
        ready.geometry.problems = error.problems();
    }
    return ready;
}

FileFacts factsOfReadyMesh(MeshFile file, const Place& place, Progress& progress) {
    FileFacts facts{file.probe(), file.unit};
    for (Vec3& point : file.points)
        point = file.metres * point;
    FileCells cells = cellsOf(file, facts.probe.dimension);
    cells.problems.insert(cells.problems.end(), file.warnings.begin(), file.warnings.end());
    for (Problem& problem : cells.problems) {
        problem.place = place;
        progress.warn({place, problem.cause, problem.remedy, true});
    }
    const GeometryPreview geometry = previewOf(cells, file, "");
    facts.min = geometry.min;
    facts.max = geometry.max;
    facts.volume = geometry.volume;
    double area = 0;
    for (const PreviewFace& face : geometry.faces)
        area += face.fingerprint.area;
    facts.area = area;
    facts.faces = static_cast<Index>(geometry.faces.size());
    facts.nodes = cells.mesh.pointCount();
    facts.cells = cells.mesh.cellCount();
    facts.boundaries = namesOfElements(file, facts.probe.dimension - 1);
    facts.regions = namesOfElements(file, facts.probe.dimension);
    return facts;
}

} // namespace zonda
