#pragma once

#include "core/fem/reference_cell.h"
#include "core/linear/lanes.h"

namespace zonda {

/// Under the trapezoidal rule, whose points are the corners, a box couples its corners along its edges alone.
enum class Rule { Gauss, Trapezoid };

/// A linear field by its values at the points of a rule. They are the corners of a shrunken cell, so the derivative
/// along a reference axis is the difference of two of them, and they follow from the corners one axis at a time.
template <CellType Type, Rule Kind>
struct PointBasis {
    static constexpr int dimension = dimensionOf(Type);
    static constexpr int points = quadrature(Type).count;
    /// A pyramid has no gradient at its apex.
    static constexpr bool atCorners = Kind == Rule::Trapezoid && Type != CellType::Pyramid;
    /// The first axes span a triangle or tetrahedron, and each of the others a line.
    static constexpr int simplexAxes = isSimplex(Type) ? dimension : Type == CellType::Prism ? 2 : 0;

    /// The two points whose difference gives the derivative at a point, from low to high.
    static constexpr std::array<int, 2> ends(int point, int axis) {
        if (axis < simplexAxes) {
            const int first = point - point % (simplexAxes + 1);
            return {first, first + axis + 1};
        }
        if (Type == CellType::Prism)
            return {point % 3, point % 3 + 3};
        const int other = point ^ (axis == 0 ? 1 : axis == 1 ? 3 : 4);
        return boxCorner(point)[axis] < 0 ? std::array{point, other} : std::array{other, point};
    }

    /// How far they lie apart, as a share of the cell.
    static constexpr double shrinkage(int axis) {
        constexpr std::array<Vec3, maxCorners> at = quadrature(Type).points;
        const auto [low, high] = ends(0, axis);
        return atCorners ? 1 : (at[high][axis] - at[low][axis]) / (axis < simplexAxes ? 1 : 2);
    }

    /// A point's weight over the determinant of those differences of position.
    static constexpr double weightFactor() {
        double factor = quadrature(Type).weight;
        for (int axis = 0; axis < dimension; ++axis)
            factor /= shrinkage(axis) * (axis < simplexAxes ? 1 : 2);
        return factor;
    }

    /// From the corners to the points. Being symmetric, it also takes sums at the points back to the corners.
    template <class Real>
    static void blend(std::array<Real, points>& values) {
        if constexpr (!atCorners) {
            if constexpr (simplexAxes > 0)
                unrolled<points / (simplexAxes + 1)>([&](int layer) { blendSimplex(values, layer); });
            unrolled<(dimension - simplexAxes) * points>([&](int k) {
                constexpr double share = (1 - shrinkage(dimension - 1)) / 2;
                const auto [low, high] = ends(k % points, simplexAxes + k / points);
                if (low != k % points)
                    return;
                const Real rise = values[high] - values[low];
                values[low] += share * rise;
                values[high] -= share * rise;
            });
        }
    }

private:
    template <class Real>
    static void blendSimplex(std::array<Real, points>& values, int layer) {
        constexpr int count = simplexAxes + 1;
        constexpr double kept = shrinkage(0);
        Real sum{};
        unrolled<count>([&](int a) { sum += values[layer * count + a]; });
        sum = ((1 - kept) / count) * sum;
        unrolled<count>([&](int a) { values[layer * count + a] = sum + kept * values[layer * count + a]; });
    }
};

} // namespace zonda
