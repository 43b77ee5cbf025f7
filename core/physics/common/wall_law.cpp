#include "core/physics/common/wall_law.h"

#include <algorithm>
#include <cmath>

namespace zonda {
namespace {

constexpr double intercept = 5.2;
constexpr double grainsOfColebrook = 3.4;

struct WallProfile {
    double distance = 0; ///< Y
    double slope = 0;    ///< dY / du+
};

WallProfile spalding(double speed) {
    static const double factor = std::exp(-karman * intercept);
    const double x = karman * speed, tail = std::expm1(x) - x - x * x / 2;
    return {speed + factor * (tail - x * x * x / 6), 1 + factor * karman * tail};
}

} // namespace

WallFlow lawOfTheWall(double speed, double distance, double viscosity, double roughness) {
    const double reynolds = speed * distance / viscosity;
    if (!(reynolds > 1e-12))
        return {std::sqrt(speed * viscosity / distance), viscosity / distance, 1, 0,
                roughness / (karman * grainsOfColebrook)};

    // Newton's method on u+ y+ = Re, in logarithms, where it is nearly straight.
    const double grainReynolds = speed * roughness / (viscosity * grainsOfColebrook);
    double uPlus = std::min(std::sqrt(reynolds), std::log(20 + reynolds) / karman), exponent = 1;
    WallProfile here, below;
    for (int iteration = 0; iteration < 50; ++iteration) {
        const double loss = roughness > 0 ? std::log1p(grainReynolds / uPlus) / karman : 0;
        const double lossSlope = -grainReynolds / (karman * (uPlus + grainReynolds));
        here = spalding(uPlus + loss);
        below = roughness > 0 ? spalding(loss) : WallProfile{0, 1};
        const double yPlus = here.distance - below.distance;
        exponent = std::max(0.0, (uPlus * here.slope + lossSlope * (here.slope - below.slope)) / yPlus);
        const double step = std::log(reynolds / (uPlus * yPlus)) / (1 + exponent);
        uPlus *= std::exp(std::clamp(step, -1.0, 0.5));
        if (std::abs(step) < 1e-7)
            break;
    }
    const double friction = speed / uPlus;
    return {friction, friction / uPlus, 2 * exponent / (1 + exponent), viscosity * (here.slope - 1),
            viscosity * below.distance / friction};
}

double thermalResistance(double yPlus, double prandtl) {
    if (!(yPlus * prandtl > 0.1))
        return prandtl;
    const double blend = 0.01 * std::pow(prandtl * yPlus, 4) / (1 + 5 * std::pow(prandtl, 3) * yPlus);
    const double level = std::pow(3.85 * std::cbrt(prandtl) - 1.3, 2) + 2.12 * std::log(prandtl);
    return prandtl * std::exp(-blend) + (2.12 * std::log1p(yPlus) + level) * std::exp(-1 / blend) / yPlus;
}

} // namespace zonda
