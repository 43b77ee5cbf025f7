#include "core/fem/assembly.h"
#include "core/physics/transport/upwind_flows.h"

namespace zonda {
namespace {

/// One velocity for the whole cell follows a curved wall as the cell's own edges do.
template <class Batch>
typename Batch::Vector meanVelocity(const Batch& batch, const Zones& zones, const double* flow) {
    const auto velocities = batch.gather(flow);
    typename Batch::Vector mean{}, centre{};
    for (int i = 0; i < Batch::dimension; ++i) {
        for (int a = 0; a < Batch::corners; ++a) {
            mean[i] += velocities[a][i] * (1.0 / Batch::corners);
            centre[i] += batch.position(a, i) * (1.0 / Batch::corners);
        }
    }
    for (int lane = 0; lane < Batch::width && zones.turn(); ++lane) {
        Vec3 position;
        for (int i = 0; i < Batch::dimension; ++i)
            position[i] = centre[i][lane];
        const Vec3 frame = zones.ofRegion(batch.region(lane)).frameVelocity(position);
        for (int i = 0; i < Batch::dimension; ++i)
            mean[i][lane] -= frame[i];
    }
    return mean;
}

} // namespace

void assembleUpwindFlows(const Space& space, const Zones& zones, const std::vector<double>& flow,
                         SparseMatrix<ScalarEntry>& rates) {
    fillZero(rates.entries);
    assemble(space, space.allCells(), [&]<class Batch>(const Batch& batch) {
        using Real = typename Batch::Real;
        const auto velocity = meanVelocity(batch, zones, flow.data());
        std::array<typename Batch::Scalars, Batch::corners> local{};
        batch.forEachCorner([&](const auto& point) {
            typename Batch::Scalars taken, given;
            Real total = Real{} + std::numeric_limits<double>::min();
            for (int a = 0; a < Batch::corners; ++a) {
                const Real rate = point.weight * Batch::dot(velocity, point.gradient[a]);
                taken[a] = rate > 0 ? rate : Real{};
                given[a] = taken[a] - rate;
                total += taken[a];
            }
            const Real inverse = 1 / total;
            for (int a = 0; a < Batch::corners; ++a)
                for (int b = 0; b < Batch::corners; ++b)
                    local[a][b] += (taken[a] * inverse) * given[b];
        });
        batch.scatter(rates, [&](ScalarEntry& entry, int a, int b, int lane) { entry.value += local[a][b][lane]; });
    });
}

} // namespace zonda
