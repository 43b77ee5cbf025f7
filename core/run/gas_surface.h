#pragma once

#include "core/run/monitor.h"

namespace zonda {

/// What a surface monitor takes from the fluxes of a gas: the mass flow, the thrust of what leaves by openings to the
/// outside, and the heat rate.
class GasSurface {
public:
    explicit GasSurface(const MonitorContext& context);

    const std::vector<ValueLabel>& labels() const { return _labels; }
    double massFlow(const FieldSet& fields) const { return sumOf(*fields[_outflow]); }

    /// Appends a value for each label.
    void measure(const FieldSet& fields, double time, std::vector<double>& values) const;

private:
    double sumOf(const Field& field) const;

    /// A point of an opening, at which the pressure outside pushes back.
    struct Sample {
        Vec3 position, areaVector;
        const Varying* pressure = nullptr;
    };

    std::vector<Index> _facets;
    std::size_t _outflow, _force, _heat;
    std::vector<Sample> _samples;
    Vec3 _direction; ///< of the thrust's jet; zero if there is none to report
    std::vector<ValueLabel> _labels;
};

} // namespace zonda
