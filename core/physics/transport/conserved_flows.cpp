#include "core/physics/transport/conserved_flows.h"

#include "core/base/progress.h"
#include "core/fem/operators.h"
#include "core/fem/sampling.h"

namespace zonda {
namespace {

/// A wall lets fluid through only if its given velocity plainly says so.
bool isPermeable(const BoundaryFacet& facet, const std::vector<double>& flow) {
    if (facet.role != FacetRole::MovingWall || facet.setup->rotation)
        return facet.role == FacetRole::Inflow || facet.role == FacetRole::Open;
    const Vec3 velocity = vectorAt(flow, facet.nodes[0]);
    return std::abs(dot(velocity, facet.normal)) > 0.3 * norm(velocity);
}

/// Adds `factor` ∮ Nᵢ v · n over a facet.
void addOutflow(const Space& space, const Facet& facet, const std::vector<double>& velocity, double factor,
                std::vector<double>& sums) {
    const std::span<const Index> corners = facet.corners();
    for (const CellPoint& point : integrationPoints(space.mesh(), facet.type, corners)) {
        double across = 0;
        for (std::size_t a = 0; a < corners.size(); ++a)
            across += point.shape[a] * dot(vectorAt(velocity, space.nodeOf(corners[a])), point.normal);
        for (std::size_t a = 0; a < corners.size(); ++a)
            sums[space.nodeOf(corners[a])] += factor * point.weight * point.shape[a] * across;
    }
}

} // namespace

ConservedFlows::ConservedFlows(const Commons& commons, const Progress& progress)
    : _commons(commons), _progress(progress), _closed(commons.space, commons.facets), _leaks(commons.space.nodeCount()),
      _laplacian(laplacian(commons.space)), _flows(commons.space.pattern()),
      _outward(_leaks.size()), _volumes{commons.space.volumes(), commons.space.volumes()} {
    for (const BoundaryFacet& facet : commons.facets)
        for (int a = 0; a < facet.count && facet.role == FacetRole::Open; ++a)
            _leaks[facet.nodes[a]] = _laplacian.at(facet.nodes[a], facet.nodes[a]).value;
    for (Index node = 0; node < commons.space.nodeCount(); ++node)
        _laplacian.at(node, node).value += _leaks[node];
    for (const Index anchor : _closed.anchors())
        _laplacian.at(anchor, anchor).value *= 2;
    _multigrid.emplace(_laplacian, commons.space.positions(), MultigridOptions{.coarsestRows = 150});
    if (commons.moves()) {
        _passing = commons.space.mesh();
        _passingSpace.emplace(_passing);
        _swept = _flows;
    }
}

void ConservedFlows::find(const std::vector<double>& flow) {
    fillZero(_outward);
    balance(flow, _outward, nullptr);
}

void ConservedFlows::find(const std::vector<double>& flow, const TimeStage& stage) {
    if (!_commons.moves())
        return find(flow);
    const MeshPath& path = _commons.path();
    std::vector<double> throughWalls(_outward.size());
    fillZero(_outward);
    fillZero(_swept.entries);
    subtractSweep(path.start, path.end, stage.onStage * stage.fraction, _volumes[0], throughWalls);
    if (stage.onPrevious != 0)
        subtractSweep(path.previous, path.start, -stage.onPrevious, _volumes[1], throughWalls);
    balance(flow, std::move(throughWalls), &_swept);
}

void ConservedFlows::subtractSweep(const std::vector<double>& from, const std::vector<double>& to, double factor,
                                   std::vector<double>& volumes, std::vector<double>& throughWalls) {
    using Samples = std::vector<std::array<double, 2>>;
    const Samples rule = _passing.dimension == 2 && !_passing.axisymmetric
                             ? Samples{{0, 0.5}, {1, 0.5}}
                             : Samples{{0, 1.0 / 6}, {0.5, 2.0 / 3}, {1, 1.0 / 6}};
    Space& space = _passingSpace ? *_passingSpace : _passingSpace.emplace(_passing);
    std::vector<double> move(from.size());
    parallelFor(move.size(), [&](Index i) { move[i] = to[i] - from[i]; });
    for (const std::array<double, 2>& sample : rule) {
        parallelFor(_passing.points.size(), [&](Index point) {
            const Index node = space.nodeOf(point);
            _passing.points[point] =
                _commons.initialPoints()[point] + vectorAt(from, node) + sample[0] * vectorAt(move, node);
        });
        space.followMesh();
        if (sample[0] == 0)
            volumes = space.volumes();
        addEdgeFlows(space, nullptr, move, -factor * sample[1], _swept);
        for (std::size_t f = 0; f < _passing.facets.size(); ++f)
            if (const FacetRole role = _commons.facets[f].role; role < FacetRole::Axis)
                addOutflow(space, _passing.facets[f], move, -factor * sample[1],
                           role == FacetRole::Inflow || role == FacetRole::Open ? _outward : throughWalls);
    }
}

/// The stabilised flow is not quite free of divergence node by node. A potential takes up the rest, and sees to it that
/// the fluid goes with the walls. `throughWalls` is what would enter by them if it did not.
void ConservedFlows::balance(const std::vector<double>& flow, std::vector<double> throughWalls,
                             const SparseMatrix<ScalarEntry>* swept) {
    const Space& space = _commons.space;
    const Pattern& pattern = *space.pattern();
    fillZero(_flows.entries);
    addEdgeFlows(space, &_commons.zones, flow, 1, _flows);
    std::vector<double> leaving(_outward.size()), potential(_outward.size());
    for (std::size_t f = 0; f < _commons.facets.size(); ++f)
        if (isPermeable(_commons.facets[f], flow))
            addOutflow(space, space.mesh().facets[f], flow, 1, leaving);
    std::vector<double>& lack = throughWalls;
    _flows.forEachRow([&](Index node) {
        lack[node] -= leaving[node];
        for (Index k = pattern.rowStart[node]; k < pattern.rowStart[node + 1]; ++k)
            lack[node] -= _flows.entries[k].value;
    });
    _closed.removeSource(lack, 1);
    _solver.solve([&](auto x, auto y) { _laplacian.multiply(x, y); },
                  [&](auto b, auto x) {
                      _progress.throwIfCancelled();
                      _multigrid->apply(b, x);
                  },
                  lack, potential, {.relative = 1e-6});
    _flows.forEachRow([&](Index node) {
        _outward[node] += leaving[node] + _leaks[node] * potential[node];
        for (Index k = pattern.rowStart[node]; k < pattern.rowStart[node + 1]; ++k)
            _flows.entries[k].value += _laplacian.entries[k].value * (potential[pattern.columns[k]] - potential[node]) +
                                       (swept ? swept->entries[k].value : 0);
    });
}

} // namespace zonda
