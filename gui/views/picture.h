#pragma once

#include "gui/views/colour_scale.h"

#include <vtkSmartPointer.h>

#include <optional>

class vtkPolyData;

namespace zonda::gui {

/// Surfaces or lines and how they look. The data is never changed once it is in a drawing.
struct Drawing {
    vtkSmartPointer<vtkPolyData> data;
    QColor colour;                    ///< its alpha is the opacity
    std::optional<ColourScale> scale; ///< colours by the points' scalars instead
    double lineWidth = 1;
    bool lit = true;
    bool edges = false;
    bool fromInside = false; ///< leaves out what faces the camera, so that one looks into the fluid
};

struct LegendEntry {
    QColor colour;
    QString label;
};

/// What a view makes of its data. It holds nothing of OpenGL, so any thread may make one.
struct Picture {
    std::vector<Drawing> drawings;
    std::vector<LegendEntry> legend;
    QString caption;
    bool flat = false; ///< a 2D model, which is not turned
};

} // namespace zonda::gui
