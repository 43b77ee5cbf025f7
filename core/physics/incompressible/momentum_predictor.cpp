#include "core/physics/incompressible/momentum_predictor.h"

#include "core/base/progress.h"

namespace zonda {

MomentumPredictor::MomentumPredictor(FlowEquations& equations, const Progress& progress)
    : _equations(equations), _progress(progress), _gmres(20) {}

double MomentumPredictor::courantRate() const {
    const std::vector<double>& convection = _equations.projections().convection;
    return globalMax(_equations.space().nodeCount(), [&](Index node) { return scalarAt(convection, node); });
}

void MomentumPredictor::evaluate(const Inertia& inertia, const std::vector<double>& state,
                                 std::vector<double>& carrier) {
    _progress.throwIfCancelled();
    parallelFor(_equations.space().nodeCount(), [&](Index node) { setVector(carrier, node, vectorAt(state, node)); });
    _equations.residual(state, carrier, inertia, _residual);
}

void MomentumPredictor::linearise(const Inertia& inertia, const std::vector<double>& carrier) {
    const Space& space = _equations.space();
    if (!_matrix.pattern) {
        _matrix = SparseMatrix<SharedEntry>(space.pattern());
        _rowScales.resize(space.nodeCount());
        for (std::vector<float>* vector : {&_rightSide, &_change})
            vector->resize(space.vectorSize());
    }
    assembleMomentumMatrix(_equations.terms(), carrier.data(), inertia.factor, _matrix);
    _equations.openNodes().lumpMass(
        [&](Index i, Index j, double mass) { _matrix.at(i, j).value += static_cast<float>(inertia.factor * mass); });
    // The matrix takes what all components share of each drag.
    _drags = _equations.nodalDrags(carrier);
    for (NodalDrag& drag : _drags) {
        const double mean = drag.mean();
        _matrix.at(drag.node, drag.node).value += static_cast<float>(mean);
        for (int j = 0; j < 3; ++j)
            drag.columns[j][j] -= mean;
    }
    // Rows are scaled so that the tolerance holds in small cells as in large ones.
    _matrix.forEachRow([&](Index node) {
        const double size = std::abs(_matrix.at(node, node).value) + 0.1 * inertia.factor * space.volumes()[node];
        _rowScales[node] = static_cast<float>(1 / size);
        for (Index k = _matrix.pattern->rowStart[node]; k < _matrix.pattern->rowStart[node + 1]; ++k)
            _matrix.entries[k].value *= _rowScales[node];
    });
    _equations.constraints().apply(_matrix);
    _factors.factorise(_matrix);
}

void MomentumPredictor::multiply(std::span<const float> x, std::span<float> y) const {
    _matrix.multiply(x, y);
    _equations.tractions().addResistance(
        x, [&](Index node, const Vec3& force) { addVector(y, node, _rowScales[node] * force); });
    for (const NodalDrag& drag : _drags)
        addVector(y, drag.node, _rowScales[drag.node] * drag.times(vectorAt(x, drag.node)));
    if (_equations.space().mesh().axisymmetric) {
        parallelFor(_rowScales.size(), [&](Index node) {
            const Vec3 u = vectorAt(x, node);
            addVector(y, node, _rowScales[node] * _equations.hoopResistance(node) * Vec3{0, u[1], u[2]});
        });
    }
    _equations.constraints().project(y);
}

bool MomentumPredictor::solveImplicit(const Inertia& inertia, double safeCourantRate, double tolerance,
                                      std::vector<double>& state, std::vector<double>& carrier) {
    constexpr int passes = 6;
    const Index nodes = _equations.space().nodeCount();
    double firstNorm = 0;
    for (int pass = 0; pass < passes; ++pass) {
        evaluate(inertia, state, carrier);
        if (pass % 2 == 0)
            linearise(inertia, carrier);
        const double size = std::sqrt(globalSum(nodes, [&](Index node) {
            const Vec3 scaled = -_rowScales[node] * vectorAt(_residual, node);
            setVector(_rightSide, node, scaled);
            return dot(scaled, scaled);
        }));
        if (pass == 0)
            firstNorm = size;

        const KrylovResult result =
            _gmres.solve([&](auto x, auto y) { multiply(x, y); },
                         [&](auto b, auto x) {
                             _progress.throwIfCancelled();
                             _factors.solve(b, x);
                             _equations.constraints().project(x);
                         },
                         _rightSide, _change, {.relative = 0, .absolute = tolerance * firstNorm, .iterations = 200});
        if (!(result.converged || result.reduction < 0.1))
            return false;
        parallelFor(nodes, [&](Index node) {
            addVector(state, node, _equations.constraints().freePart(node, vectorAt(_change, node)));
        });
        if (pass == 0 ? courantRate() <= safeCourantRate : size <= 0.3 * firstNorm)
            break;
    }
    return true;
}

const std::vector<double>& MomentumPredictor::explicitRate(const std::vector<double>& state,
                                                           std::vector<double>& carrier) {
    evaluate({}, state, carrier);
    const std::vector<double>& volumes = _equations.space().volumes();
    parallelFor(volumes.size(), [&](Index node) {
        setVector(_residual, node, vectorAt(_residual, node) / -volumes[node]);
        scalarAt(_residual, node) = 0;
    });
    return _residual;
}

void MomentumPredictor::stepExplicit(double time, double step, double pressureTime, std::vector<double>& state,
                                     std::vector<double>& carrier) {
    constexpr std::array nodes{0.0, 0.5, 0.5, 1.0};
    constexpr std::array weights{1.0 / 6, 1.0 / 3, 1.0 / 3, 1.0 / 6};
    _start.resize(state.size());
    _sum.resize(state.size());
    parallelFor(state.size(), [&](Index i) { _start[i] = _sum[i] = state[i]; });
    for (std::size_t stage = 0; stage < nodes.size(); ++stage) {
        _equations.setTime(time + nodes[stage] * step, pressureTime);
        const std::vector<double>& rate = explicitRate(state, carrier);
        const bool last = stage + 1 == nodes.size();
        const double reach = last ? step : nodes[stage + 1] * step;
        parallelFor(state.size(), [&](Index i) {
            _sum[i] += weights[stage] * step * rate[i];
            state[i] = last ? _sum[i] : _start[i] + reach * rate[i];
        });
        _equations.velocities().impose(state, time + reach);
    }
}

} // namespace zonda
