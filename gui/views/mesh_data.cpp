#include "gui/views/mesh_data.h"

#include "core/mesh/mesh_vtu.h"
#include "gui/views/derived_fields.h"
#include "gui/views/poly_data.h"

#include <vtkCellArray.h>
#include <vtkDoubleArray.h>
#include <vtkNew.h>
#include <vtkPointData.h>
#include <vtkPolyData.h>
#include <vtkUnstructuredGrid.h>

namespace zonda::gui {
namespace {

constexpr double gridDiagonal = 1000;

void scalePoints(vtkPointSet& data, double factor) {
    vtkPoints* points = data.GetPoints();
    if (!points)
        return;
    for (vtkIdType i = 0; i < points->GetNumberOfPoints(); ++i) {
        Vec3 point;
        points->GetPoint(i, point.data());
        points->SetPoint(i, (factor * point).data());
    }
    points->Modified();
}

} // namespace

MeshData::MeshData(std::shared_ptr<const Mesh> mesh) : _mesh(std::move(mesh)), _skin(*_mesh) {}

MeshData::~MeshData() = default;

vtkUnstructuredGrid& MeshData::grid() {
    if (!_grid) {
        _grid = vtkSmartPointer<vtkUnstructuredGrid>::New();
        copyToGrid(*_mesh, *_grid);
        _gridUnit = _grid->GetLength() / gridDiagonal;
        scalePoints(*_grid, 1 / _gridUnit);
    }
    return *_grid;
}

double MeshData::gridUnit() {
    grid();
    return _gridUnit;
}

vtkSmartPointer<vtkPolyData> MeshData::outputInMetres(vtkPolyDataAlgorithm& filter) {
    vtkSmartPointer<vtkPolyData> output = outputOf(filter);
    scalePoints(*output, gridUnit());
    return output;
}

std::vector<Vec3> MeshData::attachVelocity(const Snapshot& snapshot) {
    std::vector<Vec3> velocity = velocityOf(snapshot);
    vtkNew<vtkDoubleArray> vectors;
    vectors->SetName("velocity");
    vectors->SetNumberOfComponents(3);
    for (Vec3& vector : velocity) {
        if (_mesh->dimension == 2)
            vector[2] = 0;
        vectors->InsertNextTuple(vector.data());
    }
    if (!velocity.empty())
        grid().GetPointData()->SetVectors(vectors);
    return velocity;
}

vtkSmartPointer<vtkPolyData> MeshData::sheet() const {
    vtkNew<vtkCellArray> cells;
    for (const CellBlock& block : _mesh->blocks) {
        for (Index cell = 0; cell < block.size(); ++cell) {
            cells->InsertNextCell(cornerCount(block.type));
            for (const Index corner : block.cell(cell))
                cells->InsertCellPoint(corner);
        }
    }
    auto data = vtkSmartPointer<vtkPolyData>::New();
    data->SetPoints(toVtkPoints(_mesh->points));
    data->SetPolys(cells);
    return data;
}

Drawing MeshData::outline() const {
    return {.data = _skin.outlines(_skin.all()), .colour = inkColour, .lit = false};
}

} // namespace zonda::gui
