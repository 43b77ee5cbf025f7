#pragma once

#include "core/physics/common/wall_layers.h"
#include "core/physics/compressible/gas_equations.h"
#include "core/physics/physics.h"

namespace zonda {

/// What a gas shows. Forces and heat rates are the fluxes through the boundary, and at held nodes the reactions.
class GasFields {
public:
    /// The arguments must outlive this.
    GasFields(GasEquations& equations, const Setup& setup, const GasSetup& gas);

    /// The state has changed.
    void expire() { _current.reset(); }

    const std::vector<Field>& update(const GasField& state, double time, Detail detail);

    /// The values of the field "force".
    const std::vector<double>& forces() const { return _fields[Force].values; }

private:
    enum Place : std::size_t {
        Velocity,
        Pressure,
        Temperature,
        Density,
        Mach,
        TotalPressure,
        Schlieren,
        Force,
        Friction,
        Outflow,
        Heat,
        DeltaStar,
        Theta,
        ShapeFactor,
        SkinFriction,
        YPlus,
        HeatFlux,
        Stanton
    };

    void fillVolume();
    void fillFacets(const GasField& state);
    void fillWalls();

    GasEquations& _equations;
    const Setup& _setup;
    const GasSetup& _gas;
    std::optional<WallLayers> _layers;
    std::vector<Field> _fields;
    GasField _residual;
    std::optional<Detail> _current;
};

} // namespace zonda
