#include "core/physics/structure/wetted_surface.h"

#include "core/fem/locator.h"
#include "core/fem/sampling.h"

#include <Eigen/LU>

namespace zonda {
namespace {

struct Row {
    std::map<Index, double> weights;
    double area = 0;
};

/// The dual function of corner a has ∫ ψₐ N_b = δₐ_b ∫ Nₐ.
void addFacet(const QuadraticSpace& solids, const Locator& locate, const Mesh& fluid, const Facet& facet,
              std::map<Index, Row>& rows) {
    const int count = cornerCount(facet.type);
    std::vector<CellPoint> points;
    Eigen::MatrixXd mass = Eigen::MatrixXd::Zero(count, count);
    const auto shapesAt = [&](const CellPoint& point) {
        return Eigen::Map<const Eigen::VectorXd>(point.shape.data(), count);
    };
    for (const auto& [reference, weight] : fineQuadrature(facet.type)) {
        CellPoint& point = points.emplace_back(pointAt(fluid, facet.type, facet.corners(), reference));
        point.weight *= weight;
        mass += point.weight * shapesAt(point) * shapesAt(point).transpose();
    }
    const Eigen::VectorXd areas = mass.rowwise().sum();
    const Eigen::MatrixXd duals = areas.asDiagonal() * mass.inverse();
    for (const CellPoint& point : points) {
        const Eigen::VectorXd shares = point.weight * duals * shapesAt(point);
        for (const auto& [node, weight] : solids.weightsAt(locate(point.position)))
            for (int a = 0; a < count; ++a)
                rows[facet.points[a]].weights[node] += shares[a] * weight;
    }
    for (int a = 0; a < count; ++a)
        rows[facet.points[a]].area += areas[a];
}

} // namespace

WettedSurface::WettedSurface(const QuadraticSpace& solids, const Mesh& fluid) : _dimension(solids.mesh().dimension) {
    std::vector<bool> ofSolids(solids.mesh().patches.size());
    std::vector<Locator::Item> surface;
    for (const Facet& facet : solids.mesh().facets) {
        ofSolids[facet.patch] = true;
        surface.push_back({facet.type, facet.corners()});
    }
    const Locator locate(solids.mesh(), surface);
    std::map<Index, Row> rows;
    for (const Facet& facet : fluid.facets)
        if (ofSolids[facet.patch])
            addFacet(solids, locate, fluid, facet, rows);
    // A point on the rim must stay exactly where its support or its plane of symmetry holds it.
    for (const Facet& facet : fluid.facets) {
        for (const Index point : facet.corners()) {
            if (ofSolids[facet.patch] || !rows.contains(point))
                continue;
            const auto weights = solids.weightsAt(locate(fluid.points[point]));
            rows[point] = {{weights.begin(), weights.end()}, 1};
        }
    }
    for (const auto& [point, row] : rows) {
        _points.push_back(point);
        _weights.emplace_back();
        for (const auto& [node, weight] : row.weights)
            if (std::abs(weight) > 1e-12 * row.area)
                _weights.back().emplace_back(node, weight / row.area);
    }
}

std::vector<Vec3> WettedSurface::atFluid(std::span<const double> ofSolids) const {
    std::vector<Vec3> values(_points.size());
    parallelFor(values.size(), [&](Index k) {
        for (const auto& [node, weight] : _weights[k])
            for (int i = 0; i < _dimension; ++i)
                values[k][i] += weight * ofSolids[_dimension * node + i];
    });
    return values;
}

void WettedSurface::setLoads(std::span<const Vec3> forces, std::span<double> loads) const {
    fillZero(loads);
    for (std::size_t k = 0; k < forces.size(); ++k)
        for (const auto& [node, weight] : _weights[k])
            for (int i = 0; i < _dimension; ++i)
                loads[_dimension * node + i] += weight * forces[k][i];
}

} // namespace zonda
