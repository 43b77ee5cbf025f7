#include "core/run/heat_transfer.h"

#include "core/physics/heat/thermal_boundary.h"

namespace zonda {

std::optional<HeatTransfer> HeatTransfer::of(const MonitorContext& context) {
    const std::optional<HeatSetup>& heat = context.setup.heat;
    if (!heat || findField(context.fields, "nusselt") == context.fields.size())
        return std::nullopt;
    const double reference = context.monitor.temperature.value_or(heat->reference);
    const double conductivity = heat->fluid.conductivity(reference);
    const double length = context.monitor.length
                              ? *context.monitor.length
                              : nusseltLength(context.setup, context.whole ? *context.whole : context.mesh);
    return HeatTransfer(reference, conductivity > 0 ? length / conductivity : 0);
}

std::array<double, 2> HeatTransfer::operator()(double conducted, double wallTemperature) const {
    const double excess = wallTemperature - _reference;
    const double coefficient = std::abs(excess) > 1e-9 * _reference ? conducted / excess : 0;
    return {coefficient, coefficient * _resistance};
}

} // namespace zonda
