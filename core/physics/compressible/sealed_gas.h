#pragma once

#include "core/physics/compressible/gas_equations.h"

namespace zonda {

/// The parts of the domain that have no opening. Their steady equations hold at any mass, and steps of pseudo-time
/// do not conserve it.
class SealedGas {
public:
    /// The equations must outlive this.
    explicit SealedGas(const GasEquations& equations);

    bool empty() const { return _parts.empty(); }
    std::vector<double> massesOf(const GasField& state) const;

    /// Scales density and pressure alike.
    void refill(GasField& state, const std::vector<double>& masses) const;

private:
    const Space& _space;
    std::vector<std::vector<Index>> _parts;
};

} // namespace zonda
