#pragma once

class Interface_InterfaceModel;

namespace zonda {

/// Some programs repeat a knot of a B-spline surface more often than its degree allows, and OpenCASCADE then drops the
/// whole face. This removes the surplus knots from a STEP model, with the control points that they leave without
/// effect.
void mendSplineKnots(const Interface_InterfaceModel& model);

} // namespace zonda
