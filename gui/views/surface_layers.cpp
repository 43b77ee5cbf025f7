#include "gui/views/surface_layers.h"

#include "gui/views/mesh_data.h"

#include <vtkFloatArray.h>
#include <vtkNew.h>
#include <vtkPointData.h>
#include <vtkPolyData.h>
#include <vtkUnstructuredGrid.h>

namespace zonda::gui {
namespace {

Drawing colouredFaces(const LayerInput& input, const FaceSet& faces) {
    const vtkSmartPointer<vtkPolyData> surface = input.data.skin().surfaces(faces);
    vtkDataArray* origins = surface->GetPointData()->GetArray(Skin::meshPointArray);
    if (!origins)
        return {};
    vtkDataArray* field = input.data.grid().GetPointData()->GetScalars();
    vtkNew<vtkFloatArray> scalars;
    for (vtkIdType point = 0; point < surface->GetNumberOfPoints(); ++point)
        scalars->InsertNextTuple1(field->GetTuple1(static_cast<vtkIdType>(origins->GetTuple1(point))));
    surface->GetPointData()->SetScalars(scalars);
    return {.data = surface, .colour = Qt::white, .scale = input.scale};
}

} // namespace

Drawing SheetLayer::draw(const LayerInput& input) const {
    const vtkSmartPointer<vtkPolyData> sheet = input.data.sheet();
    vtkNew<vtkFloatArray> scalars;
    scalars->DeepCopy(input.data.grid().GetPointData()->GetScalars());
    sheet->GetPointData()->SetScalars(scalars);
    return {.data = sheet, .colour = Qt::white, .scale = input.scale, .lit = false};
}

Drawing BodyLayer::draw(const LayerInput& input) const {
    return colouredFaces(input, input.data.skin().inner());
}

Drawing WallLayer::draw(const LayerInput& input) const {
    FaceSet outer = input.data.skin().all();
    std::erase_if(outer, [&](int face) { return input.data.skin().inner().contains(face); });
    Drawing drawing = colouredFaces(input, outer);
    drawing.fromInside = true;
    return drawing;
}

} // namespace zonda::gui
