#include "gui/views/poly_data.h"

#include <vtkPoints.h>
#include <vtkPolyData.h>
#include <vtkPolyDataAlgorithm.h>

namespace zonda::gui {

vtkSmartPointer<vtkPoints> toVtkPoints(std::span<const Vec3> points) {
    auto result = vtkSmartPointer<vtkPoints>::New();
    result->SetDataTypeToDouble();
    result->Allocate(std::ssize(points));
    for (const Vec3& point : points)
        result->InsertNextPoint(point.data());
    return result;
}

vtkSmartPointer<vtkPolyData> outputOf(vtkPolyDataAlgorithm& filter) {
    filter.Update();
    auto copy = vtkSmartPointer<vtkPolyData>::New();
    copy->DeepCopy(filter.GetOutput());
    return copy;
}

} // namespace zonda::gui
