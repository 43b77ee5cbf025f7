#include "core/fem/sampling.h"

#include <numbers>

namespace zonda {

CellPoint pointAt(const Mesh& mesh, CellType type, std::span<const Index> corners, const Vec3& reference) {
    const ShapeValues shape = shapeAt(type, reference);
    CellPoint point;
    point.shape = shape.value;
    std::array<Vec3, 3> tangent;
    for (std::size_t a = 0; a < corners.size(); ++a) {
        const Vec3& corner = mesh.points[corners[a]];
        point.position += shape.value[a] * corner;
        for (int axis = 0; axis < 3; ++axis)
            tangent[axis] += shape.derivative[a][axis] * (corner - mesh.points[corners[0]]);
    }

    // Unit vectors across the cell complete the frame, so that one formula serves every dimension.
    const int dimension = dimensionOf(type);
    if (dimension == 1) {
        tangent[1] = {0, 0, 1};
    }
    if (dimension < mesh.dimension) {
        const Vec3 across = cross(tangent[0], tangent[1]);
        point.normal = tangent[2] = across / norm(across);
    } else if (dimension == 2) {
        tangent[2] = {0, 0, 1};
    }
    const double jacobian = dot(cross(tangent[0], tangent[1]), tangent[2]);
    for (int axis = 0; axis < dimension; ++axis) {
        const Vec3 dual = cross(tangent[(axis + 1) % 3], tangent[(axis + 2) % 3]) / jacobian;
        for (std::size_t a = 0; a < corners.size(); ++a)
            point.gradient[a] += shape.derivative[a][axis] * dual;
    }
    point.weight = jacobian * (mesh.axisymmetric ? 2 * std::numbers::pi * point.position[1] : 1);
    return point;
}

IntegrationPoints integrationPoints(const Mesh& mesh, CellType type, std::span<const Index> corners) {
    const QuadratureRule rule = quadrature(type);
    IntegrationPoints result;
    result.count = rule.count;
    for (int q = 0; q < rule.count; ++q) {
        result.points[q] = pointAt(mesh, type, corners, rule.points[q]);
        result.points[q].weight *= rule.weight;
    }
    return result;
}

Vec3 normalOf(const Mesh& mesh, const Facet& facet) {
    return pointAt(mesh, facet.type, facet.corners(), referenceCentre(facet.type)).normal;
}

double heightBehind(const Mesh& mesh, const Facet& facet) {
    const CellPoint centre = pointAt(mesh, facet.type, facet.corners(), referenceCentre(facet.type));
    const std::span<const Index> corners = mesh.blocks[facet.block].cell(facet.cell);
    double sum = 0;
    for (const Index corner : corners)
        sum += dot(centre.position - mesh.points[corner], centre.normal);
    return sum / static_cast<double>(corners.size() - facet.corners().size());
}

} // namespace zonda
