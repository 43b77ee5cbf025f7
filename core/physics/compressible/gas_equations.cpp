#include "core/physics/compressible/gas_equations.h"

#include <numeric>

namespace zonda {

GasEquations::GasEquations(Commons& shared, const Setup& setup, const GasSetup& given)
    : commons(shared), gas{given.gas}, geometry(shared, viscous()), boundary(shared, geometry, given),
      nodes(nodeCount()), slopes(nodeCount()), diffusion(viscous() ? nodeCount() : 0),
      outflows(boundary.pieces().size()), _flow(setup.flow.value_or(FlowSetup())), _fluxes(geometry.edges.size()),
      _firstPiece(nodeCount() + 1) {
    for (const GasBoundary::Piece& piece : boundary.pieces())
        ++_firstPiece[piece.node + 1];
    std::partial_sum(_firstPiece.begin(), _firstPiece.end(), _firstPiece.begin());
    setTime(0);
}

void GasEquations::followMesh(const PathWeights& weights) {
    if (!geometry.follow(weights))
        return;
    boundary.followMesh();
    _time.reset();
}

void GasEquations::setTime(double time) {
    boundary.setTime(time);
    const std::optional<VaryingVector>& acceleration = _flow.acceleration;
    if ((!acceleration && norm(_flow.gravity) == 0) ||
        (_time && (*_time == time || !acceleration || !acceleration->variesInTime())))
        return;
    _bodyForce.resize(nodeCount());
    for (Index node = 0; node < nodeCount(); ++node)
        _bodyForce[node] =
            _flow.gravity + (acceleration ? (*acceleration)(commons.space.positions()[node], time) : Vec3());
    _time = time;
}

void GasEquations::makeSafe(Index node) {
    for (Index k = geometry.pattern->rowStart[node]; k < geometry.pattern->rowStart[node + 1]; ++k) {
        if (geometry.links[k].sign == 0)
            continue;
        const Index e = geometry.links[k].edge;
        const Edge& edge = geometry.edges[e];
        _fluxes[e] = edge.area * safeFlux(gas, primitiveOf(nodes[geometry.ends[e][0]]),
                                          primitiveOf(nodes[geometry.ends[e][1]]), edge.normal, edge.sweep);
    }
    for (Index p = _firstPiece[node]; p < _firstPiece[node + 1]; ++p)
        outflows[p] = boundary.flux(boundary.pieces()[p], primitiveOf(nodes[node]), true);
}

/// Developed flow passes an opening undisturbed if its stresses are those of the derivatives along the opening.
Conserved GasEquations::stressFlux(const GasBoundary::Piece& piece) const {
    Vec3 traction;
    double divergence = 0;
    for (int i = 0; i < 3; ++i) {
        const Vec3 gradient = slopes[piece.node].of(1 + i);
        const Vec3 along = gradient - dot(gradient, piece.normal) * piece.normal;
        traction += piece.normal[i] * along;
        divergence += along[i];
    }
    traction = -piece.area * diffusion[piece.node].viscosity * (traction - 2.0 / 3 * divergence * piece.normal);
    return {0, traction, dot(traction, primitiveOf(nodes[piece.node]).velocity)};
}

Conserved GasEquations::termsAt(Index node) const {
    const Primitive own = primitiveOf(nodes[node]);
    Conserved sum;
    for (Index k = geometry.pattern->rowStart[node]; k < geometry.pattern->rowStart[node + 1]; ++k) {
        const Edge& edge = geometry.edges[geometry.links[k].edge];
        const Conserved beyond = _fluxes[geometry.links[k].edge] - edge.area * gas.flux(own, edge.normal, edge.sweep);
        for (int c = 0; c < gasWidth && geometry.links[k].sign != 0; ++c)
            sum[c] += std::abs(beyond[c]);
    }
    return sum;
}

} // namespace zonda
