#include "core/case/gas_inlet.h"

#include "core/base/names.h"
#include "core/base/text.h"

namespace zonda {
namespace {

Place keyIn(Place table, const char* key) {
    table.key += std::string(".") + key;
    return table;
}

} // namespace

double positiveValue(const Varying& value, Place table, const char* key, const BoundarySpot& spot) {
    const double result = value(spot.position, spot.time);
    if (result > 0)
        return result;
    throw Error(Failure::BadInput, keyIn(std::move(table), key),
                value.function
                    ? Text::tr("The formula gives {0:.6g} at x = {1:.6g}, y = {2:.6g}, z = {3:.6g}, t = {4:.6g}.")
                          .with(result, spot.position[0], spot.position[1], spot.position[2], spot.time)
                    : Text::tr("No gas has a value of {0:.6g} here.").with(result),
                Text::tr("The pressure of a gas is absolute, and its temperature is in kelvin. Give a value above 0, "
                         "such as \"1 atm\" or \"20 degC\"."));
}

GasConditions outsideState(const IdealGas& gas, const BoundarySetup& boundary, const BoundarySpot& spot,
                           double temperature) {
    const auto valueOf = [&](const Varying& value, const char* key) {
        return positiveValue(value, boundary.place, key, spot);
    };
    GasConditions state{0, temperature, boundary.velocity ? (*boundary.velocity)(spot.position, spot.time) : Vec3()};
    if (boundary.type != BoundaryType::Inlet || !boundary.pressure.isZero())
        state.pressure = valueOf(boundary.pressure, "pressure");
    if (boundary.flowRate)
        state.velocity = -(*boundary.flowRate)(spot.position, spot.time) / spot.area * spot.normal;
    if (boundary.thermal.temperature)
        state.temperature = valueOf(*boundary.thermal.temperature, "temperature");
    if (boundary.totalTemperature)
        state.temperature = valueOf(*boundary.totalTemperature, "total_temperature") -
                            dot(state.velocity, state.velocity) / (2 * gas.specificHeat());
    if (state.temperature <= 0)
        throw Error(Failure::BadInput, keyIn(boundary.place, "total_temperature"),
                    Text::tr("A gas of this total temperature cannot reach {0:.6g} m/s.").with(norm(state.velocity)),
                    Text::tr("Raise it, or give the static temperature in its place."));
    if (!boundary.totalPressure)
        return state;
    const double total = valueOf(*boundary.totalPressure, "total_pressure");
    if (state.pressure == 0)
        return {total, state.temperature, {}};
    if (state.pressure > total)
        throw Error(Failure::BadInput, keyIn(boundary.place, "pressure"),
                    Text::tr("The static pressure is above the total pressure."), Text::tr("Lower it, or remove it."));
    const double cooled = state.temperature * std::pow(state.pressure / total, (gas.gamma - 1) / gas.gamma);
    return {state.pressure, cooled, -std::sqrt(2 * gas.specificHeat() * (state.temperature - cooled)) * spot.normal};
}

void requireSuitableInlet(const BoundarySetup& inlet, double fastestMach) {

    if (inlet.pressure.isZero() && fastestMach > 1)
        throw Error(
            Failure::BadInput, inlet.place,
            Text::tr("The gas enters at Mach {0:.3g}, so nothing inside can set its pressure.").with(fastestMach),
            Text::tr("Give the inlet its static pressure as well."));
    if (!inlet.pressure.isZero() && fastestMach < sonicMach && !inlet.any(&Varying::variesInTime))
        throw Error(Failure::BadInput, keyIn(inlet.place, "pressure"),
                    Text::tr("The gas enters at Mach {0:.3g}, so the flow inside sets its pressure.").with(fastestMach),
                    Text::tr("Remove the static pressure, or make the boundary a far field."));
}

} // namespace zonda
