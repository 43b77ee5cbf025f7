#include "gui/views/slice_layer.h"

#include "gui/views/mesh_data.h"

#include <vtkBoundingBox.h>
#include <vtkCutter.h>
#include <vtkNew.h>
#include <vtkPlane.h>
#include <vtkUnstructuredGrid.h>

namespace zonda::gui {

Drawing SliceLayer::draw(const LayerInput& input) const {
    const vtkBoundingBox box(input.data.grid().GetBounds());
    int axis = input.options.planeAxis;
    if (axis < 0) // the plane should hold the model's length, along which the fluid most likely moves
        axis = box.GetLength(2) > 1.01 * std::max(box.GetLength(0), box.GetLength(1)) ? 0 : 2;

    Vec3 origin, normal;
    box.GetCenter(origin.data());
    // Just off the round positions, where a plane would run through the nodes of a grid or along a wall.
    origin[axis] += (0.9998 * input.options.planePosition - 0.49995) * box.GetLength(axis);
    normal[axis] = 1;
    vtkNew<vtkPlane> plane;
    plane->SetOrigin(origin.data());
    plane->SetNormal(normal.data());
    vtkNew<vtkCutter> cutter;
    cutter->SetInputData(&input.data.grid());
    cutter->SetCutFunction(plane);
    return {.data = input.data.outputInMetres(*cutter), .colour = Qt::white, .scale = input.scale, .lit = false};
}

} // namespace zonda::gui
