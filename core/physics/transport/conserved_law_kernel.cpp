#include "core/physics/transport/conserved_law.h"

namespace zonda {
namespace {

/// Edges go four at a time, since no branch of a limiter can be predicted.
using Quad = Lanes<4>::Real;

template <class OfLane>
Quad quadOf(const OfLane& ofLane) {
    return Quad{ofLane(0), ofLane(1), ofLane(2), ofLane(3)};
}

Quad least(const Quad& a, const Quad& b) {
    return a < b ? a : b;
}

Quad most(const Quad& a, const Quad& b) {
    return a > b ? a : b;
}

/// x with its sign changed where `by` is negative.
Quad flipped(const Quad& x, const Quad& by) {
    using Bits = decltype(x < by);
    return __builtin_bit_cast(Quad, __builtin_bit_cast(Bits, x) ^ (__builtin_bit_cast(Bits, by) & INT64_MIN));
}

double total(const Quad& x) {
    return (x[0] + x[2]) + (x[1] + x[3]);
}

/// How much the value half way along an edge exceeds that at its upstream end, from the rises ahead and behind.
template <bool Sharp>
Quad limitedRise(const Quad& ahead, const Quad& behind) {
    const Quad a = flipped(ahead, ahead), b = most(Quad{}, flipped(behind, ahead));
    if constexpr (Sharp)
        return flipped(least(least(a, b), (2 * a + b) * (1.0 / 6)), ahead);
    else
        return ahead * b / (a + b + std::numeric_limits<double>::min());
}

/// A limiter would wear a smooth peak down. Where both ends of the edge curve alike, which they do not beside a front,
/// it gives way by as much (after Suresh and Huynh, 1997).
Quad sparingPeaks(const Quad& limited, const Quad& behind, const Quad& ahead, const Quad& beyond) {
    const Quad first = flipped(ahead - behind, ahead - behind), second = flipped(beyond - ahead, ahead - behind);
    const Quad curvature = most(Quad{}, least(least(first, second), least(4 * first - second, 4 * second - first)));
    return least(most((2 * ahead + behind) * (1.0 / 6), limited - curvature), limited + curvature);
}

/// How far the neighbours' values reach beyond those at one end of the edges.
struct Room {
    Quad below, above;
};

/// Uphill diffusion must not drain a node that is the lowest of its neighbours, nor feed the highest.
Quad uphillShare(const Quad& difference, const Room& own, const Room& other) {
    constexpr double reach = 4;
    return least(most(difference, -reach * least(own.above, other.below)), reach * least(own.below, other.above));
}

} // namespace

ConservedLaw::ConservedLaw(const Space& space, const ConservedFlows& flows)
    : _space(space), _flows(flows), _middles(space.nodeCount()), _surroundings(space.nodeCount()) {
    parallelFor(_middles.size(), [&](Index node) { _middles[node] = flows.pattern()->find(node, node); });
}

void ConservedLaw::survey(const ConservedEquation& equation, const std::vector<double>& values) {
    const Timed timed(Activity::Transport);
    const EdgeOperators& edges = _flows.edges();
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
        if (!std::isnan(equation.given[node]) || (!equation.driven.empty() && equation.driven[node]))
            below = above = HUGE_VALF;
        _surroundings[node] = {{sum[0], sum[1], sum[2]}, below, above};
    });
}

