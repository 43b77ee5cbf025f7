#pragma once

#include "core/run/monitor.h"

namespace zonda {

/// What a monitor on a wall makes of a flux of heat: the coefficient of its transfer to the fluid, and the Nusselt
/// number. Both are 0 where the wall has the reference temperature.
class HeatTransfer {
public:
    /// Nothing without heat, or in a solid.
    static std::optional<HeatTransfer> of(const MonitorContext& context);

    /// `conducted` is the flux into the fluid.
    std::array<double, 2> operator()(double conducted, double wallTemperature) const;

private:
    HeatTransfer(double reference, double resistance) : _reference(reference), _resistance(resistance) {}

    double _reference;
    double _resistance; ///< the length over the conductivity
};

} // namespace zonda
