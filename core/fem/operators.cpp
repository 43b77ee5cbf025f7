#include "core/fem/operators.h"

#include "core/fem/assembly.h"

namespace zonda {
namespace {

std::vector<double> shapeIntegrals(const Space& space, bool overRadius) {
    std::vector<double> result(space.nodeCount(), 0.0);
    assemble<Work::Once>(space, space.allCells(), [&]<class Batch>(const Batch& batch) {
        typename Batch::Scalars local{};
        batch.forEachPoint([&](const auto& point) {
            for (int a = 0; a < Batch::corners; ++a)
                local[a] += point.shape[a] * (overRadius ? point.weight * point.inverseRadius : point.weight);
        });
        batch.scatter(local, result.data());
    });
    Communicator::updateShared(std::span(result), 1);
    return result;
}

} // namespace

std::vector<double> lumpedMass(const Space& space) {
    return shapeIntegrals(space, false);
}

std::vector<double> hoopWeights(const Space& space) {
    return space.mesh().axisymmetric ? shapeIntegrals(space, true) : std::vector<double>{};
}

SparseMatrix<ScalarEntry> laplacian(const Space& space) {
    SparseMatrix<ScalarEntry> matrix(space.pattern());
    assemble<Work::Once>(space, space.allCells(), [&]<class Batch>(const Batch& batch) {
        std::array<typename Batch::Scalars, Batch::corners> local{};
        batch.forEachPoint([&](const auto& point) {
            for (int a = 0; a < Batch::corners; ++a)
                for (int b = 0; b <= a; ++b)
                    local[a][b] += point.weight * Batch::dot(point.gradient[a], point.gradient[b]);
        });
        batch.scatter(matrix, [&](ScalarEntry& entry, int a, int b, int lane) {
            entry.value += local[std::max(a, b)][std::min(a, b)][lane];
        });
    });
    return matrix;
}

void weakGradient(const Space& space, std::span<const double> scalar, std::span<double> gradient) {
    fillZero(gradient);
    assemble(space, space.allCells(), [&]<class Batch>(const Batch& batch) {
        const auto values = batch.gatherScalars(scalar.data());
        typename Batch::Quartets local{};
        batch.forEachPoint([&](const auto& point) {
            const auto slope = point.gradientOf(values, 0);
            for (int i = 0; i < Batch::dimension; ++i)
                for (int a = 0; a < Batch::corners; ++a)
                    local[a][i] += point.shape[a] * (point.weight * slope[i]);
        });
        batch.scatter(local, gradient.data());
    });
    Communicator::updateShared(gradient, Space::nodeWidth);
}

} // namespace zonda
