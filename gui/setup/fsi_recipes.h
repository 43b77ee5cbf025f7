#pragma once

#include "gui/setup/recipes.h"

// These turn the rigid body of an external flow into one that the flow moves. Each text is as typed, and one that is
// missing or wrong throws an Error.

namespace zonda::gui {

struct SolidAnswers {
    std::string material; ///< of the library; if empty, the three below count
    std::string density, young, poisson;
};

struct SpringAnswers {
    int axis = 1; ///< along which the body moves
    std::string mass, stiffness;
};

/// Holds faces of the part, in its own case or in a tunnel.
void holdFaces(Case& source, const GeometryPreview& part, const FaceSet& faces);

void makeElastic(Case& source, const SolidAnswers& solid);

/// Returns its natural frequency without the fluid.
double putOnSprings(Case& source, const SpringAnswers& springs);

/// Makes the run transient, for as long as the stream takes to pass the body's width sixty times.
void followInTime(Draft& draft);

/// The faces on which the part would stand.
FaceSet lowestFaces(const GeometryPreview& part, int upAxis);

} // namespace zonda::gui
