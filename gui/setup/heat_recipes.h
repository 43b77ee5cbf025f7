#pragma once

#include "gui/setup/recipes.h"

// External flows that carry heat or a pollutant. Each text is as typed. The first answer that is missing or wrong
// throws an Error, but for those about the flow, which give the draft its fault.

namespace zonda::gui {

struct HeatAnswers {
    bool still = false; ///< no stream is driven past the part, and warm fluid rises by itself
    bool byPower = true;
    std::string load;     ///< the part's power, or the temperature of its surface
    std::string material; ///< of the library, for a part that releases power
    std::string ambient;
    std::string emissivity; ///< empty to leave radiation out
};

/// Of a fluid that is not in the library.
struct ThermalAnswers {
    std::string conductivity, specificHeat, expansion;
};

struct HeatDraft : Draft {
    double rayleigh = 0; ///< of a part in still fluid, on its height
};

void requireSound(const HeatAnswers& heat);

/// In still fluid the stream is a faint draught upward, which lets the plume out of the tunnel.
HeatDraft cooledPart(const Part& part, const GeometryPreview& body, TunnelAnswers tunnel, const HeatAnswers& heat,
                     FlowAnswers flow, const ThermalAnswers& fluid, Fineness fineness);

struct ReleaseAnswers {
    std::array<std::string, 3> at; ///< an empty coordinate is that of `usualRelease`
    std::string rate;              ///< per second
    std::string halfLife;          ///< empty if it does not decay
};

/// A little above the middle of the body's top.
Vec3 usualRelease(const GeometryPreview& body, int upAxis);

/// Adds the species "pollutant" to the flow round a body that stands on the ground, with monitors downwind.
void release(Draft& draft, const GeometryPreview& body, const TunnelAnswers& tunnel, const ReleaseAnswers& answers);

} // namespace zonda::gui
