#include "core/physics/structure/solid_solver.h"

#include "core/base/memory.h"
#include "core/base/progress.h"
#include "core/base/text.h"

#include <numeric>

namespace zonda {
namespace {

std::shared_ptr<const Pattern> patternOfUnknowns(const Pattern& nodes, int dimension, const Place& place) {
    if (nodes.columns.size() * dimension * dimension > std::numeric_limits<Index>::max() / 2)
        throw Error(Failure::BadInput, place, Text::tr("The solids have too many cells."),
                    Text::tr("Use larger cells."));
    const Index size = dimension * nodes.rows();
    return std::make_shared<Pattern>(buildPattern(size, size, [&](Index row, const auto& add) {
        for (const Index node : nodes.row(row / dimension))
            for (int j = 0; j < dimension; ++j)
                add(dimension * node + j);
    }));
}

} // namespace

double largestSize(std::span<const double> values) {
    return globalMax(values.size(), [&](Index i) { return std::isnan(values[i]) ? HUGE_VAL : std::abs(values[i]); });
}

SolidSolver::SolidSolver(const QuadraticSpace& space, const StructureSetup& setup, const Progress& progress)
    : _setup(setup), _progress(progress), _dimension(space.mesh().dimension), _cells(space, setup),
      _boundary(space, setup), _matrix(patternOfUnknowns(*space.pattern(), _dimension, setup.place)),
      _factors(*_matrix.pattern) {
    if (_factors.bytes() > 0.7 * memoryLimit())
        throw Error(Failure::BadInput, setup.place,
                    Text::tr("The solids have {0} unknowns, whose solver needs {1:.1f} GB of the {2:.1f} GB there are.")
                        .with(_matrix.pattern->rows(), _factors.bytes() / 1e9, memoryLimit() / 1e9),
                    Text::tr("Use larger cells in the solids. Being quadratic, one or two across a wall will do."));
}

void SolidSolver::addMass(double factor, std::span<const double> x, std::span<double> y) const {
    const SparseMatrix<ScalarEntry>& mass = _cells.mass();
    const Pattern& pattern = *mass.pattern;
    mass.forEachRow([&](Index node) {
        for (int i = 0; i < _dimension; ++i) {
            double sum = 0;
            for (Index k = pattern.rowStart[node]; k < pattern.rowStart[node + 1]; ++k)
                sum += mass.entries[k].value * x[_dimension * pattern.columns[k] + i];
            y[_dimension * node + i] += factor * sum;
        }
    });
}

void SolidSolver::clearHeld(std::span<double> values) const {
    parallelFor(values.size(), [&](Index i) { values[i] = _boundary.isHeld(i) ? 0 : values[i]; });
}

std::vector<double> SolidSolver::unbalanced(const SolidState& state) {
    std::vector<double> result(state.displacement.size()), inertia(result.size());
    if (!_cells.forces(state.displacement, state.velocity, result))
        return {};
    const Vec3 gravity = state.share * _setup.gravity({}, state.time);
    parallelFor(_cells.volumes().size(), [&](Index node) {
        for (Index i = 0, k = _dimension * node; i < _dimension; ++i, ++k) {
            inertia[k] = state.acceleration[k] + _setup.massDamping * state.velocity[k] - gravity[i];
            result[k] -= state.fluidLoad[k] + state.share * _cells.volumes()[node] * _setup.buoyancy[i];
        }
    });
    addMass(1, inertia, result);
    _boundary.setTime(state.time);
    _boundary.subtractLoads(state.displacement, state.share, result);
    return result;
}

double SolidSolver::kineticEnergy(const SolidState& state) const {
    std::vector<double> momentum(state.velocity.size());
    addMass(1, state.velocity, momentum);
    return globalSum(momentum.size(), [&](Index i) { return momentum[i] * state.velocity[i] / 2; });
}

bool SolidSolver::factorise(const Tangent& tangent) {
    _progress.throwIfCancelled();
    _kept.reset();
    _cells.tangent(tangent.displacement, tangent.onMaterial, tangent.onStress, _matrix);
    _boundary.setTime(tangent.time);
    _boundary.subtractLoadStiffness(tangent.displacement, tangent.onStress * tangent.share, _matrix);
    const Pattern& pattern = *_matrix.pattern;
    const SparseMatrix<ScalarEntry>& mass = _cells.mass();
    _matrix.forEachRow([&](Index row) {
        const Index first = mass.pattern->rowStart[row / _dimension],
                    end = mass.pattern->rowStart[row / _dimension + 1];
        for (Index k = first, at = pattern.rowStart[row] + row % _dimension; k < end; ++k, at += _dimension)
            _matrix.entries[at].value += tangent.onMass * mass.entries[k].value;
        for (Index k = pattern.rowStart[row]; k < pattern.rowStart[row + 1]; ++k)
            if (_boundary.isHeld(row) || _boundary.isHeld(pattern.columns[k]))
                _matrix.entries[k].value = pattern.columns[k] == row ? 1 : 0;
    });
    if (_factors.factorise(_matrix))
        _kept = tangent;
    return _kept.has_value();
}

/// An iterate may be in compression where the solution is not, so an indefinite tangent is no reason to give up.
bool SolidSolver::refresh(Tangent tangent) {
    if (factorise(tangent))
        return true;
    tangent.onStress = 0;
    return factorise(tangent);
}

bool SolidSolver::isStable(const SolidState& state) {
    return factorise({.displacement = state.displacement, .time = state.time, .share = state.share});
}

/// Newton's step, which includes `push` on the held unknowns: linearised, since at once it would crush their cells.
std::vector<double> SolidSolver::change(const SolidState& state, const std::vector<double>& push) {
    std::vector<double> step = unbalanced(state);
    if (step.empty())
        return step;
    if (!push.empty()) {
        constexpr double small = 1e-6;
        SolidState nudged = state;
        parallelFor(step.size(), [&](Index i) { nudged.displacement[i] += small * push[i]; });
        const std::vector<double> more = unbalanced(nudged);
        parallelFor(more.size(), [&](Index i) { step[i] += (more[i] - step[i]) / small; });
    }
    clearHeld(step);
    _factors.solve(step);
    parallelFor(step.size(), [&](Index i) { step[i] = (push.empty() ? 0 : push[i]) - step[i]; });
    return step;
}

double SolidSolver::nextChange(const SolidState& state) {
    std::vector<double> push = state.displacement;
    _boundary.impose(state.time, state.share, push);
    parallelFor(push.size(), [&](Index i) { push[i] -= state.displacement[i]; });
    if (!_kept && !refresh({.displacement = state.displacement, .time = state.time, .share = state.share}))
        return HUGE_VAL;
    return largestSize(change(state, push));
}

int SolidSolver::solve(SolidState& state, const SolidState* start, double accuracy) {
    constexpr int mostIterations = 30;
    constexpr double slow = 0.25, roundOff = 1e-11;
    std::vector<double>& u = state.displacement;
    Tangent wanted{.time = state.time, .share = state.share};
    const NewmarkStep newmark(_setup.beta, _setup.gamma, state.lastStep, start && start->lastStep == 0);
    const auto move = [&](double factor, const std::vector<double>& step) {
        parallelFor(u.size(), [&](Index i) {
            u[i] += factor * step[i];
            if (!start)
                return;
            const NewmarkStep::Start before{start->displacement[i], start->velocity[i], start->acceleration[i]};
            state.velocity[i] = newmark.velocity(before, u[i]);
            state.acceleration[i] = newmark.acceleration(before, u[i]);
        });
    };
    std::vector<double> push = u;
    _boundary.impose(state.time, state.share, push);
    parallelFor(u.size(), [&](Index i) { push[i] -= u[i]; });
    if (start) {
        wanted.onMass = newmark.accelerationPerDisplacement() + _setup.massDamping * newmark.velocityPerDisplacement();
        wanted.onMaterial = 1 + _setup.stiffnessDamping * newmark.velocityPerDisplacement();
        move(1, push);
    }
    if (start || largestSize(push) == 0)
        push.clear();

    bool stale = !_kept || std::abs(_kept->onMass - wanted.onMass) > 0.1 * wanted.onMass;
    double last = 0;
    for (int iteration = 1; iteration <= mostIterations; ++iteration) {
        _progress.throwIfCancelled();
        const bool fresh = std::exchange(stale, false);
        if (fresh) {
            wanted.displacement = u;
            if (!refresh(wanted))
                return 0;
        }
        const std::vector<double> step = change(state, push);
        const double size = largestSize(step), scale = largestSize(u);
        if (step.empty() || !std::isfinite(size))
            return 0;
        // What is left after this step, if the changes go on shrinking alike.
        const double ratio = last > 0 ? size / last : 0.5;
        const bool done = size <= roundOff * scale || (ratio < 1 && size * ratio / (1 - ratio) <= accuracy) ||
                          (fresh && ratio > 0.9 && size < 1e-7 * scale);
        stale = !done && last > 0 && ratio > slow;
        if (stale && !fresh && ratio > 1)
            continue;
        move(1, step);
        if (done && push.empty())
            return iteration;
        push.clear();
        last = size;
    }
    return 0;
}

std::vector<Eigenpair> SolidSolver::modes(int count) {
    const Index size = _matrix.pattern->rows();
    // A solid that is free has modes of no frequency, and the shift must lie under them.
    const double shift = _boundary.looseness() ? -1e-10 * std::pow(highestFrequency(), 2) : 0;
    Index unheld = 0;
    for (Index i = 0; i < size; ++i)
        unheld += _boundary.isHeld(i) ? 0 : 1;
    if (unheld < 2 * count + 30 || !factorise({.displacement = std::vector<double>(size), .onMass = -shift}))
        return {};
    _kept.reset();
    // Spectra works on the unknowns that are free.
    std::vector<double> whole(size), product(size);
    const auto spread = [&](std::span<const double> x) {
        for (Index i = 0, k = 0; i < size; ++i)
            whole[i] = _boundary.isHeld(i) ? 0 : x[k++];
    };
    const auto gather = [&](const std::vector<double>& from, std::span<double> y) {
        for (Index i = 0, k = 0; i < size; ++i)
            if (!_boundary.isHeld(i))
                y[k++] = from[i];
    };
    std::vector<Eigenpair> pairs = lowestEigenpairs(
        [&](auto x, auto y) {
            _progress.throwIfCancelled();
            spread(x);
            _factors.solve(whole);
            gather(whole, y);
        },
        [&](auto x, auto y) {
            spread(x);
            fillZero(product);
            addMass(1, whole, product);
            gather(product, y);
        },
        shift, unheld, count);
    for (Eigenpair& pair : pairs) {
        spread(pair.vector);
        pair.vector = whole;
    }
    return pairs;
}

/// By the power method on M⁻¹ K, which nears it from below.
double SolidSolver::highestFrequency() {
    constexpr int iterations = 60;
    const std::vector<double> rest(_matrix.pattern->rows());
    factorise({.displacement = rest, .onMass = 1, .onMaterial = 0});
    _kept.reset();
    _cells.tangent(rest, 1, 0, _matrix);
    std::vector<double> x(rest.size()), y(rest.size());
    for (std::size_t i = 0; i < x.size(); ++i)
        x[i] = std::sin(static_cast<double>(i) * static_cast<double>(i));
    double growth = 0;
    for (int iteration = 0; iteration < iterations; ++iteration) {
        _progress.throwIfCancelled();
        _matrix.multiply(x, y);
        clearHeld(y);
        _factors.solve(y);
        growth = std::sqrt(std::inner_product(y.begin(), y.end(), y.begin(), 0.0));
        parallelFor(x.size(), [&](Index i) { x[i] = growth > 0 ? y[i] / growth : 0; });
    }
    return std::sqrt(growth);
}

void SolidSolver::save(Archive& archive) const {
    std::vector<double>& saved = archive["structure.tangent"] = _kept ? _kept->displacement : std::vector<double>();
    if (_kept)
        saved.insert(saved.end(), {_kept->onMass, _kept->onMaterial, _kept->onStress, _kept->time, _kept->share});
}

void SolidSolver::restore(const Archive& archive) {
    const std::vector<double>& saved = archive.at("structure.tangent");
    _kept.reset();
    if (const auto numbers = saved.begin() + std::min<std::size_t>(_matrix.pattern->rows(), saved.size());
        saved.end() - numbers == 5)
        factorise({{saved.begin(), numbers}, numbers[0], numbers[1], numbers[2], numbers[3], numbers[4]});
}

} // namespace zonda
