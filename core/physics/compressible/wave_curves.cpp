#include "core/physics/compressible/wave_curves.h"

namespace zonda {
namespace {

Primitive enteringState(const Gas& gas, const Primitive& inner, const GasConditions& outside, const Vec3& normal,
                        double sweep) {
    const auto atSpeed = [&](double speed) {
        const double cooling = 1 - speed * speed / (2 * gas.specificHeat() * outside.temperature);
        return gas.primitive(
            {outside.pressure * gas.isentropic(cooling), outside.temperature * cooling, (sweep - speed) * normal});
    };
    const auto excess = [&](double speed) {
        return atSpeed(speed).pressure - stoppingPressure(gas, inner, normal, sweep - speed);
    };
    const double sonic = gas.soundSpeed(2 * outside.temperature / (gas.gamma + 1));
    // The secant method, from the speed inside, kept within a bracket.
    double low = 0, high = sonic, before = sonic, excessBefore = excess(sonic);
    if (excessBefore >= 0)
        return atSpeed(sonic);
    double speed = std::clamp(sweep - dot(inner.velocity, normal), 0.0, 0.9 * sonic);
    for (int iteration = 0; iteration < 60; ++iteration) {
        const double here = excess(speed), next = speed - here * (speed - before) / (here - excessBefore);
        if (std::abs(next - speed) < 1e-11 * sonic)
            return atSpeed(next);
        (here > 0 ? low : high) = speed;
        before = speed;
        excessBefore = here;
        speed = next > low && next < high ? next : (low + high) / 2;
    }
    return atSpeed(speed);
}

} // namespace

double stoppingPressure(const Gas& gas, const Primitive& inner, const Vec3& normal, double across) {
    const double mach = (dot(inner.velocity, normal) - across) / gas.sound(inner), gamma = gas.gamma;
    // So near rest, a shock's curve is that of a rarefaction to rounding, and costs less.
    if (mach < -1e-5)
        return inner.pressure * gas.isentropic(std::pow(std::max(1e-3, 1 + (gamma - 1) / 2 * mach), 2));
    const double quarter = (gamma + 1) / 4 * mach;
    return inner.pressure * (1 + gamma * mach * (quarter + std::sqrt(1 + quarter * quarter)));
}

Primitive openingState(const Gas& gas, const Primitive& inner, const GasConditions& outside, const Vec3& normal,
                       double sweep) {
    const double gamma = gas.gamma, sound = gas.sound(inner), across = dot(inner.velocity, normal) - sweep;
    double ratio = outside.pressure / inner.pressure, compression = 0, gain = 0;
    if (ratio > 1) {
        const double shockMach = std::sqrt(((gamma + 1) * ratio + gamma - 1) / (2 * gamma));
        if (across >= shockMach * sound)
            return inner;
        compression = ((gamma + 1) * ratio + gamma - 1) / ((gamma - 1) * ratio + gamma + 1);
        gain = -sound * (ratio - 1) / (gamma * shockMach);
    } else {
        if (across >= sound)
            return inner;
        const double choked = (2 + (gamma - 1) * across / sound) / (gamma + 1);
        const double slowing = std::max(std::pow(ratio, (gamma - 1) / (2 * gamma)), choked);
        ratio = gas.isentropic(slowing * slowing);
        compression = ratio / (slowing * slowing);
        gain = 2 * sound * (1 - slowing) / (gamma - 1);
    }
    if (across + gain < 0)
        return enteringState(gas, inner, outside, normal, sweep);
    return {compression * inner.density, inner.velocity + gain * normal, ratio * inner.pressure};
}

} // namespace zonda
