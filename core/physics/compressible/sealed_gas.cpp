#include "core/physics/compressible/sealed_gas.h"

#include "core/base/joined_sets.h"

namespace zonda {

SealedGas::SealedGas(const GasEquations& equations) : _space(equations.commons.space) {
    JoinedSets parts(equations.nodeCount());
    for (const auto& [from, to] : equations.geometry.ends)
        parts.join(from, to);
    std::vector<bool> open(equations.nodeCount());
    for (const GasBoundary::Piece& piece : equations.boundary.pieces())
        if (!piece.isWall())
            open[parts.find(piece.node)] = true;
    _parts = parts.sets();
    std::erase_if(_parts, [&](const std::vector<Index>& part) { return open[part.front()]; });
}

std::vector<double> SealedGas::massesOf(const GasField& state) const {
    std::vector<double> masses;
    masses.reserve(_parts.size());
    for (const std::vector<Index>& part : _parts)
        masses.push_back(
            globalSum(part.size(), [&](Index k) { return _space.volumes()[part[k]] * state[part[k]].mass(); }));
    return masses;
}

void SealedGas::refill(GasField& state, const std::vector<double>& masses) const {
    const std::vector<double> present = massesOf(state);
    for (std::size_t p = 0; p < std::min(_parts.size(), masses.size()); ++p)
        parallelFor(_parts[p].size(),
                    [&](Index k) { state[_parts[p][k]] = masses[p] / present[p] * state[_parts[p][k]]; });
}

} // namespace zonda
