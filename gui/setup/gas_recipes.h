#pragma once

#include "gui/setup/recipes.h"

// Compressible flows. Each text is as typed. The first answer about the gas that is missing or wrong gives the draft
// its fault.

namespace zonda::gui {

struct GasAnswers {
    bool air = true; ///< otherwise the three below count
    std::string gasConstant, gamma, viscosity;
    bool friction = false;
    std::string pressure, temperature; ///< of the stream, or in the chamber
};

struct StreamAnswers {
    std::string mach;
    std::string angle; ///< of attack; empty for none
};

struct GasDraft : Draft {
    double mach = 0; ///< of the stream, or that which the ratio of a nozzle's pressures can give
    double totalTemperature = 0;
    bool choked = false;
};

/// A body in free flight. An angle of attack turns the stream toward the tunnel's `upAxis`.
GasDraft bodyInFlight(const Part& part, const GeometryPreview& body, const TunnelAnswers& tunnel, const GasAnswers& gas,
                      const StreamAnswers& stream, Fineness fineness);

/// The part is the gas's volume. Its inlets draw from a chamber, and its outlets meet the pressure `outside`.
GasDraft nozzleFlow(const Part& part, const GeometryPreview& volume, const Openings& openings, const GasAnswers& gas,
                    const std::string& outside, Fineness fineness);

} // namespace zonda::gui
