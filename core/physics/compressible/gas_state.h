#pragma once

#include "core/case/gas_setup.h"

#include <algorithm>
#include <vector>

namespace zonda {

constexpr int gasWidth = 5;

/// Density, momentum and total energy per volume; or their fluxes.
struct Conserved : std::array<double, gasWidth> {
    constexpr Conserved() : std::array<double, gasWidth>{} {}
    constexpr Conserved(double mass, const Vec3& momentum, double energy)
        : std::array<double, gasWidth>{mass, momentum[0], momentum[1], momentum[2], energy} {}

    double mass() const { return (*this)[0]; }
    Vec3 momentum() const { return {(*this)[1], (*this)[2], (*this)[3]}; }
    double energy() const { return (*this)[4]; }
};

inline Conserved operator+(const Conserved& a, const Conserved& b) {
    return {a.mass() + b.mass(), a.momentum() + b.momentum(), a.energy() + b.energy()};
}
inline Conserved operator-(const Conserved& a, const Conserved& b) {
    return {a.mass() - b.mass(), a.momentum() - b.momentum(), a.energy() - b.energy()};
}
inline Conserved operator*(double s, const Conserved& a) {
    return {s * a.mass(), s * a.momentum(), s * a.energy()};
}

/// One for each node.
using GasField = std::vector<Conserved>;

struct Primitive {
    double density = 0;
    Vec3 velocity;
    double pressure = 0;

    /// Also false for what is not a number.
    bool isPhysical() const { return density > 0 && pressure > 0 && density + pressure < HUGE_VAL; }
};

/// The relations between the states of an ideal gas.
struct Gas : IdealGas {
    Primitive primitive(const Conserved& state) const {
        const Vec3 velocity = (1 / state.mass()) * state.momentum();
        return {state.mass(), velocity, (gamma - 1) * (state.energy() - dot(velocity, state.momentum()) / 2)};
    }
    Primitive primitive(const GasConditions& given) const {
        return {given.pressure / (gasConstant * given.temperature), given.velocity, given.pressure};
    }
    Conserved conserved(const Primitive& w) const {
        return {w.density, w.density * w.velocity,
                w.pressure / (gamma - 1) + w.density * dot(w.velocity, w.velocity) / 2};
    }

    double temperature(const Primitive& w) const { return w.pressure / (gasConstant * w.density); }
    double sound(const Primitive& w) const { return std::sqrt(gamma * w.pressure / w.density); }
    double totalTemperature(const Primitive& w) const {
        return temperature(w) + dot(w.velocity, w.velocity) / (2 * specificHeat());
    }

    /// Through a unit of area that moves along its normal at the speed `sweep`.
    Conserved flux(const Primitive& w, const Vec3& normal, double sweep) const {
        const double across = dot(w.velocity, normal);
        return (across - sweep) * conserved(w) + Conserved(0, w.pressure * normal, w.pressure * across);
    }

    /// ∂p/∂U
    Conserved pressureSlope(const Vec3& velocity) const {
        return (gamma - 1) * Conserved(dot(velocity, velocity) / 2, -1 * velocity, 1);
    }
};

} // namespace zonda
