#pragma once

#include "core/linear/lanes.h"
#include "core/physics/compressible/gas_state.h"

// The flux along an edge is Galerkin's, the mean of its ends', plus the streamline-upwind Petrov-Galerkin term
// -τ A R with τ = h |A|⁻¹ / 2. The residual R at the edge's middle takes its time derivative and its derivatives across
// the edge from the upwind node, so that wave by wave the term is -|λ| (α - φ) / 2: α is the wave's jump along the
// edge, and φ the jump that the node's gradient foretells. Shocks are captured by limiting φ, as in Harten and Yee's
// scheme, and near strong ones by blending toward the HLL flux. All is differentiable, so that Newton's method
// converges.
//
// `Real` is a number, or lanes of them.

namespace zonda {

inline double squareRoot(double x) {
    return std::sqrt(x);
}

template <class Real>
struct Triple {
    Real x{}, y{}, z{};

    friend Triple operator+(const Triple& a, const Triple& b) { return {a.x + b.x, a.y + b.y, a.z + b.z}; }
    friend Triple operator-(const Triple& a, const Triple& b) { return {a.x - b.x, a.y - b.y, a.z - b.z}; }
    friend Triple operator*(const Real& s, const Triple& a) { return {s * a.x, s * a.y, s * a.z}; }
    friend Real dot(const Triple& a, const Triple& b) { return a.x * b.x + a.y * b.y + a.z * b.z; }
};

inline Triple<double> tripleOf(const Vec3& vector) {
    return {vector[0], vector[1], vector[2]};
}

/// Density, velocity and pressure, or a change of them; or the three fluxes.
template <class Real>
struct Five {
    Real first{};
    Triple<Real> middle;
    Real last{};
};

/// The gas at a node, with what each of its edges would otherwise work out again.
template <class Real>
struct NodeGas {
    Real density{};
    Triple<Real> velocity;
    Real pressure{}, rootDensity{}, sound{};
    Real shock{}; ///< from 0 where the flow is smooth to 1 in a strong shock
};

inline NodeGas<double> nodeGas(const Gas& gas, const Primitive& w, double shock = 0) {
    return {w.density, tripleOf(w.velocity), w.pressure, std::sqrt(w.density), gas.sound(w), shock};
}

inline Primitive primitiveOf(const NodeGas<double>& node) {
    return {node.density, {node.velocity.x, node.velocity.y, node.velocity.z}, node.pressure};
}

/// An edge, or a piece of the boundary.
template <class Real>
struct FluxSurface {
    Triple<Real> normal;
    Real sweep{};     ///< the speed of the mesh along the normal
    Real stoutness{}; ///< see Stretch
};

/// Roe's mean of two states, and the speeds of its waves relative to the mesh: sound forward, sound backward, and
/// what the gas carries.
template <class Real>
struct RoeMean {
    Real density, sound, enthalpy, across;
    std::array<Real, 3> shock; ///< a boundary layer under a shock keeps its shear and its heat to itself
    Triple<Real> velocity;
    std::array<Real, 3> speeds, rounded; ///< the latter are their sizes, rounded off near zero

    RoeMean(double gamma, const NodeGas<Real>& a, const NodeGas<Real>& b, const FluxSurface<Real>& crossing)
        : density(a.rootDensity * b.rootDensity) {
        const auto& [normal, sweep, stoutness] = crossing;
        const Real either = a.shock + b.shock - a.shock * b.shock;
        shock = {either, either, stoutness * either};
        const Real ofB = b.rootDensity / (a.rootDensity + b.rootDensity), ofA = 1 - ofB;
        const Triple<Real> jump = b.velocity - a.velocity;
        const Real square =
            ofA * a.sound * a.sound + ofB * b.sound * b.sound + (gamma - 1) / 2 * ofA * ofB * dot(jump, jump);
        velocity = a.velocity + ofB * jump;
        sound = squareRoot(square);
        enthalpy = square * (1 / (gamma - 1)) + 0.5 * dot(velocity, velocity);
        across = dot(velocity, normal);
        speeds = {across - sweep + sound, across - sweep - sound, across - sweep};
        // The rounding of the sound waves rules out expansion shocks; that of the others is kept from boundary layers.
        const Real spread = dot(jump, normal), sonic = 0.02 * square + spread * spread;
        unrolled<3>([&](int k) { rounded[k] = squareRoot(speeds[k] * speeds[k] + (k < 2 ? sonic : 4e-4 * square)); });
    }

