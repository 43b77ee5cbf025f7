#pragma once

// Spalding's law of the wall, which holds from the viscous sublayer to the logarithmic layer:
//
//   y+ = Y(u+) = u+ + exp(-κB) [exp(κu+) - 1 - κu+ - (κu+)²/2 - (κu+)³/6]
//
// A rough wall cuts off the lowest part of that profile (Rotta, 1962), so that y+ = Y(u+ + Δ) - Y(Δ). The loss of
// velocity Δ = ln(1 + ks+ / 3.4) / κ is that of Colebrook's formula.

namespace zonda {

constexpr double karman = 0.41;

/// The flow at a point near a wall.
struct WallFlow {
    double frictionVelocity = 0;
    double resistance = 0;    ///< the shear stress over density and speed
    double stiffening = 1;    ///< d ln(stress) / d ln(speed)
    double eddyViscosity = 0; ///< that the profile has at the point
    double origin = 0;        ///< how far roughness puts the profile's origin under the wall
};

/// `viscosity` is kinematic.
WallFlow lawOfTheWall(double speed, double distance, double viscosity, double roughness);

constexpr double turbulentPrandtl = 0.85;

/// T+ / y+ by Kader's (1981) profile, which holds at any y+: how a film of this thickness resists heat, over the
/// resistance of still fluid, times the Prandtl number.
double thermalResistance(double yPlus, double prandtl);

} // namespace zonda
