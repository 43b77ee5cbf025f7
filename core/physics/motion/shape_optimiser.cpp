#include "core/physics/motion/shape_optimiser.h"

#include "core/fem/sampling.h"

namespace zonda {

ShapeOptimiser::ShapeOptimiser(const Space& space, const VectorConstraints& constraints)
    : _dimension(space.mesh().dimension), _constraints(constraints), _sizes(space.nodeCount(), HUGE_VAL) {
    Pattern corners;
    for (const CellBlock& block : space.mesh().blocks) {
        for (Index cell = 0; cell < block.size() && isSimplex(block.type); ++cell) {
            const CellPoint centre = pointAt(space.mesh(), block.type, block.cell(cell), referenceCentre(block.type));
            Simplex& simplex = _simplices.emplace_back();
            for (int a = 0; a <= _dimension; ++a) {
                const Index node = simplex.nodes[a] = space.nodeOf(block.cell(cell)[a]);
                simplex.gradients[a] = centre.gradient[a];
                _sizes[node] = std::min(_sizes[node], 1 / norm(centre.gradient[a]));
                corners.columns.push_back(node);
            }
            corners.rowStart.push_back(static_cast<Index>(corners.columns.size()));
        }
    }
    _around = transpose(corners, space.nodeCount()).pattern;
}

/// From |F|² / (d det(F)^(2/d)), which is 1 while the cell keeps its shape. It sets in smoothly, so that nodes do not
/// jump from step to step.
double ShapeOptimiser::badness(const Simplex& simplex, const std::vector<double>& moves) const {
    constexpr double harmless = 1.15, softness = 0.02;
    std::array<Vec3, 3> f{Vec3{1, 0, 0}, Vec3{0, 1, 0}, Vec3{0, 0, 1}};
    double squares = 0;
    for (int i = 0; i < _dimension; ++i) {
        for (int a = 0; a <= _dimension; ++a)
            f[i] += vectorAt(moves, simplex.nodes[a])[i] * simplex.gradients[a];
        squares += dot(f[i], f[i]);
    }
    const double determinant = dot(f[0], cross(f[1], f[2]));
    const double volume = (determinant + std::sqrt(determinant * determinant + 4 * softness * softness)) / 2;
    const double distortion = squares / (_dimension * (_dimension == 2 ? volume : std::cbrt(volume * volume)));
    // A cell that shrinks to a point keeps its shape, and its neighbours would gain by that.
    const double excess = std::max(0.0, distortion - harmless) + std::max(0.0, 0.3 / volume - 1);
    return excess * excess;
}

/// A Newton step along each direction that is free, by differences.
void ShapeOptimiser::settle(Index node, std::vector<double>& moves) const {
    const auto badnessAt = [&](const Vec3& move) {
        setVector(moves, node, move);
        double sum = 0;
        for (const Index cell : _around.row(node))
            sum += badness(_simplices[cell], moves);
        return sum;
    };
    Vec3 best = vectorAt(moves, node);
    double least = badnessAt(best);
    for (int axis = 0; axis < _dimension; ++axis) {
        Vec3 way;
        way[axis] = _sizes[node];
        way = _constraints.freePart(node, way);
        constexpr double probe = 0.01, longest = 0.3;
        const double ahead = badnessAt(best + probe * way), behind = badnessAt(best - probe * way);
        const double slope = (ahead - behind) / (2 * probe), bend = (ahead - 2 * least + behind) / (probe * probe);
        double length = slope == 0 ? 0 : -slope / std::max(bend, std::abs(slope) / longest);
        for (int attempt = 0; attempt < 3 && length != 0; ++attempt, length /= 3) {
            if (const double now = badnessAt(best + length * way); now < least) {
                least = now;
                best += length * way;
                break;
            }
        }
    }
    setVector(moves, node, best);
}

void ShapeOptimiser::improve(std::vector<double>& moves) const {
    constexpr int sweeps = 4;
    std::vector<char> poor(_simplices.size());
    for (int sweep = 0; sweep < sweeps; ++sweep) {
        parallelFor(poor.size(), [&](Index cell) { poor[cell] = badness(_simplices[cell], moves) > 0 ? 1 : 0; });
        for (Index node = 0; node < _around.rows(); ++node)
            if (!_constraints.isFixed(node) &&
                std::ranges::any_of(_around.row(node), [&](Index c) { return poor[c] != 0; }))
                settle(node, moves);
    }
}

} // namespace zonda
