#include "core/base/bounds.h"
#include "core/base/progress.h"
#include "core/base/text.h"
#include "core/linear/lanes.h"
#include "core/physics/panel_3d/doublet_system.h"
#include "core/physics/panel_3d/singularities.h"

#include <numeric>

namespace zonda {
namespace {

constexpr std::size_t largestCluster = 500;

template <class Body>
void forEachRow(Range rows, const Body& body) {
    const int parts = partsFor(rows.end - rows.begin, 16);
    forEachPart(parts, [&](int part) {
        for (Index row = rows.begin + part; row < rows.end; row += parts)
            body(row);
    });
}

double rowTimes(const Buffer<float>& matrix, Index row, std::span<const double> vector) {
    double sum = 0;
    vectorised([&, entries = matrix.data() + row * vector.size(), values = vector.data(), count = vector.size()](auto) {
        double own = 0;
#pragma omp simd reduction(+ : own)
        for (std::size_t k = 0; k < count; ++k)
            own += entries[k] * values[k];
        sum = own;
    });
    return sum;
}

} // namespace

DoubletSystem::DoubletSystem(const PanelSurface& surface, const Onset& onset, bool blows, Progress& progress)
    : _surface(surface), _onset(onset), _size(surface.size()), _doublets(_size * _size),
      _sinks(blows ? _size * _size : 0), _ofOnset(_size) {
    constexpr Index rowsAtOnce = 256;
    for (Index first = 0; first < surface.size(); first += rowsAtOnce) {
        progress.throwIfCancelled();
        progress.report(Text::tr("Finding how the panels act on each other"), 1.0 * first / surface.size());
        forEachRow({first, std::min(first + rowsAtOnce, surface.size())}, [&](Index row) { fillRow(row); });
    }
    // Between the two centres, the flow along the edge's bisector is about the onset flow, and none passes across.
    for (const TrailingEdge& edge : surface.trailingEdges()) {
        const Panel& upper = surface[edge.upper];
        const Vec3 across = unitOrZero(cross(edge.bisector, upper.edge(edge.edge)));
        _offsets.push_back(dot(onset.at(upper.middle(edge.edge)), across) *
                           dot(upper.centre - surface[edge.lower].centre, across));
    }
    std::vector<Index> all(_size);
    std::iota(all.begin(), all.end(), 0);
    divide(std::move(all));
}

/// The diagonal is such that a constant φ is met exactly, which thin bodies depend on.
void DoubletSystem::fillRow(Index row) {
    const Vec3& point = _surface[row].centre;
    double diagonal = 1, right = 0;
    for (Index column = 0; column < _surface.size(); ++column) {
        const Panel& panel = _surface[column];
        const UnitPotentials influence = isFar(panel, point) ? farInfluence(panel, point) : nearInfluence(panel, point);
        diagonal -= _doublets[row * _size + column] = static_cast<float>(-influence.doublet);
        right += influence.sink * dot(_onset.at(panel.centre), panel.normal);
        if (!_sinks.empty())
            _sinks[row * _size + column] = static_cast<float>(influence.sink);
    }
    _doublets[row * _size + row] = static_cast<float>(diagonal);
    _ofOnset[row] = right;
}

/// Cuts across the longest side keep both faces of a wing together.
void DoubletSystem::divide(std::vector<Index> panels) {
    if (panels.size() <= largestCluster) {
        _clusters.emplace_back().panels = std::move(panels);
        return;
    }
    Bounds box;
    for (const Index panel : panels)
        box.add(_surface[panel].centre);
    const Vec3 extent = box.max - box.min;
    const auto axis = std::ranges::max_element(extent) - extent.begin();
    std::ranges::stable_sort(panels, {}, [&](Index panel) { return _surface[panel].centre[axis]; });
    // The widest gap near the middle lies between two rows of panels, if there are rows.
    std::size_t cut = panels.size() / 2;
    const auto gapAt = [&](std::size_t i) {
        return _surface[panels[i]].centre[axis] - _surface[panels[i - 1]].centre[axis];
    };
    for (std::size_t i = panels.size() / 3; i < 2 * panels.size() / 3; ++i)
        cut = gapAt(i) > gapAt(cut) ? i : cut;
    const auto middle = panels.begin() + static_cast<std::ptrdiff_t>(cut);
    divide({panels.begin(), middle});
    divide({middle, panels.end()});
}

void DoubletSystem::factorise(Cluster& cluster) const {
    const std::vector<Index>& own = cluster.panels;
    const std::size_t count = own.size(), strips = _offsets.size();
    std::vector<double> columns(count * count);
    for (std::size_t i = 0; i < count; ++i)
        for (std::size_t j = 0; j < count; ++j)
            columns[j * count + i] = _doublets[own[i] * _size + own[j]];
    for (std::size_t strip = 0; strip < strips; ++strip) {
        const TrailingEdge& edge = _surface.trailingEdges()[strip];
        const std::size_t upper = std::ranges::find(own, edge.upper) - own.begin(),
                          lower = std::ranges::find(own, edge.lower) - own.begin();
        for (std::size_t i = 0; i < count && upper < count && lower < count; ++i) {
            columns[upper * count + i] -= _strips[own[i] * strips + strip];
            columns[lower * count + i] += _strips[own[i] * strips + strip];
        }
    }
    cluster.factors.factorise(columns, static_cast<int>(count));
}

void DoubletSystem::setWake(const Wake& wake) {
    const std::size_t strips = _offsets.size();
    _strips.resize(_size * strips);
    forEachRow({0, static_cast<Index>(strips)}, [&](Index strip) {
        for (Index row = 0; row < _surface.size(); ++row)
            _strips[row * strips + strip] =
                static_cast<float>(wake.potential(strip, _surface[row].centre, _surface[row].centre));
    });
    forEachPart(static_cast<int>(_clusters.size()), [&](int cluster) { factorise(_clusters[cluster]); });
}

std::vector<double> DoubletSystem::jumps(std::span<const double> potential) const {
    std::vector<double> list = _offsets;
    for (std::size_t strip = 0; const TrailingEdge& edge : _surface.trailingEdges())
        list[strip++] += potential[edge.upper] - potential[edge.lower];
    return list;
}

void DoubletSystem::multiply(std::span<const double> potential, std::span<double> product) const {
    std::vector<double> across;
    for (const TrailingEdge& edge : _surface.trailingEdges())
        across.push_back(potential[edge.upper] - potential[edge.lower]);
    forEachRow({0, _surface.size()},
               [&](Index row) { product[row] = rowTimes(_doublets, row, potential) - rowTimes(_strips, row, across); });
}

void DoubletSystem::solve(std::span<const double> blowing, std::vector<double>& potential) {
    std::vector<double> right(_size), lack(_size), change(_size);
    multiply(potential, lack);
    forEachRow({0, _surface.size()}, [&](Index row) {
        right[row] =
            _ofOnset[row] + rowTimes(_strips, row, _offsets) - (_sinks.empty() ? 0 : rowTimes(_sinks, row, blowing));
        lack[row] = right[row] - lack[row];
    });
    const auto precondition = [&](std::span<const double> residual, std::span<double> result) {
        forEachPart(static_cast<int>(_clusters.size()), [&](int part) {
            const Cluster& cluster = _clusters[part];
            std::vector<double> own;
            for (const Index panel : cluster.panels)
                own.push_back(residual[panel]);
            cluster.factors.solve(own);
            for (std::size_t i = 0; i < own.size(); ++i)
                result[cluster.panels[i]] = own[i];
        });
    };
    const double scale = std::sqrt(std::inner_product(right.begin(), right.end(), right.begin(), 0.0));
    const KrylovResult result =
        _gmres.solve(std::bind_front(&DoubletSystem::multiply, this), precondition, lack, change,
                     {.relative = 0, .absolute = 1e-9 * scale + 1e-300, .iterations = 600});
    if (!result.converged)
        throw Error(
            Failure::NotSolved, {.key = "geometry"}, Text::tr("The equations of the panels have no solution."),
            Text::tr("Check that the bodies neither touch nor cross, and use smaller panels where they are thin."));
    for (std::size_t i = 0; i < _size; ++i)
        potential[i] += change[i];
}

} // namespace zonda
