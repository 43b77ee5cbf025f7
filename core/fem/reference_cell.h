#pragma once

#include "core/mesh/mesh.h"

// Linear shape functions and quadrature. Simplices span [0, 1] along each axis and the other cells [-1, 1]. A prism is
// a triangle times [-1, 1], and a pyramid is a hexahedron whose top has collapsed.

namespace zonda {

constexpr int maxCorners = 8;

constexpr bool isSimplex(CellType type) {
    return type == CellType::Triangle || type == CellType::Tetrahedron;
}

struct ShapeValues {
    std::array<double, maxCorners> value{};
    std::array<Vec3, maxCorners> derivative{}; ///< along the reference axes
};

/// The corner's reference coordinates in a line, quadrilateral or hexahedron.
constexpr Vec3 boxCorner(int corner) {
    return {(corner + 1) % 4 < 2 ? -1.0 : 1.0, corner % 4 < 2 ? -1.0 : 1.0, corner < 4 ? -1.0 : 1.0};
}

constexpr ShapeValues shapeAt(CellType type, const Vec3& reference) {
    ShapeValues shape;
    const int dimension = dimensionOf(type);
    if (isSimplex(type)) {
        shape.value[0] = 1;
        for (int axis = 0; axis < dimension; ++axis) {
            shape.value[0] -= reference[axis];
            shape.value[axis + 1] = reference[axis];
            shape.derivative[0][axis] = -1;
            shape.derivative[axis + 1][axis] = 1;
        }
    } else if (type == CellType::Prism) {
        const ShapeValues base = shapeAt(CellType::Triangle, reference);
        for (int a = 0; a < 6; ++a) {
            const double side = a < 3 ? -0.5 : 0.5;
            const double height = 0.5 + side * reference[2];
            const Vec3& slope = base.derivative[a % 3];
            shape.value[a] = base.value[a % 3] * height;
            shape.derivative[a] = {slope[0] * height, slope[1] * height, base.value[a % 3] * side};
        }
    } else {
        for (int a = 0; a < (type == CellType::Pyramid ? 4 : cornerCount(type)); ++a) {
            Vec3 factor{1, 1, 1};
            Vec3 slope;
            for (int axis = 0; axis < dimension; ++axis) {
                slope[axis] = boxCorner(a)[axis] / 2;
                factor[axis] = 0.5 + slope[axis] * reference[axis];
            }
            shape.value[a] = factor[0] * factor[1] * factor[2];
            shape.derivative[a] = {slope[0] * factor[1] * factor[2], factor[0] * slope[1] * factor[2],
                                   factor[0] * factor[1] * slope[2]};
        }
        if (type == CellType::Pyramid) {
            shape.value[4] = (1 + reference[2]) / 2;
            shape.derivative[4] = {0, 0, 0.5};
        }
    }
    return shape;
}

constexpr Vec3 referenceCentre(CellType type) {
    if (type == CellType::Tetrahedron)
        return {0.25, 0.25, 0.25};
    if (type == CellType::Triangle || type == CellType::Prism)
        return {1.0 / 3, 1.0 / 3, 0};
    return {0, 0, type == CellType::Pyramid ? -0.5 : 0};
}

/// Integrates products of two shape functions exactly on undistorted cells (on pyramids, nearly).
struct QuadratureRule {
    int count = 0;
    double weight = 0; ///< the same for every point
    std::array<Vec3, maxCorners> points{};
};

constexpr QuadratureRule quadrature(CellType type) {
    constexpr double gauss = 0.57735026918962576;
    constexpr std::array<Vec3, 3> triangle{Vec3{1.0 / 6, 1.0 / 6}, Vec3{2.0 / 3, 1.0 / 6}, Vec3{1.0 / 6, 2.0 / 3}};
    if (type == CellType::Tetrahedron) {
        constexpr double a = 0.58541019662496845;
        constexpr double b = 0.13819660112501052;
        return {4, 1.0 / 24, {Vec3{b, b, b}, Vec3{a, b, b}, Vec3{b, a, b}, Vec3{b, b, a}}};
    }
    if (type == CellType::Triangle)
        return {3, 1.0 / 6, {triangle[0], triangle[1], triangle[2]}};
    if (type == CellType::Prism) {
        QuadratureRule rule{6, 1.0 / 6};
        for (int q = 0; q < 6; ++q)
            rule.points[q] = {triangle[q % 3][0], triangle[q % 3][1], q < 3 ? -gauss : gauss};
        return rule;
    }
    QuadratureRule rule{1 << dimensionOf(type), 1};
    for (int q = 0; q < rule.count; ++q)
        for (int axis = 0; axis < dimensionOf(type); ++axis)
            rule.points[q][axis] = gauss * boxCorner(q)[axis];
    return rule;
}

} // namespace zonda
