#include "core/physics/transport/scalar_transport.h"

#include "core/base/progress.h"
#include "core/physics/transport/upwind_flows.h"

namespace zonda {
namespace {

constexpr int krylovDirections = 25;

/// Of a value in one solve, relative to itself.
constexpr double mostGrowth = 3, mostFall = 0.8;

/// How much the value half way along an edge exceeds that at its upstream end, whose gradient gives `rise` for the
/// whole edge. It fades where the rise is as large as the value, which keeps values positive. A limiter that tests
/// signs would stall a steady run.
double riseToMiddle(double rise, double size) {
    return 0.5 * rise * size * size / (size * size + rise * rise);
}

} // namespace

TransportEquation::TransportEquation(Index nodes)
    : own(nodes), neighbour(nodes), source(nodes), damping(nodes), activity(nodes), weight(nodes, 1.0),
      given(nodes, std::nan("")), entering(nodes) {}

ScalarTransport::ScalarTransport(const Commons& commons, const EdgeOperators& edges, const Progress& progress)
    : _commons(commons), _edges(edges), _progress(progress), _inflows(edges.pattern),
      _fromOutside(commons.space.nodeCount()), _inverseReach(_fromOutside.size()), _gradients(_fromOutside.size()),
      _opposite(transpose(*edges.pattern, commons.space.nodeCount()).source), _matrix(edges.pattern),
      _gmres(krylovDirections), _rightSide(_fromOutside.size()), _change(_fromOutside.size()),
      _unbalanced(_fromOutside.size()), _atWork(_fromOutside.size()), _rowScales(_fromOutside.size()) {
    parallelFor(_inverseReach.size(), [&](Index node) { _inverseReach[node] = 1 / commons.space.reach(node); });
}

void ScalarTransport::setFlow(const std::vector<double>& flow, double slowSpeed) {
    const Timed timed(Activity::Transport);
    _slowSpeed = slowSpeed;
    std::vector<double> relative = _commons.path().velocity;
    parallelFor(relative.size(), [&](Index i) { relative[i] = flow[i] - relative[i]; });
    const std::vector<double>& carrier = relative.empty() ? flow : relative;
    assembleUpwindFlows(_commons.space, _commons.zones, carrier, _inflows);
    fillZero(_fromOutside);
    for (const BoundaryFacet& facet : _commons.facets)
        for (int a = 0; a < facet.count && (facet.role == FacetRole::Inflow || facet.role == FacetRole::Open); ++a)
            _fromOutside[facet.nodes[a]] +=
                std::max(0.0, -dot(vectorAt(carrier, facet.nodes[a]), facet.areaVectors[a]));
}

void ScalarTransport::setFlow(const ConservedFlows& flows, double slowSpeed) {
    _slowSpeed = slowSpeed;
    parallelFor(_inflows.entries.size(),
                [&](Index k) { _inflows.entries[k].value = std::max(0.0, -flows.betweenNodes().entries[k].value); });
    parallelFor(_fromOutside.size(), [&](Index node) { _fromOutside[node] = std::max(0.0, -flows.outward()[node]); });
}

/// How much the value half way along an edge exceeds that at its upstream end. A bounded one takes van Leer's mean of
/// the rise ahead and the rise behind, which is kept within what the node's neighbours have.
double ScalarTransport::riseFrom(Index from, Index to, const TransportEquation& equation,
                                 const std::vector<double>& values) const {
    const double here = values[from], rise = dot(_gradients[from], _commons.space.offset(from, to));
    if (!equation.bounded)
        return riseToMiddle(rise, std::abs(here) + (equation.positive ? 0 : equation.small));
    const double ahead = values[to] - here;
    // A node whose value is given cannot overshoot, and at an inlet it has nothing behind it.
    const double behind =
        !std::isnan(equation.given[from])
            ? 2 * rise - ahead
            : std::clamp(2 * rise - ahead, 2 * (here - _ranges[from][1]), 2 * (here - _ranges[from][0]));
    return ahead * behind > 0 ? ahead * behind / (ahead + behind) : 0;
}

/// What the linear solve has left would change the total. It is shared out as the changes are large.
void ScalarTransport::keepTotal() {
    std::vector<float> sizes(_change.size()), effect(_change.size());
    parallelFor(sizes.size(), [&](Index node) { sizes[node] = std::abs(_change[node]); });
    _matrix.multiply(_change, effect);
    const double left = globalSum(sizes.size(), [&](Index i) { return _rowScales[i] * (_rightSide[i] - effect[i]); });
    _matrix.multiply(sizes, effect);
    const double share = left / globalSum(sizes.size(), [&](Index i) { return _rowScales[i] * effect[i]; });
    if (std::abs(share) < 0.5)
        parallelFor(sizes.size(), [&](Index node) { _change[node] += static_cast<float>(share) * sizes[node]; });
}

/// The unknowns are changes relative to |φ| + `small`, and each row is divided by its diagonal.
void ScalarTransport::assembleRow(Index node, const TransportEquation& equation, const TransportStep& step,
                                  const std::vector<double>& values) {
    const Pattern& pattern = *_edges.pattern;
    const Index begin = pattern.rowStart[node], end = pattern.rowStart[node + 1];
    if (!std::isnan(equation.given[node])) {
        for (Index k = begin; k < end; ++k)
            _matrix.entries[k].value = pattern.columns[k] == node ? 1 : 0;
        _rightSide[node] = 0;
        _unbalanced[node] = _atWork[node] = _rowScales[node] = 0;
        return;
    }
    const double here = values[node], volume = _commons.space.volumes()[node], size = std::abs(here) + equation.small;
    double through = _fromOutside[node], convection = through * (here - equation.entering[node]);
    double conductance = 0, diffusion = 0;
    Index middle = begin;
    for (Index k = begin; k < end; ++k) {
        const Index j = pattern.columns[k];
        if (j == node) {
            middle = k;
            continue;
        }
        const double there = values[j];
        double link = -_edges.entries[k].laplacian * std::max(0.0, equation.own[node] + equation.neighbour[j]);
        // Across an obtuse angle, diffusion runs uphill. That flux fades as a node runs empty, and stays explicit.
        if (link < 0 && equation.positive)
            link *= 4 * here * there / ((here + there) * (here + there));
        diffusion += link * (here - there);
        convection += _inflows.entries[k].value * (here - there);
        // The part of second order stays explicit.
        if (const double outflow = _inflows.entries[_opposite[k]].value; outflow > 0)
            convection += outflow * riseFrom(node, j, equation, values);
        if (const double inflow = _inflows.entries[k].value; inflow > 0)
            convection -= inflow * riseFrom(j, node, equation, values);
        through += _inflows.entries[k].value;
        conductance += std::max(link, 0.0);
        _matrix.entries[k].value = static_cast<float>(-(_inflows.entries[k].value + std::max(link, 0.0)) / volume *
                                                      (std::abs(there) + equation.small) / size);
    }
    const double inertia = step.inertia ? (*step.inertia)[node] : volume / step.length;
    const double growth = step.start ? inertia * (here - (*step.start)[node]) : 0;
    const double residual = growth + convection + diffusion - volume * equation.source[node];
    const double sweep = through + volume * _slowSpeed * _inverseReach[node];
    const double diagonal = through + conductance + volume * equation.damping[node] + inertia + sweep / step.courant;
    for (Index k = begin; k < end; ++k)
        _matrix.entries[k].value *= static_cast<float>(volume / diagonal);
    _matrix.entries[middle].value = 1;
    _rightSide[node] = static_cast<float>(-residual / (diagonal * size));
    _rowScales[node] = diagonal * size;
    _unbalanced[node] = equation.weight[node] * std::abs(residual);
    // A uniform stream has no terms at work.
    _atWork[node] = equation.weight[node] *
                    (std::abs(convection) + std::abs(growth) + volume * equation.activity[node] + 1e-4 * sweep * size);
}

TransportImbalance ScalarTransport::improve(const TransportEquation& equation, const TransportStep& step,
                                            std::vector<double>& values) {
    const Timed timed(Activity::Transport);
    const std::size_t nodes = values.size();
    parallelFor(nodes, [&](Index node) {
        if (!std::isnan(equation.given[node]))
            values[node] = equation.given[node];
    });
    _matrix.forEachRow([&](Index node) { _gradients[node] = nodalGradient(_commons.space, _edges, values, node); });
    _ranges.resize(equation.bounded ? nodes : 0);
    parallelFor(_ranges.size(), [&](Index node) {
        const auto [low, high] = std::ranges::minmax(_edges.pattern->row(node), {}, [&](Index j) { return values[j]; });
        _ranges[node] = {values[low], values[high]};
    });
    _matrix.forEachRow([&](Index node) { assembleRow(node, equation, step, values); });
    const double unbalanced = globalSum(nodes, [&](Index node) { return _unbalanced[node]; });
    const double atWork = globalSum(nodes, [&](Index node) { return _atWork[node]; });
    TransportImbalance imbalance{unbalanced == 0 ? 0 : unbalanced / std::max(unbalanced, atWork),
                                 placeOfLargest(nodes, [&](Index node) { return _unbalanced[node]; })};
    if (!std::isfinite(imbalance.relative))
        return imbalance;

    _factors.factorise(_matrix);
    const KrylovResult result =
        _gmres.solve([&](auto x, auto y) { _matrix.multiply(x, y); },
                     [&](auto b, auto x) {
                         _progress.throwIfCancelled();
                         _factors.solve(b, x);
                     },
                     _rightSide, _change, {.relative = step.start ? 1e-3 : 0.1, .iterations = krylovDirections});
    if (!std::isfinite(result.reduction))
        return {result.reduction, imbalance.worstNode};
    if (step.inertia)
        keepTotal();
    parallelFor(nodes, [&](Index node) {
        const double size = std::abs(values[node]) + equation.small;
        if (equation.bounded) {
            values[node] += step.relaxation * _change[node] * size;
            return;
        }
        const double change = step.relaxation * std::min<double>(_change[node], mostGrowth) * size;
        values[node] += std::max(change, -mostFall * (equation.positive ? values[node] : size));
    });
    Communicator::updateShared(std::span(values), 1);
    return imbalance;
}

} // namespace zonda
