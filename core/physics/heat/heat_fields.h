#pragma once

#include "core/physics/heat/thermal_boundary.h"

namespace zonda {

/// Lays the temperatures and the heat rates out as the fields that heat.h lists.
class HeatFields {
public:
    /// The arguments must outlive this.
    HeatFields(const HeatSetup& heat, const Medium& medium, const HeatNetwork& network,
               const ThermalBoundary& boundary);

    void add(std::vector<Field>& fields) const;

    /// `rates` are those of HeatRates::share. Returns the number of fields.
    std::size_t fill(std::span<Field> fields, Detail detail, const std::vector<double>& temperatures,
                     const std::vector<double>& rates) const;

private:
    const Space& spaceOf(bool solid) const { return solid ? _network.solids() : _medium.commons.space; }
    void fillWalls(bool solid, std::span<Field> fields, const std::vector<double>& temperatures,
                   const std::vector<double>& rates) const;

    const HeatSetup& _heat;
    const Medium _medium;
    const HeatNetwork& _network;
    const ThermalBoundary& _boundary;
    double _length;
};

} // namespace zonda
