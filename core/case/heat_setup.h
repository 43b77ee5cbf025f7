#pragma once

#include "core/base/varying.h"

#include <map>
#include <optional>

// What a case asks of heat and species, as plain values in SI. Temperatures are in kelvin.

namespace zonda {

/// Of a material. It may depend on temperature, and is then bound by the rules of a Varying.
struct Property {
    Varying law; ///< takes the temperature for x

    double operator()(double temperature) const { return law({temperature, 0, 0}, 0); }
    bool varies() const { return law.function != nullptr; }
};

struct ThermalMaterial {
    double density = 0;
    Property conductivity, specificHeat;
    Varying source; ///< per volume

    bool varies() const { return conductivity.varies() || specificHeat.varies(); }
};

struct ConductorSetup {
    Place place; ///< of its region
    std::string region;
    ThermalMaterial material;
};

struct HeatSetup {
    Place place;
    double reference = 293.15;
    std::optional<double> length; ///< of the Nusselt number
    Varying initial;
    ThermalMaterial fluid;
    Property expansion;
    std::optional<Property> viscosity; ///< if it depends on temperature
    std::vector<ConductorSetup> solids;
    bool dissipation = false;
    bool radiation = false;
    int clusters = 1500;
};

struct ThermalCondition {
    std::optional<Varying> temperature, flux;
    std::optional<Varying> coefficient, outside; ///< of convection: both or neither
    std::optional<Varying> emissivity, ambient;

    bool passesHeat() const { return temperature || flux || coefficient || ambient; }
    bool any(bool Varying::*trait) const {
        bool found = false;
        for (const auto* value : {&temperature, &flux, &coefficient, &outside, &emissivity, &ambient})
            found = found || (*value && **value.*trait);
        return found;
    }
};

struct SpeciesSetup {
    std::string name;
    double diffusivity = 0;
    Varying source, initial;
    double decay = 0;
    double expansion = 0;
};

/// A release at a point, or spread over a region. Its rates are totals, and may vary in time.
struct SourceSetup {
    Place place;
    Vec3 at;
    std::optional<std::string> region;
    std::optional<Varying> heat;
    std::map<std::string, Varying> species;
};

} // namespace zonda
