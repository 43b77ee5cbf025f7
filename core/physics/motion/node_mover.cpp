#include "core/physics/motion/node_mover.h"

#include "core/base/progress.h"
#include "core/fem/assembly.h"

#include <Eigen/Eigenvalues>

namespace zonda {
namespace {

/// The nodes of a plane slide in it, and those of a cylinder along it, if it is one of symmetry or a moving wall meets
/// it. All other faces hold their nodes.
VectorConstraints slidingOf(const Space& space, const std::vector<BoundaryFacet>& facets,
                            const std::vector<bool>& driven) {
    const Mesh& mesh = space.mesh();
    std::vector<Eigen::Matrix3d> spreads(mesh.patches.size(), Eigen::Matrix3d::Zero());
    std::vector<bool> slides(mesh.patches.size());
    for (std::size_t f = 0; f < facets.size(); ++f) {
        const Index patch = mesh.facets[f].patch;
        const Eigen::Vector3d normal(facets[f].normal.data());
        spreads[patch] += normal * normal.transpose();
        slides[patch] = slides[patch] || facets[f].role == FacetRole::Slip || facets[f].role >= FacetRole::Axis ||
                        std::ranges::any_of(std::span(facets[f].nodes).first(facets[f].count),
                                            [&](Index node) { return driven[node]; });
    }
    std::vector<std::vector<Vec3>> held(mesh.patches.size());
    for (std::size_t patch = 0; patch < held.size(); ++patch) {
        const Eigen::SelfAdjointEigenSolver<Eigen::Matrix3d> axes(spreads[patch]);
        // The facets of a cylinder tilt a little toward its axis.
        const double least =
            (axes.eigenvalues()[1] > 0.05 * axes.eigenvalues()[2] ? 2e-3 : 1e-10) * spreads[patch].trace();
        for (int k = 0; k < 3; ++k)
            if (const Eigen::Vector3d axis = axes.eigenvectors().col(k);
                !slides[patch] || axes.eigenvalues()[k] > least)
                held[patch].emplace_back(axis[0], axis[1], axis[2]);
    }
    VectorConstraints sliding(space.nodeCount());
    for (std::size_t f = 0; f < facets.size(); ++f)
        for (int a = 0; a < facets[f].count; ++a)
            for (const Vec3& direction : held[mesh.facets[f].patch])
                sliding.add(facets[f].nodes[a], direction);
    return sliding;
}

void addSprings(const Space& space, SparseMatrix<BlockEntry>& matrix) {
    matrix.forEachRow([&](Index node) {
        for (const Index other : space.pattern()->row(node)) {
            const Vec3 edge = space.offset(node, other);
            for (int i = 0; i < 3 && other != node; ++i) {
                matrix.at(node, other).column[i][i] -= static_cast<float>(1 / dot(edge, edge));
                matrix.at(node, node).column[i][i] += static_cast<float>(1 / dot(edge, edge));
            }
        }
    });
}

/// Laplace's operator, and if `elastic` the rest of that of a solid with λ = μ. Each cell's is divided by its volume.
void addCells(const Space& space, bool elastic, SparseMatrix<BlockEntry>& matrix) {
    assemble<Work::Once>(space, space.allCells(), [&]<class Batch>(const Batch& batch) {
        using Real = typename Batch::Real;
        constexpr int dimension = Batch::dimension;
        std::array<std::array<std::array<typename Batch::Vector, dimension>, Batch::corners>, Batch::corners> local{};
        Real volume{};
        batch.forEachPoint([&](const auto& point) {
            volume += point.weight;
#pragma GCC unroll 1
            for (int pair = 0; pair < Batch::corners * Batch::corners; ++pair)
                for (int i = 0, a = pair / Batch::corners, b = pair % Batch::corners; i < dimension; ++i)
                    for (int j = 0; j < dimension; ++j)
                        local[a][b][i][j] += point.weight * point.gradient[a][i] * point.gradient[b][j];
        });
        batch.scatter(matrix, [&](BlockEntry& entry, int a, int b, int lane) {
            for (int i = 0; i < dimension; ++i) {
                for (int j = 0; j < 3; ++j) {
                    entry.column[j][j] += static_cast<float>(local[a][b][i][i][lane] / volume[lane]);
                    if (elastic && j < dimension)
                        entry.column[j][i] +=
                            static_cast<float>((local[a][b][i][j] + local[a][b][j][i])[lane] / volume[lane]);
                }
            }
        });
    });
}

} // namespace

NodeMover::NodeMover(const Space& space, const std::vector<BoundaryFacet>& facets, const std::vector<bool>& driven,
                     MotionMethod method, const Progress& progress)
    : _progress(progress), _sliding(slidingOf(space, facets, driven)), _constraints(_sliding), _layers(space, driven),
      _driven(driven), _stiffness(space.pattern()), _rightSide(space.vectorSize()), _change(space.vectorSize()) {
    for (Index node = 0; node < space.nodeCount(); ++node)
        if (driven[node])
            _constraints.addAll(node);
    // The layers of a wall that lets its nodes slide are left to the equations.
    for (const RigidLayers::Tie& tie : _layers.ties())
        if (driven[tie.foot] || _sliding.isFixed(tie.foot))
            _constraints.addAll(tie.node);

    if (method == MotionMethod::Springs)
        addSprings(space, _stiffness);
    else
        addCells(space, method != MotionMethod::Laplace, _stiffness);
    _constrained = _stiffness;
    // The fourth unknown is idle, and must only keep the blocks regular.
    _constrained.forEachRow([&](Index node) {
        BlockEntry& diagonal = _constrained.at(node, node);
        diagonal.column[3][3] = diagonal.column[0][0];
    });
    _constraints.apply(_constrained);
    _multigrid.emplace(
        _constrained, space.positions(),
        MultigridOptions{
            .pairingPasses = space.mesh().dimension, .coarsestRows = 40, .coarseVisits = 2, .smoothBefore = false});
}

void NodeMover::solve(std::vector<double>& moves) {
    parallelFor(_driven.size(), [&](Index node) {
        if (!_driven[node])
            setVector(moves, node, _sliding.freePart(node, vectorAt(moves, node)));
    });
    const std::vector<Vec3> tied = _layers.follow(moves);
    parallelFor(tied.size(), [&](Index k) {
        if (const RigidLayers::Tie& tie = _layers.ties()[k]; _driven[tie.foot] || _sliding.isFixed(tie.foot))
            setVector(moves, tie.node, _sliding.freePart(tie.node, tied[k]));
    });

    // Differences keep single precision accurate where small cells have travelled far.
    const Pattern& pattern = *_stiffness.pattern;
    _stiffness.forEachRow([&](Index node) {
        Float4 force{};
        for (Index k = pattern.rowStart[node]; k < pattern.rowStart[node + 1]; ++k) {
            const Vec3 lag = vectorAt(moves, node) - vectorAt(moves, pattern.columns[k]);
            force += _stiffness.entries[k].times(
                Float4{static_cast<float>(lag[0]), static_cast<float>(lag[1]), static_cast<float>(lag[2]), 0});
        }
        BlockEntry::store(_rightSide.data(), node, force);
    });
    _constraints.project(_rightSide);
    _gmres.solve([&](auto x, auto y) { _constrained.multiply(x, y); },
                 [&](auto b, auto x) {
                     _progress.throwIfCancelled();
                     _multigrid->apply(b, x);
                 },
                 _rightSide, _change, {.relative = 3e-3, .iterations = 90});
    parallelFor(_driven.size(),
                [&](Index node) { addVector(moves, node, _constraints.freePart(node, vectorAt(_change, node))); });
}

} // namespace zonda
