#include "core/physics/motion/rigid_layers.h"

#include "core/fem/reference_cell.h"

#include <Eigen/Geometry>
#include <Eigen/SVD>

#include <queue>

namespace zonda {
namespace {

/// For each node of a cell that is no simplex, the nearest node of a wall with layers; otherwise -1.
std::vector<Index> nearestFeet(const Space& space) {
    const Mesh& mesh = space.mesh();
    std::vector<bool> inLayers(space.nodeCount()), layered(mesh.patches.size());
    for (std::size_t block = 0; block < mesh.blocks.size(); ++block)
        for (const Index node : isSimplex(mesh.blocks[block].type) ? std::span<const Index>() : space.cellNodes(block))
            inLayers[node] = true;
    for (const LayerCoverage& wall : mesh.layers)
        if (wall.patch >= 0)
            layered[wall.patch] = true;

    using Claim = std::tuple<double, Index, Index>; // distance, node, foot
    std::priority_queue<Claim, std::vector<Claim>, std::greater<>> claims;
    for (const Facet& facet : mesh.facets)
        for (const Index point : layered[facet.patch] ? facet.corners() : std::span<const Index>())
            claims.emplace(0, space.nodeOf(point), space.nodeOf(point));
    std::vector<Index> feet(space.nodeCount(), -1);
    while (!claims.empty()) {
        const auto [distance, node, foot] = claims.top();
        claims.pop();
        if (feet[node] >= 0)
            continue;
        feet[node] = foot;
        for (const Index next : space.pattern()->row(node))
            if (inLayers[next] && feet[next] < 0)
                claims.emplace(distance + norm(space.offset(node, next)), next, foot);
    }
    return feet;
}

} // namespace

RigidLayers::RigidLayers(const Space& space, const std::vector<bool>& driven)
    : _dimension(space.mesh().dimension), _footNumbers(space.nodeCount(), -1) {
    const std::vector<Index> feet = nearestFeet(space);
    for (Index node = 0; node < space.nodeCount(); ++node) {
        const Index foot = feet[node];
        if (foot < 0 || foot == node || driven[node])
            continue;
        _ties.push_back({node, foot, space.offset(foot, node)});
        if (!driven[foot] || _footNumbers[foot] >= 0)
            continue;
        _footNumbers[foot] = static_cast<Index>(_feet.size());
        _feet.push_back({foot});
        for (const Index neighbour : space.pattern()->row(foot))
            if (driven[neighbour] && neighbour != foot)
                _feet.back().neighbours.emplace_back(neighbour, space.offset(foot, neighbour));
    }
}

/// Each foot turns by the rotation that best fits its neighbours (Kabsch, 1976).
std::vector<Vec3> RigidLayers::follow(const std::vector<double>& moves) const {
    std::vector<Eigen::Matrix3d> turns(_feet.size());
    parallelFor(_feet.size(), [&](Index k) {
        Eigen::Matrix3d fit = Eigen::Matrix3d::Zero();
        for (const auto& [node, before] : _feet[k].neighbours) {
            const Vec3 after = before + vectorAt(moves, node) - vectorAt(moves, _feet[k].node);
            fit += Eigen::Vector3d(after.data()) * Eigen::RowVector3d(before.data()) / dot(before, before);
        }
        if (_dimension == 2) {
            turns[k] = Eigen::AngleAxisd(std::atan2(fit(1, 0) - fit(0, 1), fit.trace()), Eigen::Vector3d::UnitZ());
        } else {
            const Eigen::JacobiSVD<Eigen::Matrix3d> parts(fit, Eigen::ComputeFullU | Eigen::ComputeFullV);
            const Eigen::Vector3d signs(1, 1, (parts.matrixU() * parts.matrixV().transpose()).determinant());
            turns[k] = parts.matrixU() * signs.asDiagonal() * parts.matrixV().transpose();
        }
        turns[k] -= Eigen::Matrix3d::Identity();
    });
    std::vector<Vec3> result(_ties.size());
    parallelFor(_ties.size(), [&](Index k) {
        if (const Index foot = _footNumbers[_ties[k].foot]; foot >= 0) {
            const Eigen::Vector3d swing = turns[foot] * Eigen::Vector3d(_ties[k].arm.data());
            result[k] = vectorAt(moves, _ties[k].foot) + Vec3(swing[0], swing[1], swing[2]);
        }
    });
    return result;
}

} // namespace zonda