    /// |λ| of a wave. Near a shock that of the carried waves tends to Harten, Lax and van Leer's, which rules out
    /// carbuncles.
    Real damping(int wave) const {
        return wave < 2 ? rounded[wave] : rounded[2] + shock[2] * (0.5 * (rounded[0] + rounded[1]) - rounded[2]);
    }
};

/// How φ is taken.
struct Limiting {
    double sharpness = 1; ///< 0 for first order
    double tolerance = 0; ///< jumps of density under this share of it pass as smooth
};

/// Through a unit of area. `beyondA` and `beyondB` are the jumps over the edge's length on either side of it.
template <class Real>
Five<Real> upwindFlux(double gamma, const NodeGas<Real>& a, const NodeGas<Real>& b, const Five<Real>& beyondA,
                      const Five<Real>& beyondB, const FluxSurface<Real>& crossing, const Limiting& limiting) {
    const RoeMean<Real> mean(gamma, a, b, crossing);
    const Triple<Real>& normal = crossing.normal;
    const Real& sweep = crossing.sweep;
    const Real slowness = 1 / mean.sound, perSpeed = mean.density * slowness, perPressure = slowness * slowness;
    struct Waves {
        std::array<Real, 3> scalar; // as jumps of density
        Triple<Real> shear;
    };
    const auto wavesOf = [&](const Five<Real>& jump) {
        const Real across = dot(jump.middle, normal), acoustic = perPressure * jump.last;
        return Waves{
            {0.5 * (acoustic + perSpeed * across), 0.5 * (acoustic - perSpeed * across), jump.first - acoustic},
            perSpeed * (jump.middle - across * normal)};
    };
    const Waves own = wavesOf({b.density - a.density, b.velocity - a.velocity, b.pressure - a.pressure});
    const Waves ofA = wavesOf(beyondA), ofB = wavesOf(beyondB);
    const Real small = limiting.tolerance * limiting.tolerance * mean.density * mean.density;

    // Van Albada's mean of the jumps α and β is α + (β - α) (α² + ε) / (α² + β² + 2 ε).
    std::array<Real, 3> strength;
    Real leaning{}, kept{};
    unrolled<3>([&](int k) {
        leaning = 0.5 + 0.5 * mean.speeds[k] / mean.rounded[k];
        kept = limiting.sharpness * (1 - mean.shock[k]);
        const Real here = own.scalar[k], upwind = ofB.scalar[k] + leaning * (ofA.scalar[k] - ofB.scalar[k]);
        const Real square = here * here + small;
        strength[k] =
            mean.damping(k) * (here - kept * (here + (upwind - here) * square / (square + upwind * upwind + small)));
    });
    const Triple<Real> upwind = ofB.shear + leaning * (ofA.shear - ofB.shear);
    const Real square = dot(own.shear, own.shear) + small;
    const Triple<Real> shear =
        mean.damping(2) * mean.sound *
        (own.shear - kept * (own.shear + square / (square + dot(upwind, upwind) + small) * (upwind - own.shear)));

    const Real sounds = strength[0] + strength[1], push = mean.sound * (strength[0] - strength[1]);
    const Real massA = a.density * (dot(a.velocity, normal) - sweep),
               massB = b.density * (dot(b.velocity, normal) - sweep);
    const auto enthalpyOf = [&](const NodeGas<Real>& end) {
        return end.sound * end.sound * (1 / (gamma - 1)) + 0.5 * dot(end.velocity, end.velocity);
    };
    const Real pressures = a.pressure + b.pressure, half = Real{} + 0.5;
    return {0.5 * (massA + massB - sounds - strength[2]),
            half * (massA * a.velocity + massB * b.velocity + (pressures - push) * normal -
                    (sounds + strength[2]) * mean.velocity - shear),
            0.5 * (massA * enthalpyOf(a) + massB * enthalpyOf(b) + pressures * sweep - sounds * mean.enthalpy -
                   push * mean.across - dot(mean.velocity, 0.5 * strength[2] * mean.velocity + shear))};
}

/// Rusanov's flux, under which density and pressure stay positive up to a Courant number of 1.
inline Conserved safeFlux(const Gas& gas, const Primitive& a, const Primitive& b, const Vec3& normal, double sweep) {
    const double fastest = std::max(std::abs(dot(a.velocity, normal) - sweep) + gas.sound(a),
                                    std::abs(dot(b.velocity, normal) - sweep) + gas.sound(b));
    return 0.5 *
           (gas.flux(a, normal, sweep) + gas.flux(b, normal, sweep) - fastest * (gas.conserved(b) - gas.conserved(a)));
}

/// From the sum of the squares of the relative jumps of pressure that a gradient does not explain.
inline double shockShare(double roughness) {
    constexpr double strong = 0.08;
    return roughness * roughness / (roughness * roughness + strong * strong);
}

} // namespace zonda
