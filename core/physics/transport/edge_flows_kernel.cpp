#include "core/fem/assembly.h"
#include "core/physics/transport/conserved_flows.h"

namespace zonda {

void addEdgeFlows(const Space& space, const Zones* zones, const std::vector<double>& velocity, double factor,
                  SparseMatrix<ScalarEntry>& flows) {
    assemble<Work::Once>(space, space.allCells(), [&]<class Batch>(const Batch& batch) {
        auto velocities = batch.gather(velocity.data());
        for (int k = 0; zones && zones->turn() && k < Batch::corners * Batch::width; ++k) {
            const int a = k / Batch::width, lane = k % Batch::width;
            const auto& at = batch.positions()[a];
            const Vec3 frame =
                zones->ofRegion(batch.region(lane)).frameVelocity({at[0][lane], at[1][lane], at[2][lane]});
            for (int i = 0; i < 3; ++i)
                velocities[a][i][lane] -= frame[i];
        }
        std::array<typename Batch::Scalars, Batch::corners> local{};
        batch.forEachPoint([&](const auto& point) {
            const auto v = point.vectorOf(velocities);
            for (int b = 0; b < Batch::corners; ++b) {
                const auto along = factor * point.weight * Batch::dot(v, point.gradient[b]);
                for (int a = 0; a < Batch::corners; ++a)
                    local[a][b] += point.shape[a] * along;
            }
        });
        batch.scatter(flows, [&](ScalarEntry& entry, int a, int b, int lane) {
            entry.value += local[a][b][lane] - local[b][a][lane];
        });
    });
}

} // namespace zonda
