#pragma once

#include "core/base/bounds.h"
#include "core/base/vec3.h"
#include "gui/views/colour_scale.h"

#include <vtkSmartPointer.h>

#include <optional>

class vtkPolyData;

namespace zonda::gui {

/// Of lines that stand against the background. They are drawn light on a dark one.
constexpr QRgb inkColour = 0xff3b4754;

/// A point that is marked over the drawings.
struct Marker {
    Vec3 place;
    QString label;
    int handle = -1;       ///< if not negative, the marker can be dragged, and is known by this number
    bool endsLine = false; ///< a line joins it to the marker before it
};

/// Surfaces or lines and how they look. The data is never changed once it is in a drawing.
struct Drawing {
    vtkSmartPointer<vtkPolyData> data;
    QColor colour;                    ///< its alpha is the opacity
    std::optional<ColourScale> scale; ///< colours by the points' scalars instead
    double lineWidth = 1;
    bool lit = true;
    bool edges = false;
    bool fromInside = false; ///< leaves out what faces the camera, so that one looks into the fluid
    QString note;            ///< for the caption
    std::vector<Marker> markers;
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
    std::vector<Marker> markers;
    std::optional<Bounds> focus; ///< what the camera is fitted to, if not the whole
    std::optional<Bounds> frame; ///< the whole at rest, if the drawings move too far to tell it
};

} // namespace zonda::gui
