#include "gui/views/skin.h"

#include "gui/views/poly_data.h"

#include <vtkAppendPolyData.h>
#include <vtkCellArray.h>
#include <vtkFeatureEdges.h>
#include <vtkIntArray.h>
#include <vtkNew.h>
#include <vtkPointData.h>
#include <vtkPolyData.h>
#include <vtkPolyDataNormals.h>
#include <vtkStaticCellLocator.h>

#include <algorithm>
#include <unordered_map>

namespace zonda::gui {
namespace {

constexpr double edgeReach = 10; // pixels from an edge within which a click picks it

vtkSmartPointer<vtkPolyData> polyData(std::span<const Vec3> points, vtkCellArray* cells, bool lines) {
    auto data = vtkSmartPointer<vtkPolyData>::New();
    data->SetPoints(toVtkPoints(points));
    if (lines)
        data->SetLines(cells);
    else
        data->SetPolys(cells);
    return data;
}

vtkSmartPointer<vtkPolyData> patchData(const Mesh& mesh, const std::vector<const Facet*>& facets) {
    std::unordered_map<Index, vtkIdType> local;
    std::vector<Vec3> points;
    vtkNew<vtkIntArray> origins;
    origins->SetName(Skin::meshPointArray);
    vtkNew<vtkCellArray> cells;
    for (const Facet* facet : facets) {
        cells->InsertNextCell(cornerCount(facet->type));
        for (const Index corner : facet->corners()) {
            const auto [entry, added] = local.try_emplace(corner, std::ssize(points));
            if (added) {
                points.push_back(mesh.points[corner]);
                origins->InsertNextValue(corner);
            }
            cells->InsertCellPoint(entry->second);
        }
    }
    auto data = polyData(points, cells, mesh.dimension == 2);
    data->GetPointData()->AddArray(origins);
    return data;
}

vtkSmartPointer<vtkPolyData> merged(const std::vector<vtkSmartPointer<vtkPolyData>>& pieces, const FaceSet& faces) {
    vtkNew<vtkAppendPolyData> append;
    for (const int face : faces)
        append->AddInputData(pieces.at(face));
    return faces.empty() ? vtkSmartPointer<vtkPolyData>::New() : outputOf(*append);
}

std::vector<Vec3> cornersOf(vtkPolyData& data, vtkIdType cell) {
    vtkIdType count = 0;
    const vtkIdType* ids = nullptr;
    data.GetCellPoints(cell, count, ids);
    std::vector<Vec3> corners(count);
    for (vtkIdType i = 0; i < count; ++i)
        data.GetPoint(ids[i], corners[i].data());
    return corners;
}

/// How far along the segment it crosses a convex polygon, if it does. VTK's own test has absolute tolerances.
std::optional<double> crossing(const std::vector<Vec3>& corners, const Vec3& from, const Vec3& to) {
    const Vec3 normal = cross(corners[1] - corners[0], corners[2] - corners[0]);
    const double along = dot(corners[0] - from, normal) / dot(to - from, normal);
    if (!(along >= 0 && along <= 1))
        return std::nullopt;
    const Vec3 point = from + along * (to - from);
    for (std::size_t i = 0; i < corners.size(); ++i) {
        const Vec3 side = corners[(i + 1) % corners.size()] - corners[i];
        if (dot(cross(side, point - corners[i]), normal) < -1e-9 * dot(normal, normal))
            return std::nullopt;
    }
    return along;
}

} // namespace

Skin::Skin(const GeometryPreview& geometry) : _flat(geometry.dimension == 2) {
    for (const PreviewFace& face : geometry.faces) {
        vtkNew<vtkCellArray> cells;
        for (std::size_t i = 0; i < face.corners.size(); ++i) {
            if (i % geometry.dimension == 0)
                cells->InsertNextCell(geometry.dimension);
            cells->InsertCellPoint(face.corners[i]);
        }
        addFace(*polyData(face.points, cells, _flat));
    }
    findInnerFaces();
}

Skin::Skin(const Mesh& mesh) : _flat(mesh.dimension == 2) {
    std::vector<std::vector<const Facet*>> patches(mesh.patches.size());
    for (const Facet& facet : mesh.facets)
        patches[facet.patch].push_back(&facet);
    for (const auto& facets : patches)
        addFace(*patchData(mesh, facets));
    findInnerFaces();
}

Skin::~Skin() = default;

vtkSmartPointer<vtkPolyData> Skin::surfaces(const FaceSet& faces) const {
    return merged(_surfaces, faces);
}

vtkSmartPointer<vtkPolyData> Skin::outlines(const FaceSet& faces) const {
    return merged(_flat ? _surfaces : _outlines, faces);
}

std::optional<int> Skin::pick(const Ray& ray, const FaceSet& hidden, bool seeThrough) const {
    if (_flat)
        return nearestEdge(ray, hidden);
    std::optional<int> nearest;
    for (const int face : facesAlong(ray.from, ray.to)) {
        if (hidden.contains(face))
            continue;
        if (!seeThrough || _inner.contains(face))
            return face;
        if (!nearest)
            nearest = face;
    }
    return nearest;
}

void Skin::addFace(vtkPolyData& face) {
    const int index = static_cast<int>(_surfaces.size());
    _all.insert(index);
    _faceOfCell.insert(_faceOfCell.end(), face.GetNumberOfCells(), index);
    if (_flat) {
        _surfaces.emplace_back(&face);
        return;
    }
    vtkNew<vtkPolyDataNormals> normals;
    normals->SetInputData(&face);
    normals->ConsistencyOff();
    normals->SetFeatureAngle(50);
    _surfaces.push_back(outputOf(*normals));

    vtkNew<vtkFeatureEdges> edges;
    edges->SetInputData(&face);
    edges->FeatureEdgesOff();
    edges->NonManifoldEdgesOff();
    edges->ColoringOff();
    _outlines.push_back(outputOf(*edges));
}

void Skin::findInnerFaces() {
    _whole = surfaces(_all);
    if (_flat || _whole->GetNumberOfCells() == 0)
        return;
    _locator = vtkSmartPointer<vtkStaticCellLocator>::New();
    _locator->SetDataSet(_whole);
    _locator->BuildLocator();
    for (const int face : _all)
        if (!isOpenToOutside(face))
            _inner.insert(face);
}

/// Whether a line along the normal, to either side, leaves the model from one of a few places on the face.
bool Skin::isOpenToOutside(int face) const {
    vtkPolyData& data = *_surfaces[face];
    const double reach = _whole->GetLength();
    const vtkIdType count = data.GetNumberOfCells();
    for (vtkIdType cell = 0; cell < count; cell += 1 + count / 8) {
        const std::vector<Vec3> corners = cornersOf(data, cell);
        const Vec3 centre = (corners[0] + corners[1] + corners[2]) / 3;
        const Vec3 normal = cross(corners[1] - corners[0], corners[2] - corners[0]);
        if (norm(normal) == 0)
            continue;
        for (const double length : {reach, -reach}) {
            const Vec3 line = length / norm(normal) * normal;
            if (facesAlong(centre + 1e-6 * line, centre + line).empty())
                return true;
        }
    }
    return false;
}

/// In the order in which the segment meets them.
std::vector<int> Skin::facesAlong(const Vec3& from, const Vec3& to) const {
    if (!_locator)
        return {};
    vtkNew<vtkIdList> candidates;
    _locator->FindCellsAlongLine(from.data(), to.data(), 1e-9 * _whole->GetLength(), candidates);
    std::map<double, int> hits;
    for (const vtkIdType cell : *candidates)
        if (const std::optional<double> along = crossing(cornersOf(*_whole, cell), from, to))
            hits[*along] = _faceOfCell[cell];
    std::vector<int> faces;
    faces.reserve(hits.size());
    for (const auto& hit : hits)
        faces.push_back(hit.second);
    return faces;
}

std::optional<int> Skin::nearestEdge(const Ray& ray, const FaceSet& hidden) const {
    const Vec3 point(ray.from[0], ray.from[1]);
    double least = edgeReach * ray.pixel;
    std::optional<int> nearest;
    for (vtkIdType cell = 0; cell < _whole->GetNumberOfCells(); ++cell) {
        const std::vector<Vec3> ends = cornersOf(*_whole, cell);
        const Vec3 side = ends[1] - ends[0];
        const double along = std::clamp(dot(point - ends[0], side) / dot(side, side), 0.0, 1.0);
        const double distance = norm(ends[0] + along * side - point);
        if (distance < least && !hidden.contains(_faceOfCell[cell])) {
            least = distance;
            nearest = _faceOfCell[cell];
        }
    }
    return nearest;
}

} // namespace zonda::gui
