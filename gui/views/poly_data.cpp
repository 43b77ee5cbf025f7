#include "gui/views/poly_data.h"

#include <vtkCellArray.h>
#include <vtkFloatArray.h>
#include <vtkPointData.h>
#include <vtkPoints.h>
#include <vtkPolyData.h>
#include <vtkPolyDataAlgorithm.h>

#include <algorithm>

namespace zonda::gui {

vtkSmartPointer<vtkPoints> toVtkPoints(std::span<const Vec3> points) {
    auto result = vtkSmartPointer<vtkPoints>::New();
    result->SetDataTypeToDouble();
    result->Allocate(std::ssize(points));
    for (const Vec3& point : points)
        result->InsertNextPoint(point.data());
    return result;
}

vtkSmartPointer<vtkFloatArray> toVtkScalars(const char* name, std::span<const double> values) {
    auto scalars = vtkSmartPointer<vtkFloatArray>::New();
    scalars->SetName(name);
    scalars->SetNumberOfValues(std::ssize(values));
    std::ranges::copy(values, scalars->GetPointer(0));
    return scalars;
}

vtkSmartPointer<vtkPolyData> toVtkLines(const std::vector<std::vector<Vec3>>& lines) {
    std::vector<Vec3> points;
    vtkNew<vtkCellArray> cells;
    for (const std::vector<Vec3>& line : lines) {
        if (line.size() < 2)
            continue;
        cells->InsertNextCell(static_cast<int>(line.size()));
        for (const Vec3& point : line) {
            cells->InsertCellPoint(std::ssize(points));
            points.push_back(point);
        }
    }
    auto data = vtkSmartPointer<vtkPolyData>::New();
    data->SetPoints(toVtkPoints(points));
    data->SetLines(cells);
    return data;
}

vtkSmartPointer<vtkPolyData> mirrored(vtkPolyData& data, const AxisPlane& plane, bool odd) {
    auto image = vtkSmartPointer<vtkPolyData>::New();
    image->DeepCopy(&data);
    vtkDataArray* normals = image->GetPointData()->GetNormals();
    vtkDataArray* scalars = odd ? image->GetPointData()->GetScalars() : nullptr;
    for (vtkIdType i = 0; i < image->GetNumberOfPoints(); ++i) {
        Vec3 point;
        image->GetPoint(i, point.data());
        image->GetPoints()->SetPoint(i, plane.reflected(point).data());
        if (normals)
            normals->SetComponent(i, plane.axis, -normals->GetComponent(i, plane.axis));
        if (scalars)
            scalars->SetTuple1(i, -scalars->GetTuple1(i));
    }
    for (vtkIdType cell = 0; cell < image->GetNumberOfPolys(); ++cell)
        image->GetPolys()->ReverseCellAtId(cell);
    if (image->GetPoints())
        image->GetPoints()->Modified();
    return image;
}

vtkSmartPointer<vtkPolyData> outputOf(vtkPolyDataAlgorithm& filter) {
    filter.Update();
    auto copy = vtkSmartPointer<vtkPolyData>::New();
    copy->DeepCopy(filter.GetOutput());
    return copy;
}

} // namespace zonda::gui
