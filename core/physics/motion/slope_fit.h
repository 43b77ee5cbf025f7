#pragma once

#include <array>
#include <vector>

namespace zonda {

/// Fits forces and moments to a body's angles by least squares. The angles' rates are fitted too, so that in a sweep
/// to and fro the lag of the flow does not pass for a slope.
class SlopeFit {
public:
    static constexpr int angles = 3, loads = 6;

    void add(double weight, const std::array<double, angles>& angle, const std::array<double, angles>& rate,
             const std::array<double, loads>& load);

    /// Of each load against each angle. Not a number while the motion so far cannot tell that angle from the others.
    std::array<std::array<double, angles>, loads> slopes() const;

    /// The sums of the normal equations.
    std::vector<double> sums = std::vector<double>(terms * (terms + loads));

private:
    static constexpr int terms = 1 + 2 * angles;
};

} // namespace zonda
