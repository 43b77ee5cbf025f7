#pragma once

#include "gui/views/flow_facts.h"

#include <vtkSmartPointer.h>

#include <span>
#include <vector>

class vtkFloatArray;
class vtkPoints;
class vtkPolyData;
class vtkPolyDataAlgorithm;

namespace zonda::gui {

vtkSmartPointer<vtkPoints> toVtkPoints(std::span<const Vec3> points);
vtkSmartPointer<vtkFloatArray> toVtkScalars(const char* name, std::span<const double> values);
vtkSmartPointer<vtkPolyData> toVtkLines(const std::vector<std::vector<Vec3>>& lines);

/// Its image in a mirror, with its faces still turned outward. `odd` scalars change their sign.
vtkSmartPointer<vtkPolyData> mirrored(vtkPolyData& data, const AxisPlane& plane, bool odd);

/// Runs a filter and copies its output, which then shares nothing with its input and may go to another thread.
vtkSmartPointer<vtkPolyData> outputOf(vtkPolyDataAlgorithm& filter);

} // namespace zonda::gui
