#include "core/physics/radiation/enclosure.h"

#include "core/base/progress.h"
#include "core/base/text.h"
#include "core/physics/radiation/ray_scene.h"

#include <Eigen/LU>

namespace zonda {
namespace {

using Eigen::MatrixXd;
using Eigen::VectorXd;

constexpr double raysInAll = 8e6;

/// Column i counts the rays of cluster i.
MatrixXd countHits(const RayScene& scene, Index count, Progress& progress) {
    constexpr Index batch = 256;
    const int rays = std::clamp(static_cast<int>(raysInAll / count), 4096, 16384);
    MatrixXd hits = MatrixXd::Zero(count, count);
    for (Index first = 0; first < count; first += batch) {
        progress.report(Text::tr("Finding the view factors"), 1.0 * first / count);
        progress.throwIfCancelled();
        forEachPart(std::min(batch, count - first), [&](int part) {
            scene.shoot(first + part, rays, {hits.col(first + part).data(), static_cast<std::size_t>(count)});
        });
    }
    return hits;
}

/// Scales rows and columns alike until they sum to the areas. What is then left, a cluster sees of itself.
void close(Eigen::Ref<MatrixXd> exchange, const VectorXd& areas) {
    constexpr int rounds = 40;
    VectorXd scales = VectorXd::Ones(areas.size());
    for (int round = 0; round < rounds; ++round) {
        const VectorXd sums = scales.cwiseProduct(exchange * scales);
        scales.array() *= (sums.array() > 0).select((areas.array() / sums.array()).sqrt(), 1);
    }
    exchange = scales.asDiagonal() * exchange * scales.asDiagonal();
    const VectorXd sums = exchange.colwise().sum();
    exchange.diagonal() += areas - sums;
}

} // namespace

std::vector<double> exchangeAreas(const Mesh& mesh, const std::vector<BoundaryFacet>& facets, const Clusters& clusters,
                                  Progress& progress) {
    const auto count = static_cast<Index>(clusters.areas.size());
    std::vector<double> entries(clusters.areas.size() * count);
    if (count == 0)
        return entries;
    const VectorXd areas = Eigen::Map<const VectorXd>(clusters.areas.data(), count);
    const MatrixXd hits = countHits(RayScene(mesh, facets, clusters), count, progress);
    // The rays of both clusters count, each by how densely they lie: a small body knows best what it sees.
    const VectorXd densities = hits.colwise().sum().transpose().cwiseMax(1).cwiseQuotient(areas);
    Eigen::Map<MatrixXd> exchange(entries.data(), count, count);
    for (Index j = 0; j < count; ++j)
        for (Index i = 0; i < count; ++i)
            exchange(i, j) = (hits(i, j) + hits(j, i)) / (densities[i] + densities[j]);
    close(exchange, areas);
    return entries;
}

/// (A - ρ S) J = A e, and A H = S J.
struct Enclosure::Factors {
    std::vector<double> exchange;
    VectorXd areas;
    Eigen::PartialPivLU<MatrixXd> radiosity;

    Eigen::Map<const MatrixXd> matrix() const { return {exchange.data(), areas.size(), areas.size()}; }
};

Enclosure::Enclosure(std::vector<double> exchange, const Clusters& clusters, const std::vector<double>& reflectances)
    : _factors(std::make_unique<Factors>()) {
    // Between perfect reflectors any radiation could go round for ever.
    constexpr double mostReflectance = 1 - 1e-9;
    const auto count = std::ssize(clusters.areas);
    _factors->exchange = std::move(exchange);
    _factors->areas = Eigen::Map<const VectorXd>(clusters.areas.data(), count);
    const VectorXd reflected = Eigen::Map<const VectorXd>(reflectances.data(), count).cwiseMin(mostReflectance);
    MatrixXd system = (-reflected).asDiagonal() * _factors->matrix();
    system.diagonal() += _factors->areas;
    if (count > 0)
        _factors->radiosity.compute(system);
}

Enclosure::~Enclosure() = default;

std::vector<double> Enclosure::irradiation(const std::vector<double>& emitted) const {
    std::vector<double> result(emitted.size());
    if (emitted.empty())
        return result;
    const VectorXd leaving = _factors->radiosity.solve(Eigen::Map<const VectorXd>(emitted.data(), std::ssize(emitted)));
    const auto count = static_cast<Index>(emitted.size());
    const int parts = partsFor(count, 256);
    forEachPart(parts, [&](int part) {
        const Range range = partOf(count, part, parts);
        for (Index i = range.begin; i < range.end; ++i)
            result[i] = _factors->matrix().col(i).dot(leaving) / _factors->areas[i];
    });
    return result;
}

} // namespace zonda
