#include "core/physics/compressible/gas_equations.h"

namespace zonda {
namespace {

using Block = GasEquations::Block;

void addOuter(Block& block, const Conserved& column, const Conserved& row) {
    unrolled<gasWidth>([&](int j) { block[j] = block[j] + row[j] * column; });
}

void addDiagonal(Block& block, double value) {
    unrolled<gasWidth>([&](int j) { block[j][j] += value; });
}

/// ∂(F·a - s U)/∂U, for an area vector a that sweeps the volume s per time.
void addFluxSlope(Block& block, const Gas& gas, const Primitive& w, const Vec3& area, double swept) {
    const double across = dot(w.velocity, area);
    const double enthalpy = gas.gamma / (gas.gamma - 1) * w.pressure / w.density + dot(w.velocity, w.velocity) / 2;
    addDiagonal(block, across - swept);
    addOuter(block, {1, w.velocity, enthalpy}, {-across, area, 0});
    addOuter(block, {0, area, across}, gas.pressureSlope(w.velocity));
}

/// |A| times half the area, for the normal that points away from `own`.
Block upwinding(const Gas& gas, const NodeGas<double>& own, const NodeGas<double>& other, const Vec3& normal,
                double sweep, double stoutness, double area) {
    const RoeMean<double> mean(gas.gamma, own, other, {tripleOf(normal), sweep, stoutness});
    const Vec3 velocity(mean.velocity.x, mean.velocity.y, mean.velocity.z);
    const double carried = mean.damping(2), slowness = 1 / mean.sound;
    const double even = area / 2 * ((mean.damping(0) + mean.damping(1)) / 2 - carried);
    const double odd = area / 2 * (mean.damping(0) - mean.damping(1)) / 2 * slowness;
    const Conserved pressure = gas.pressureSlope(velocity), across(-mean.across, normal, 0);
    Block block{};
    addDiagonal(block, area / 2 * carried);
    addOuter(block, {1, velocity, mean.enthalpy}, even * slowness * slowness * pressure + odd * across);
    addOuter(block, {0, normal, mean.across}, odd * pressure + even * across);
    return block;
}

/// Of the stress and the conduction across an edge by the state at one end. `links` are the viscosity and the
/// conductivity, times the area over the gap.
void addDiffusionSlope(Block& block, const Gas& gas, const Primitive& w, const Vec3& middle, const Vec3& normal,
                       std::array<double, 2> links) {
    const double viscous = links[0] / w.density;
    unrolled<3>([&](int i) {
        Vec3 stress = viscous * normal[i] / 3 * normal;
        stress[i] += viscous;
        const Conserved column(0, stress, dot(stress, middle));
        block[1 + i] = block[1 + i] + column;
        block[0] = block[0] - w.velocity[i] * column;
    });
    const Conserved warming = gas.pressureSlope(w.velocity) - Conserved(w.pressure / w.density, {}, 0);
    const double conductive = links[1] / (gas.gasConstant * w.density);
    unrolled<gasWidth>([&](int j) { block[j][4] += conductive * warming[j]; });
}

} // namespace

void GasEquations::differentiate(Index node, std::span<Block> row) const {
    const Pattern& pattern = *geometry.pattern;
    const Primitive own = primitiveOf(nodes[node]);
    const Index begin = pattern.rowStart[node];
    Block diagonal{};
    Vec3 allAreas;
    double allSwept = 0;
    vectorised([&](auto) {
        for (Index k = begin; k < pattern.rowStart[node + 1]; ++k) {
            const Index j = pattern.columns[k];
            if (j == node)
                continue;
            const Edge& edge = geometry.edges[geometry.links[k].edge];
            const Vec3 normal = geometry.links[k].sign * edge.normal;
            const double sweep = geometry.links[k].sign * edge.sweep;
            const Primitive other = primitiveOf(nodes[j]);
            Block block = upwinding(gas, nodes[node], nodes[j], normal, sweep,
                                    geometry.stretches[geometry.links[k].edge].stoutness, edge.area);
            unrolled<gasWidth>([&](int c) {
                diagonal[c] = diagonal[c] + block[c];
                block[c] = -1 * block[c];
            });
            addFluxSlope(block, gas, other, edge.area / 2 * normal, edge.area / 2 * sweep);
            allAreas += edge.area / 2 * normal;
            allSwept += edge.area / 2 * sweep;
            if (viscous()) {
                const double link = edge.area * inverseGap(tripleOf(normal), tripleOf(edge.offset)) / 2;
                const double viscosity = link * (diffusion[node].viscosity + diffusion[j].viscosity);
                const double conductivity = link * (diffusion[node].conductivity + diffusion[j].conductivity);
                const Vec3 middle = 0.5 * (own.velocity + other.velocity);
                addDiffusionSlope(diagonal, gas, own, middle, normal, {viscosity, conductivity});
                addDiffusionSlope(block, gas, other, middle, normal, {-viscosity, -conductivity});
            }
            row[k - begin] = block;
        }
    });
    addFluxSlope(diagonal, gas, own, allAreas, allSwept);

    const Conserved state = gas.conserved(own);
    for (Index p = _firstPiece[node]; p < _firstPiece[node + 1]; ++p) {
        const GasBoundary::Piece& piece = boundary.pieces()[p];
        const Conserved base = boundary.flux(piece, own);
        for (int c = 0; c < gasWidth; ++c) {
            const double nudge = 1e-7 * (c == 0   ? own.density
                                         : c == 4 ? own.pressure
                                                  : own.density * nodes[node].sound);
            Conserved nudged = state;
            nudged[c] += nudge;
            diagonal[c] = diagonal[c] + 1 / nudge * (boundary.flux(piece, gas.primitive(nudged)) - base);
        }
    }
    if (!geometry.hoops.empty()) {
        addOuter(diagonal, {0, {0, -geometry.hoops[node], 0}, 0}, gas.pressureSlope(own.velocity));
        for (int c = 2; c < 4 && viscous() && diffusion[node].radius > 0; ++c)
            diagonal[c][c] += geometry.hoops[node] * diffusion[node].viscosity / (diffusion[node].radius * own.density);
    }
    row[pattern.find(node, node) - begin] = diagonal;
}

} // namespace zonda
