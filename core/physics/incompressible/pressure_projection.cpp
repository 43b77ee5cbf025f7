#include "core/physics/incompressible/pressure_projection.h"

#include "core/base/progress.h"
#include "core/base/text.h"
#include "core/fem/operators.h"

namespace zonda {

PressureProjection::PressureProjection(FlowEquations& equations, const Progress& progress)
    : _equations(equations), _progress(progress), _layoutNumber(equations.layoutNumber()),
      _rightSide(equations.space().nodeCount()) {
    assembleMatrix();
    progress.throwIfCancelled();
    const bool moves = equations.terms().meshVelocity != nullptr;
    _multigrid.emplace(moves ? _basis = _matrix : _matrix, equations.space().positions(),
                       MultigridOptions{.coarsestRows = 150});
}

void PressureProjection::assembleMatrix() {
    const Space& space = _equations.space();
    _geometryNumber = _equations.geometryNumber();
    _matrix = laplacian(space, Rule::Trapezoid);
    _stiffness.resize(space.nodeCount());
    parallelFor(space.nodeCount(), [&](Index node) {
        if (!_equations.constraints().isFixed(node))
            _stiffness[node] = static_cast<float>(_matrix.at(node, node).value / space.volumes()[node]);
    });
    addOpenTerms();
    for (const Index anchor : _equations.closedParts().anchors())
        _matrix.at(anchor, anchor).value *= 2;
    if (!_equations.meshMoves())
        _matrix = withoutZeros(std::move(_matrix));
}

void PressureProjection::followMesh() {
    constexpr double mostDrift = 0.2;
    if (_geometryNumber == _equations.geometryNumber())
        return;
    assembleMatrix();
    const double drift = globalMax(_stiffness.size(), [&](Index node) {
        const Index diagonal = _matrix.pattern->find(node, node);
        return std::abs(_matrix.entries[diagonal].value / _basis.entries[diagonal].value - 1);
    });
    if (drift > mostDrift && _multigrid) {
        _basis.entries = _matrix.entries;
        _multigrid->update();
    }
}

std::vector<double> PressureProjection::basis() const {
    std::vector<double> entries(_basis.entries.size());
    std::ranges::transform(_basis.entries, entries.begin(), &ScalarEntry::value);
    return entries;
}

void PressureProjection::setBasis(const std::vector<double>& entries) {
    if (entries.size() != _basis.entries.size() || !_multigrid)
        return;
    parallelFor(entries.size(), [&](Index k) { _basis.entries[k].value = entries[k]; });
    _multigrid->update();
}

double PressureProjection::viscousRate() const {
    return globalMax(_stiffness.size(),
                     [&](Index node) { return _equations.terms().viscosityAt(node) * _stiffness[node]; });
}

/// An open node is pushed by b ψ - g ψ, with b its area vector and g its gradient row. Of (b - g)ᵀ M⁻¹ (b - g), the
/// Laplacian stands for the part in g alone.
void PressureProjection::addOpenTerms() {
    for (const auto& [node, open] : _equations.openNodes().rows()) {
        const Vec3 push = _equations.constraints().freePart(node, open.areaVector) / _equations.space().volumes()[node];
        _matrix.at(node, node).value += dot(push, open.areaVector);
        const std::span<const Index> columns = _matrix.pattern->row(node);
        for (std::size_t k = 0; k < columns.size(); ++k) {
            _matrix.at(node, columns[k]).value -= dot(push, open.gradient[k]);
            _matrix.at(columns[k], node).value -= dot(push, open.gradient[k]);
        }
    }
}

double PressureProjection::correct(std::span<const double> divergence, std::span<const Vec3> kicks,
                                   const KrylovLimits& limits, std::vector<double>& impulse,
                                   std::vector<double>& state) {
    const Space& space = _equations.space();
    const std::vector<double>& volumes = space.volumes();
    const auto& corners = _equations.tractions().corners();
    parallelFor(_rightSide.size(), [&](Index node) { _rightSide[node] = -divergence[node]; });
    for (std::size_t c = 0; c < kicks.size(); ++c) {
        const Index node = corners[c].node;
        if (norm(kicks[c]) == 0)
            continue;
        const OpenNodes::Row& open = _equations.openNodes().rows().at(node);
        const Vec3 change = _equations.constraints().freePart(node, kicks[c]) / volumes[node];
        _rightSide[node] -= dot(open.areaVector, change);
        for (std::size_t k = 0; k < open.gradient.size(); ++k)
            _rightSide[space.pattern()->row(node)[k]] += dot(open.gradient[k], change);
    }
    _equations.closedParts().removeSource(_rightSide, 1);
    for (const Index anchor : _equations.closedParts().anchors()) // The doubled diagonal makes ψ zero there.
        parallelFor(impulse.size(), [&, level = impulse[anchor]](Index node) { impulse[node] -= level; });

    const KrylovResult result = _solver.solve([&](auto x, auto y) { _matrix.multiply(x, y); },
                                              [&](auto b, auto x) {
                                                  _progress.throwIfCancelled();
                                                  _multigrid->apply(b, x);
                                              },
                                              _rightSide, impulse, limits);
    if (!result.converged && result.reduction > 0.01 && std::isfinite(result.reduction))
        throw Error(Failure::NotSolved, {}, Text::tr("The pressure equation could not be solved."),
                    Text::tr("Look for very flat or tiny cells, and mesh that place again."));
    _equations.closedParts().removeMean(impulse, 1);

    std::vector<double>& gradient = _equations.scratch();
    weakGradient(space, impulse, gradient);
    for (const auto& [node, open] : _equations.openNodes().rows())
        addVector(gradient, node, -impulse[node] * open.areaVector);
    for (std::size_t c = 0; c < kicks.size(); ++c)
        addVector(gradient, corners[c].node, -1 * kicks[c]);
    _equations.constraints().project(gradient);
    return globalSum(volumes.size(), [&](Index node) {
        const Vec3 change = vectorAt(gradient, node) / -volumes[node];
        addVector(state, node, change);
        return volumes[node] * dot(change, change);
    });
}

/// Walls keep their velocity, which puts a little divergence back next to them; a few rounds remove it.
void PressureProjection::start(std::vector<double>& state, std::vector<float>& subscale, double tolerance) {
    constexpr int rounds = 12;
    const Space& space = _equations.space();
    std::vector<double> impulse(space.nodeCount(), 0.0);
    std::vector<double> divergence(space.nodeCount());
    subscale = zeros<float>(space.cornerTotal());
    std::vector<float> before = zeros<float>(subscale.size());
    double first = 0;
    _equations.setImpulseTime(0);
    for (int round = 0;; ++round) {
        project(_equations.terms(), space.allCells(), {state, nullptr, impulse.data()}, _equations.projections());
        before.swap(subscale);
        advanceContinuity(_equations.terms(), state.data(), impulse.data(), _equations.projections(),
                          {before.data(), subscale.data(), 0}, divergence);
        _equations.closedParts().removeSource(divergence, 1);
        const double size =
            std::sqrt(globalSum(divergence.size(), [&](Index i) { return divergence[i] * divergence[i]; }));
        first = std::max(first, size);
        if (round == rounds || size <= tolerance * first)
            return;
        fillZero(impulse);
        correct(divergence, {}, {.relative = round == 0 ? 0 : 0.1, .absolute = 0.03 * tolerance * first}, impulse,
                state);
    }
}

/// (∇q, ∇p) = (∇q, f - a·∇u): the impulse that makes the acceleration free of divergence and parallel to the walls.
void PressureProjection::balance(std::vector<double>& state, const std::vector<double>& convection) {
    const Space& space = _equations.space();
    std::vector<double> acceleration = _equations.bodyForce();
    resizeInParallel(acceleration, state.size());
    parallelFor(convection.size() / Space::nodeWidth,
                [&](Index node) { addVector(acceleration, node, -1 * vectorAt(convection, node)); });

    _equations.setImpulseTime(0);
    const Projections still{{}, zeros(state.size())};
    std::vector<float> subscale = zeros<float>(2 * space.cornerTotal());
    std::vector<double> divergence(space.nodeCount());
    advanceContinuity(_equations.terms(), acceleration.data(), still.pressure.data(), still,
                      {subscale.data(), subscale.data() + space.cornerTotal(), 0}, divergence);
    for (const BoundaryFacet& facet : _equations.facets())
        for (int a = 0; a < facet.count && facet.role <= FacetRole::Slip; ++a)
            divergence[facet.nodes[a]] -= dot(facet.areaVectors[a], vectorAt(acceleration, facet.nodes[a]));

    std::vector<double> pressure(space.nodeCount(), 0.0);
    correct(divergence, _equations.tractions().pressureLoads(), {.relative = convection.empty() ? 1e-10 : 1e-6},
            pressure, acceleration);
    parallelFor(pressure.size(), [&](Index node) { scalarAt(state, node) = pressure[node]; });
}

} // namespace zonda
