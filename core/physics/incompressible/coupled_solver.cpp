#include "core/physics/incompressible/coupled_solver.h"

#include "core/base/progress.h"
#include "core/base/text.h"
#include "tune.h"

namespace zonda {

CoupledSolver::CoupledSolver(FlowEquations& equations, const Progress& progress)
    : _equations(equations), _progress(progress), _matrix(equations.space().pattern()), _gmres(tune("RESTART", 40)),
      _pseudoInertia(equations.space().nodeCount()) {
    for (std::vector<float>* vector : {&_weights, &_rightSide, &_change, &_unweighted})
        vector->resize(equations.space().vectorSize());
    for (std::vector<double>* vector : {&_residual, &_trial, &_carrier, &_trialResidual})
        vector->resize(equations.space().vectorSize());
}

Continuation CoupledSolver::cautiousStart() {
    return {.courant = tune("CFL", 20), .newton = 0};
}

void CoupledSolver::prepare(const std::vector<double>& state, const Inertia& inertia, double courant) {
    const Space& space = _equations.space();
    const Pattern& pattern = *space.pattern();
    assembleCoupledMatrix(_equations.terms(), state.data(), inertia.factor, _matrix);
    for (const TractionConditions::Corner& corner : _equations.tractions().corners())
        for (int j = 0; j < 3; ++j)
            _matrix.at(corner.node, corner.node).column[j][j] +=
                static_cast<float>(std::max(corner.normalDrag, 0.5 * corner.tangentialDrag));

    parallelFor(space.nodeCount(), [&](Index node) {
        // Fluid at rest takes the step of a slow stream along its longest edge.
        double reach = 0;
        for (const Index neighbour : pattern.row(node))
            reach = std::max(reach, norm(space.positions()[neighbour] - space.positions()[node]));
        const double rate = scalarAt(_equations.projections().convection, node) + 0.2 * _speed / reach;
        _pseudoInertia[node] = space.volumes()[node] * rate / courant;

        BlockEntry& diagonal = _matrix.at(node, node);
        for (int j = 0; j < 3; ++j)
            diagonal.column[j][j] +=
                static_cast<float>(_pseudoInertia[node] + (j > 0 ? _equations.hoopResistance(node) : 0));
        const double momentum = std::abs(diagonal.column[0][0]) + space.volumes()[node] * rate;
        for (int j = 0; j < 3; ++j)
            _weights[Space::nodeWidth * node + j] = static_cast<float>(1 / std::sqrt(momentum));
        scalarAt(_weights, node) = 1 / std::sqrt(diagonal.column[3][3]);
    });
    _equations.constraints().apply(_matrix);
    for (const Index anchor : _equations.closedParts().anchors())
        _matrix.at(anchor, anchor).column[3][3] *= 2;

    _progress.throwIfCancelled();
    if (_multigrid)
        _multigrid->update();
    else
        _multigrid.emplace(_matrix, space.positions(),
                           MultigridOptions{.pairingPasses = (int)tune("PASSES", space.mesh().dimension),
                                            .coarsestRows = 60,
                                            .coarseVisits = (int)tune("W", 2),
                                            .smoothBefore = tune("PRE", 0) > 0});
}

double CoupledSolver::weightedNorm(const std::vector<double>& residual) const {
    return std::sqrt(globalSum(residual.size(), [&](Index i) {
        const double weighted = _weights[i] * residual[i];
        return weighted * weighted;
    }));
}

KrylovResult CoupledSolver::solveLinearised(const std::vector<double>& state, const Inertia& inertia, double newton,
                                            double reduction) {
    const std::size_t size = state.size();
    const auto jacobian = [&](std::span<const float> direction, std::span<float> product) {
        const double largest = globalMax(size, [&](Index i) { return i % 4 == 3 ? 0 : std::abs(direction[i]); });
        // Picard's residual is linear in the unknowns, so its difference is exact at any length.
        const double length = largest > 0 && _speed > 0 ? (newton > 0 ? 1e-6 : 1) * _speed / largest : 1;
        parallelFor(size, [&](Index i) {
            _trial[i] = state[i] + length * direction[i];
            _carrier[i] = state[i] + (i % 4 == 3 ? 1 : newton) * length * direction[i];
        });
        _equations.residual(_trial, _carrier, inertia, _trialResidual);
        parallelFor(size, [&, inverse = 1 / length](Index i) {
            const double pseudo = i % 4 == 3 ? 0 : _pseudoInertia[i / 4] * direction[i];
            product[i] = static_cast<float>(_weights[i] * ((_trialResidual[i] - _residual[i]) * inverse + pseudo));
        });
    };
    const auto preconditioner = [&](std::span<const float> residual, std::span<float> direction) {
        _progress.throwIfCancelled();
        parallelFor(size, [&](Index i) { _unweighted[i] = residual[i] / _weights[i]; });
        _multigrid->apply(_unweighted, direction);
        _equations.constraints().project(direction);
    };
    parallelFor(size, [&](Index i) { _rightSide[i] = static_cast<float>(-_weights[i] * _residual[i]); });
    return _gmres.solve(jacobian, preconditioner, _rightSide, _change,
                        {.relative = reduction, .iterations = (int)tune("ITS", 40)});
}

Imbalance CoupledSolver::iterate(std::vector<double>& state, const Inertia& inertia, double tolerance,
                                 Continuation& continuation) {
    constexpr int attempts = 8;
    const std::size_t size = state.size();
    _speed = std::max(_equations.typicalSpeed(), fastestSpeed(state));
    _equations.tractions().judgeBackflow(state);
    Continuation next = continuation;
    for (int attempt = 0; attempt < attempts; ++attempt) {
        _equations.residual(state, state, inertia, _residual);
        const Imbalance before = _equations.imbalance(state, _residual);
        if (before.worst() == 0)
            return before;
        prepare(state, inertia, next.courant);
        const double normBefore = weightedNorm(_residual);
        const double reduction =
            std::clamp(0.3 * tolerance / before.worst(), next.newton > 0 ? tune("ETA", 0.1) : tune("ETAP", 0.1), 0.3);
        const KrylovResult linear = solveLinearised(state, inertia, next.newton, reduction);

        for (double length = 1; length > 0.2 && linear.reduction < 0.9; length /= 2) {
            parallelFor(size, [&](Index i) { _trial[i] = length * _change[i]; });
            _equations.constraints().project(_trial);
            _equations.closedParts().removeMean(_trial, Space::nodeWidth);
            const double change = fastestSpeed(_trial) / _speed;
            parallelFor(size, [&](Index i) { _trial[i] += state[i]; });
            _equations.residual(_trial, _trial, inertia, _trialResidual);
            const double growth = weightedNorm(_trialResidual) / normBefore;
            const double misfit = std::sqrt(globalSum(size, [&](Index i) {
                const double pseudo = i % 4 == 3 ? 0 : _pseudoInertia[i / 4] * length * _change[i];
                const double weighted = _weights[i] * (_trialResidual[i] + pseudo);
                return weighted * weighted;
            })) / normBefore;
            if (tune("V", 0)) printf("  cfl %8.3g newton %g its %2d red %.3f len %.2f change %.3f growth %.3f misfit %.3f imb %.2e %.2e\n", next.courant, next.newton, linear.iterations, linear.reduction, length, change, growth, misfit, before.momentum, before.continuity);
            if (!(misfit < tune("ACC", 1.2)))
                continue;

            if (length < 1)
                next.courant *= length * 0.6;
            else if (linear.reduction > 0.3)
                next.courant /= 2;
            else
                next.courant = std::min(1e12, next.courant * std::clamp(std::pow(tune("TGT", 0.7) / misfit, tune("POW", 1)), 0.3, tune("MAXG", 10)));
            next.newton = next.newton > 0 || change < tune("SW", 0.2) ? tune("NW", 1) : 0;
            state.swap(_trial);
            continuation = next;
            return _equations.imbalance(state, _trialResidual);
        }
        if (tune("V", 0))
            printf("  rejected: its %d red %g\n", linear.iterations, linear.reduction);
        next = {.courant = std::min(next.courant, 1000.0) / 4, .newton = 0};
    }
    throw Error(Failure::NotSolved, {}, Text::tr("The solution diverged: even very small steps made it worse."),
                Text::tr("Check the boundary conditions and the mesh, or run it as a transient flow."));
}

} // namespace zonda
