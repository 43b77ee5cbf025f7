#pragma once

#include "core/physics/radiation/clusters.h"

namespace zonda {

class Progress;

constexpr double stefanBoltzmann = 5.670374419e-8;

/// The exchange areas AᵢFᵢⱼ of clusters, row by row. The matrix is symmetric and its rows sum to the areas, so that
/// radiation is neither made nor lost.
std::vector<double> exchangeAreas(const Mesh& mesh, const std::vector<BoundaryFacet>& facets, const Clusters& clusters,
                                  Progress& progress);

/// Radiation between grey, diffuse walls: J = e + ρ H, where H = F J falls on each cluster and it emits e.
class Enclosure {
public:
    /// `reflectances` has an entry for each cluster.
    Enclosure(std::vector<double> exchange, const Clusters& clusters, const std::vector<double>& reflectances);
    ~Enclosure();
    Enclosure(const Enclosure&) = delete;
    Enclosure& operator=(const Enclosure&) = delete;

    /// H, per area, from the power that each cluster emits.
    std::vector<double> irradiation(const std::vector<double>& emitted) const;

private:
    struct Factors;
    std::unique_ptr<Factors> _factors;
};

} // namespace zonda
