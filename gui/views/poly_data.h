#pragma once

#include "core/base/vec3.h"

#include <vtkSmartPointer.h>

#include <span>

class vtkPoints;
class vtkPolyData;
class vtkPolyDataAlgorithm;

namespace zonda::gui {

vtkSmartPointer<vtkPoints> toVtkPoints(std::span<const Vec3> points);

/// Runs a filter and copies its output, which then shares nothing with its input and may go to another thread.
vtkSmartPointer<vtkPolyData> outputOf(vtkPolyDataAlgorithm& filter);

} // namespace zonda::gui
