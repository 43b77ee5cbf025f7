#include "core/fem/quadratic_space.h"

#include <utility>

namespace zonda {
namespace {

/// The pairs of corners whose products make one function.
using Pairs = std::vector<std::array<int, 2>>;

std::vector<Pairs> groupProducts(CellType type) {
    const ShapeValues anywhere = shapeAt(type, {0.1234, 0.3071, 0.2193});
    const auto product = [&](const std::array<int, 2>& p) { return anywhere.value[p[0]] * anywhere.value[p[1]]; };
    const int count = cornerCount(type);
    std::vector<Pairs> groups;
    for (int apart = 0; apart < count; ++apart) {
        for (int a = 0; a < count; ++a) {
            const std::array pair{a, (a + apart) % count};
            const auto group = std::ranges::find_if(
                groups, [&](const Pairs& other) { return std::abs(product(other[0]) - product(pair)) < 1e-13; });
            (group == groups.end() ? groups.emplace_back() : *group).push_back(pair);
        }
    }
    return groups;
}

const std::vector<Pairs>& functionsOf(CellType type) {
    static const auto all = [] {
        std::array<std::vector<Pairs>, 7> table;
        for (std::size_t t = 0; t < table.size(); ++t)
            table[t] = groupProducts(static_cast<CellType>(t));
        return table;
    }();
    return all[static_cast<std::size_t>(type)];
}

std::array<Index, maxCorners> keyOf(const Pairs& pairs, std::span<const Index> corners) {
    std::array<Index, maxCorners> key{};
    key.fill(-1);
    for (std::size_t k = 0; k < pairs.size(); ++k)
        key[k] = corners[pairs[k][0]];
    std::ranges::sort(key);
    return key;
}

/// Gauss's rule along each axis, with the axes of a simplex collapsed (Duffy, 1982).
std::vector<WeightedPoint> productRule(CellType type, std::span<const std::array<double, 2>> line) {
    const int simplexAxes = isSimplex(type) ? dimensionOf(type) : type == CellType::Prism ? 2 : 0;
    std::vector<WeightedPoint> rule{{{}, 1}};
    for (int axis = 0; axis < dimensionOf(type); ++axis) {
        for (const WeightedPoint& before : std::exchange(rule, {})) {
            const double half = (1 - before.reference[0] - before.reference[1]) / 2;
            for (const auto& [place, weight] : line) {
                WeightedPoint& point = rule.emplace_back(before);
                point.reference[axis] = axis < simplexAxes ? half * (1 + place) : place;
                point.weight *= axis < simplexAxes ? half * weight : weight;
            }
        }
    }
    return rule;
}

} // namespace

int quadraticNodeCount(CellType type) {
    return static_cast<int>(functionsOf(type).size());
}

QuadraticShape quadraticShape(CellType type, const ShapeValues& linear) {
    QuadraticShape shape;
    const std::vector<Pairs>& functions = functionsOf(type);
    for (std::size_t k = 0; k < functions.size(); ++k) {
        for (const auto& [a, b] : functions[k]) {
            shape.value[k] += linear.value[a] * linear.value[b];
            shape.derivative[k] += linear.value[a] * linear.derivative[b] + linear.value[b] * linear.derivative[a];
        }
    }
    return shape;
}

std::vector<WeightedPoint> fineQuadrature(CellType type) {
    constexpr double outer = 0.86113631159405258, inner = 0.33998104358485626, light = 0.34785484513745386;
    constexpr std::array<std::array<double, 2>, 4> gauss{
        {{-outer, light}, {-inner, 1 - light}, {inner, 1 - light}, {outer, light}}};
    return productRule(type, gauss);
}

std::vector<WeightedPoint> gradientQuadrature(CellType type) {
    constexpr double outer = 0.77459666924148338;
    constexpr std::array<std::array<double, 2>, 3> gauss{{{-outer, 5.0 / 9}, {0, 8.0 / 9}, {outer, 5.0 / 9}}};
    if (!isSimplex(type))
        return productRule(type, gauss);
    const QuadratureRule plain = quadrature(type);
    std::vector<WeightedPoint> rule(plain.count);
    for (int q = 0; q < plain.count; ++q)
        rule[q] = {plain.points[q], plain.weight};
    return rule;
}

QuadraticSpace::QuadraticSpace(const Mesh& mesh) : _mesh(mesh), _nodeOf(mesh.points.size()) {
    for (const CellBlock& block : mesh.blocks) {
        for (Index cell = 0; cell < block.size(); ++cell) {
            const std::span<const Index> corners = block.cell(cell);
            for (const Pairs& pairs : functionsOf(block.type)) {
                const auto [entry, added] = _nodeAmong.try_emplace(keyOf(pairs, corners), nodeCount());
                _cells.columns.push_back(entry->second);
                if (!added)
                    continue;
                if (pairs.size() == 1)
                    _nodeOf[corners[pairs[0][0]]] = nodeCount();
                Vec3& middle = _positions.emplace_back();
                for (const std::array<int, 2>& pair : pairs)
                    middle += mesh.points[corners[pair[0]]] / static_cast<double>(pairs.size());
            }
            _cells.rowStart.push_back(static_cast<Index>(_cells.columns.size()));
        }
    }
    const Pattern cellsOfNodes = transpose(_cells, nodeCount()).pattern;
    _pattern = std::make_shared<Pattern>(buildPattern(nodeCount(), nodeCount(), [&](Index node, const auto& add) {
        for (const Index cell : cellsOfNodes.row(node))
            std::ranges::for_each(_cells.row(cell), add);
    }));
}

std::vector<Index> QuadraticSpace::nodesOf(CellType type, std::span<const Index> corners) const {
    std::vector<Index> nodes;
    for (const Pairs& pairs : functionsOf(type))
        nodes.push_back(_nodeAmong.at(keyOf(pairs, corners)));
    return nodes;
}

std::vector<std::pair<Index, double>> QuadraticSpace::weightsAt(const Stencil& stencil) const {
    const QuadraticShape shape = quadraticShape(stencil.type, {stencil.weights});
    std::vector<std::pair<Index, double>> weights;
    for (const Index node : nodesOf(stencil.type, stencil.points))
        weights.emplace_back(node, shape.value[weights.size()]);
    return weights;
}

} // namespace zonda
