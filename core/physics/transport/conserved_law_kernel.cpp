#include "core/physics/transport/conserved_law.h"

namespace zonda {
namespace {

/// How much the value half way along an edge exceeds that at its upstream end, from the rises ahead and behind.
template <bool Sharp>
double limitedRise(double ahead, double behind) {
    const double sign = std::copysign(1.0, ahead), a = std::abs(ahead), b = std::max(0.0, sign * behind);
    if constexpr (Sharp)
        return sign * std::min(std::min(a, b), (2 * a + b) * (1.0 / 6));
    else
        return sign * a * b / (a + b + std::numeric_limits<double>::min());
}

/// A limiter would wear a smooth peak down. Where both ends of the edge curve alike, which they do not beside a front,
/// it gives way by as much (after Suresh and Huynh, 1997).
double sparingPeaks(double limited, double behind, double ahead, double beyond) {
    const double first = ahead - behind, size = std::abs(first), second = std::copysign(1.0, first) * (beyond - ahead);
    const double curvature =
        std::max(0.0, std::min(std::min(size, second), std::min(4 * size - second, 4 * second - size)));
    return std::min(std::max((2 * ahead + behind) * (1.0 / 6), limited - curvature), limited + curvature);
}

/// Uphill diffusion must not drain a node that is the lowest of its neighbours, nor feed the highest.
double uphillShare(double difference, const ConservedLaw::Surroundings& own, const ConservedLaw::Surroundings& other) {
    constexpr double reach = 4;
    const double room = reach * (difference > 0 ? std::min(own.below, other.above) : std::min(own.above, other.below));
    return std::copysign(std::min(std::abs(difference), room), difference);
}

} // namespace

void ConservedLaw::survey(const ConservedEquation& equation, const std::vector<double>& values) {
    const Timed timed(Activity::Transport);
    const EdgeOperators& edges = _flows.edges();
    _surroundings.resize(_space.nodeCount());
    edges.forEachRow([&, start = edges.pattern->rowStart.data(), columns = edges.pattern->columns.data(),
                      entries = edges.entries.data(), all = values.data()](Index node) {
        Float4 sum{};
        float below = 0, above = 0;
        for (Index k = start[node]; k < start[node + 1]; ++k) {
            const auto difference = static_cast<float>(all[columns[k]] - all[node]);
            sum += difference * FourWide::load(entries[k].slope.data(), 0);
            below = std::max(below, -difference);
            above = std::max(above, difference);
        }
        sum *= static_cast<float>(1 / _space.volumes()[node]);
        // A node whose value is given cannot overshoot, and at an inlet it has nothing behind it.
        if (!std::isnan(equation.given[node]))
            below = above = HUGE_VALF;
        _surroundings[node] = {{sum[0], sum[1], sum[2]}, below, above};
    });
}

/// `couple(k, coupling)` learns the monotone part of each edge. A Plain equation is uniform, on a mesh without periods.
template <bool Sharp, bool Plain, class Couple>
ConservedLaw::RowSums ConservedLaw::sumEdges(Index node, const ConservedEquation& equation, const double* values,
                                             bool bounded, const Couple& couple) const {
    const Pattern& pattern = *_space.pattern();
    const EdgeEntry* edges = _flows.edges().entries.data();
    const ScalarEntry* flows = _flows.betweenNodes().entries.data();
    const Index* columns = pattern.columns.data();
    const Surroundings* surroundings = _surroundings.data();
    const Vec3* positions = _space.positions().data();
    const double here = values[node], capacity = equation.capacity[node], diffusivity = equation.diffusivity[node];
    const double inflow = capacity * std::max(0.0, -_flows.outward()[node]);
    RowSums sums{std::isnan(equation.given[node]) ? inflow * (here - equation.entering[node]) : 0, 0, inflow, inflow};
    for (Index k = pattern.rowStart[node], end = pattern.rowStart[node + 1]; k < end; ++k) {
        const Index j = columns[k];
        const double difference = values[j] - here;
        const double half = flows[k].value * (Plain ? 0.5 * capacity : 0.25 * (capacity + equation.capacity[j]));
        const double link =
            j == node ? 0 : -edges[k].laplacian * (Plain ? diffusivity : 0.5 * (diffusivity + equation.diffusivity[j]));
        const double added = std::max(0.0, std::abs(half) - std::max(link, 0.0));

        const double way = std::copysign(1.0, half);
        const Surroundings& upstream = surroundings[half < 0 ? j : node];
        const Vec3 edge = Plain ? positions[j] - positions[node] : _space.offset(node, j);
        const auto pastEnd = [&](const Surroundings& at) {
            return way *
                   (2 * (at.gradient[0] * edge[0] + at.gradient[1] * edge[1] + at.gradient[2] * edge[2]) - difference);
        };
        const double ahead = way * difference, behind = pastEnd(upstream);
        double rise = limitedRise<Sharp>(
            ahead, std::min<double>(std::max<double>(behind, -2 * upstream.above), 2 * upstream.below));
        if constexpr (Sharp)
            rise = sparingPeaks(rise, behind, ahead, pastEnd(surroundings[half < 0 ? node : j]));
        sums.convection += (half - added) * difference + 2 * added * way * rise;

        const double kept = bounded ? std::max(link, 0.0) : link;
        sums.diffusion -= kept * difference;
        if (bounded)
            sums.diffusion -= (link - kept) * uphillShare(difference, surroundings[node], surroundings[j]);
        const double coupling = kept + added - half;
        sums.diagonal += coupling;
        sums.through += std::abs(half);
        couple(k, coupling);
    }
    return sums;
}

template <bool Sharp, bool Plain>
NodeBalance ConservedLaw::row(Index node, const ConservedEquation& equation, const ScalarInertia& inertia,
                              const double* values, bool bounded, ScalarEntry* entries) const {
    const Annex* annex = Plain ? nullptr : equation.annex;
    const Pattern& pattern = annex ? *annex->conduction.pattern : *_space.pattern();
    const Index begin = pattern.rowStart[node], end = pattern.rowStart[node + 1];
    const double here = values[node];
    RowSums sums;
    if (annex) {
        std::copy(&annex->conduction.entries[begin], annex->conduction.entries.data() + end, entries + begin);
        if (node < _space.nodeCount())
            sums = sumEdges<Sharp, Plain>(node, equation, values, bounded, [&](Index k, double coupling) {
                entries[annex->entryOf[k]].value -= coupling;
            });
        for (Index k = begin; k < end; ++k)
            sums.diffusion += annex->conduction.entries[k].value * (values[pattern.columns[k]] - here);
    } else {
        sums = sumEdges<Sharp, Plain>(node, equation, values, bounded,
                                      [&](Index k, double coupling) { entries[k].value = -coupling; });
    }
    const Index middle = pattern.find(node, node);
    const double mass = inertia.inertia.empty() ? 0 : inertia.inertia[node];
    const double growth = mass == 0 ? 0 : mass * (here - inertia.start[node]);
    double diagonal = entries[middle].value + sums.diagonal + equation.leak[node] + mass;
    const bool fixed = !std::isnan(equation.given[node]) || diagonal == 0;
    if (fixed)
        std::fill(entries + begin, entries + end, ScalarEntry{});
    diagonal = diagonal == 0 ? 1 : diagonal;
    entries[middle].value = diagonal;
    if (fixed)
        return {0, 1 / diagonal, 0, std::abs(sums.convection + sums.diffusion)};
    const double residual =
        growth + sums.convection + sums.diffusion + equation.leak[node] * here - equation.supply[node];
    // Where nothing moves, rounding must not pass for an imbalance.
    const double atWork =
        std::abs(sums.convection) + (inertia.pseudo ? 0 : std::abs(growth)) + 1e-9 * (diagonal - mass) * std::abs(here);
    const double perMass = mass > 0 ? 1 / mass : 0;
    return {residual, 1 / diagonal, std::abs(residual), atWork, diagonal * perMass, sums.through * perMass};
}

ScalarTransport::Totals ConservedLaw::assemble(const ConservedEquation& equation, const ScalarInertia& inertia,
                                               const std::vector<double>& values, Options options,
                                               ScalarTransport& solver) {
    survey(equation, values);
    const auto by = [&]<bool Sharp, bool Plain>() {
        return solver.assemble([&](Index node, ScalarEntry* entries) {
            return row<Sharp, Plain>(node, equation, inertia, values.data(), options.bounded, entries);
        });
    };
    if (!options.sharp)
        return by.template operator()<false, false>();
    return equation.uniform && !equation.annex && !_space.isPeriodic() ? by.template operator()<true, true>()
                                                                       : by.template operator()<true, false>();
}

double ConservedLaw::exchange(Index node, const ConservedEquation& equation, const std::vector<double>& values,
                              Options options) const {
    const auto ignore = [](Index, double) {};
    const RowSums sums = options.sharp ? sumEdges<true, false>(node, equation, values.data(), options.bounded, ignore)
                                       : sumEdges<false, false>(node, equation, values.data(), options.bounded, ignore);
    return sums.convection + sums.diffusion;
}

} // namespace zonda