/// `couple(k, coupling)` learns the monotone part of each edge. A Plain equation is uniform, on a mesh without periods.
template <bool Sharp, bool Plain, class Couple>
ConservedLaw::RowSums ConservedLaw::sumEdges(Index node, const ConservedEquation& equation, const double* values,
                                             bool bounded, const Couple& couple) const {
    const Pattern& pattern = *_flows.pattern();
    const EdgeEntry* edges = _flows.edges().entries.data();
    const ScalarEntry* flows = _flows.betweenNodes().entries.data();
    const Index* columns = pattern.columns.data();
    const Surroundings* surroundings = _surroundings.data();
    const Vec3* positions = _space.positions().data();
    const double here = values[node], capacity = equation.capacity[node], diffusivity = equation.diffusivity[node];
    const double inflow = capacity * std::max(0.0, -_flows.outward()[node]);
    const Surroundings& own = surroundings[node];
    const Room ownRoom{Quad{} + own.below, Quad{} + own.above};
    Quad convection{}, diffusion{}, diagonal{}, through{};
    const Index middle = _middles[node];
    const auto along = [&, from = positions[node]](Index to) {
        return Plain ? positions[to] - from : _space.offset(node, to);
    };
    // The diagonal has no flow, and fills the last lanes.
    for (Index first = pattern.rowStart[node], count = pattern.rowStart[node + 1] - 1; first < count; first += 4) {
        std::array<Index, 4> k, j;
        unrolled<4>([&](int lane) {
            const Index place = first + lane;
            k[lane] = place >= count ? middle : place + (place >= middle ? 1 : 0);
            j[lane] = columns[k[lane]];
        });
        const auto meanWith = [&](double value, const std::vector<double>& nodal) {
            return Plain ? Quad{} + value : 0.5 * (value + quadOf([&](int lane) { return nodal[j[lane]]; }));
        };
        const Quad difference = quadOf([&](int lane) { return values[j[lane]]; }) - here;
        const Quad half =
            0.5 * quadOf([&](int lane) { return flows[k[lane]].value; }) * meanWith(capacity, equation.capacity);
        const Quad real = Quad{0, 1, 2, 3} < static_cast<double>(count - first) ? Quad{} + 1 : Quad{};
        const Quad link = -real * quadOf([&](int lane) { return edges[k[lane]].laplacian; }) *
                          meanWith(diffusivity, equation.diffusivity);
        const Quad downhill = most(link, Quad{}), added = most(Quad{}, flipped(half, half) - downhill);
        const Quad kept = bounded ? downhill : link, coupling = kept + added - half;
        convection += (half - added) * difference;
        diffusion -= kept * difference;
        const auto otherRoom = [&] {
            return Room{quadOf([&](int lane) { return surroundings[j[lane]].below; }),
                        quadOf([&](int lane) { return surroundings[j[lane]].above; })};
        };
        if (total(kept - link) > 0)
            diffusion -= (link - kept) * uphillShare(difference, ownRoom, otherRoom());
        if (total(added) > 0) {
            // Rises count from this node to the other, whichever way the fluid goes.
            const auto pastEnd = [&](const auto& gradientOf) {
                return 2 * quadOf([&](int lane) { return dot(gradientOf(j[lane]), along(j[lane])); }) - difference;
            };
            const Quad pastOwn = pastEnd([&](Index) -> const Vec3& { return own.gradient; });
            const Quad pastOther = pastEnd([&](Index other) -> const Vec3& { return surroundings[other].gradient; });
            const Room room = otherRoom();
            const auto inward = half < 0;
            const Quad behind = inward ? pastOther : pastOwn;
            Quad rise = limitedRise<Sharp>(difference, least(most(behind, -2 * (inward ? room.below : ownRoom.above)),
                                                             2 * (inward ? room.above : ownRoom.below)));
            if constexpr (Sharp)
                rise = sparingPeaks(rise, behind, difference, inward ? pastOwn : pastOther);
            convection += 2 * added * rise;
        }
        diagonal += coupling;
        through += added;
        unrolled<4>([&](int lane) { couple(k[lane], coupling[lane]); });
    }
    const double entering = std::isnan(equation.given[node]) ? inflow * (here - equation.entering[node]) : 0;
    return {entering + total(convection), total(diffusion), inflow + total(diagonal), total(through)};
}

template <bool Sharp, bool Plain>
NodeBalance ConservedLaw::row(Index node, const ConservedEquation& equation, const ScalarInertia& inertia,
                              const double* values, bool bounded, ScalarEntry* entries) const {
    const Annex* annex = Plain ? nullptr : equation.annex;
    const Pattern& pattern = annex ? *annex->conduction.pattern : *_flows.pattern();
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
    const Index middle = annex ? pattern.find(node, node) : _middles[node];
    const double mass = inertia.inertia.empty() ? 0 : inertia.inertia[node];
    const double growth = mass == 0 ? 0 : mass * (here - inertia.start[node]);
    double diagonal = (annex ? entries[middle].value : 0) + sums.diagonal + equation.leak[node] + mass;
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
