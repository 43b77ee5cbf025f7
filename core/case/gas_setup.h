#pragma once

#include "core/base/varying.h"

#include <optional>

// What a case says of a compressible gas, as plain values in SI. Pressures are absolute.

namespace zonda {

/// With constant specific heats.
struct IdealGas {
    double gasConstant = 287.05;
    double gamma = 1.4;
    double prandtl = 0.72;
    double viscosity = 0;             ///< under Sutherland's law, that at 0 °C
    std::optional<double> sutherland; ///< the temperature S of that law

    double specificHeat() const { return gamma * gasConstant / (gamma - 1); }
    double soundSpeed(double temperature) const { return std::sqrt(gamma * gasConstant * temperature); }
    double viscosityAt(double temperature) const {
        constexpr double freezing = 273.15;
        const double ratio = temperature / freezing;
        return sutherland
                   ? viscosity * ratio * std::sqrt(ratio) * (freezing + *sutherland) / (temperature + *sutherland)
                   : viscosity;
    }

    /// The pressure ratio that goes with a temperature ratio at constant entropy.
    double isentropic(double temperatureRatio) const { return std::pow(temperatureRatio, gamma / (gamma - 1)); }
};

/// Of air, in Pa s and K.
constexpr double sutherlandViscosity = 1.716e-5, sutherlandTemperature = 110.4;

struct GasConditions {
    double pressure = 0, temperature = 0;
    Vec3 velocity;
};

struct GasSetup {
    IdealGas gas;
    GasConditions reference; ///< of the coefficients: the far field, else an inlet, else the start
    /// The start has two of the three.
    std::optional<Varying> pressure, temperature, density;
    VaryingVector velocity;
    bool streamsFromInlet = false; ///< the start has the velocity of the supersonic inlet in place of that
    Place initialPlace;
    double ambientTemperature = 0; ///< of what enters by an outlet that gives none

    bool variesAtStart() const {
        return (pressure && pressure->function) || (temperature && temperature->function) ||
               (density && density->function);
    }
};

} // namespace zonda
