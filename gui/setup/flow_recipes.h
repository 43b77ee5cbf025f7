#pragma once

#include "gui/setup/recipes.h"

namespace zonda::gui {

/// A tunnel round the part, whose geometry is `body`. Throws an Error for a gap that is no positive length.
Draft externalFlow(const Part& part, const GeometryPreview& body, const TunnelAnswers& tunnel, const FlowAnswers& flow,
                   Fineness fineness);

/// The part is the fluid's volume. Each opening gets a boundary and a monitor of its own.
Draft internalFlow(const Part& part, const GeometryPreview& volume, const Openings& openings, const FlowAnswers& flow,
                   Fineness fineness);

/// The faces that the file calls inlets and outlets, or else the two largest caps of an inner passage.
Openings evidentOpenings(const GeometryPreview& volume);

/// Whether the body's surface is clearly not balanced about its middle plane across an axis.
bool isLopsided(const GeometryPreview& body, int axis);

} // namespace zonda::gui
