#include "core/run/simulation.h"

#include "core/base/names.h"
#include "core/base/profile.h"
#include "core/base/text.h"
#include "core/linear/communicator.h"

#include <algorithm>
#include <limits>

namespace zonda {

std::vector<std::string> columnNames(const Columns& columns) {
    std::vector<std::string> names{"step", "time"};
    for (const std::string& residual : columns.residuals)
        names.push_back("residual." + residual);
    for (const ValueLabel& value : columns.values)
        names.push_back(value.name);
    return names;
}

std::vector<double> rowNumbers(const Row& row) {
    std::vector<double> numbers{static_cast<double>(row.step), row.time};
    std::copy(row.residuals.begin(), row.residuals.end(), std::back_inserter(numbers));
    std::copy(row.values.begin(), row.values.end(), std::back_inserter(numbers));
    return numbers;
}

Simulation::Simulation(const Setup& setup, const Mesh& mesh, std::vector<std::unique_ptr<Physics>> modules)
    : _setup(&setup), _time(setup.time), _mesh(&mesh), _modules(std::move(modules)),
      _monitors(std::make_unique<MonitorSet>(setup, mesh, _modules, partFields())), _clock(setup.time, setup.output) {
    _columns.steady = _time.steady();
    for (const auto& module : _modules)
        for (const Residual& residual : module->residuals())
            _columns.residuals.push_back(residual.name);

    _columns.values = _monitors->labels();
    if (!_columns.steady)
        addRow(0);
}

std::optional<Status> Simulation::outcome() const {
    if (!_columns.steady)
        return _clock.finished() ? std::optional(Status::Finished) : std::nullopt;
    // Not by the last row, since the case may have changed after it.
    if (!_rows.empty() && Row{.residuals = residuals()}.largestResidual() < _time.tolerance)
        return Status::Converged;
    const bool hopeless =
        std::ranges::any_of(_modules, [](const auto& module) { return module->obstacle().has_value(); });
    return hopeless || steps() >= _time.maxIterations ? std::optional(Status::NotConverged) : std::nullopt;
}

const Clock::Step& Simulation::nextStep() {
    if (!_nextStep) {
        double courantStep = std::numeric_limits<double>::infinity();
        if (_time.courant)
            for (const auto& module : _modules)
                courantStep = std::min(courantStep, module->stepForCourant(*_time.courant));
        _nextStep = _clock.plan(courantStep);
    }
    return *_nextStep;
}

bool Simulation::aboutToLand() {
    return !_columns.steady && nextStep().landing;
}

void Simulation::step() {
    if (_columns.steady) {
        _remark = _control.iterate(
            _modules, [this] { advanceModules(); }, _mesh->dimension);
    } else {
        advanceModules();
        _clock.take(nextStep());
    }
    _nextStep.reset();
    addRow(steps() + 1);
}

void Simulation::advanceModules() {
    // A module that fails puts itself back, but not those that went before it.
    for (std::size_t m = 0; m + 1 < _modules.size(); ++m)
        _modules[m]->save(_before);
    for (std::size_t m = 0; m < _modules.size(); ++m) {
        try {
            if (_columns.steady)
                _modules[m]->iterate();
            else
                _modules[m]->advance(_clock.time(), nextStep().size);
        } catch (const Error& error) {
            Communicator::shareFailure(static_cast<int>(error.failure()), error.what());
            for (std::size_t earlier = 0; earlier < m; ++earlier)
                _modules[earlier]->restore(_before);
            throw;
        }
    }
}

PartFields Simulation::partFields(Detail detail) {
    PartFields parts;
    for (const auto& module : _modules)
        for (const Field* field : module->allFields(detail))
            (field->inSolids ? parts.solids : parts.fluid).push_back(field);
    return parts;
}

FieldSet Simulation::fields() {
    const PartFields parts = partFields();
    if (parts.fluid.empty() || parts.solids.empty())
        return parts.fluid.empty() ? parts.solids : parts.fluid;
    const auto sizeOf = [&](const Field& field) {
        return field.components.size() *
               (field.location == Field::Location::Points ? _mesh->points.size() : 4 * _mesh->facets.size());
    };
    _joined.clear();
    for (const Field* field : parts.fluid)
        _joined.push_back(*field);
    for (const Field* field : parts.solids) {
        auto joined = std::ranges::find(_joined, field->name, &Field::name);
        if (joined == _joined.end())
            joined = _joined.insert(joined, {field->name, field->components, field->unit});
        joined->values.resize(sizeOf(*field) - field->values.size());
        std::ranges::copy(field->values, std::back_inserter(joined->values));
    }
    FieldSet all;
    for (Field& field : _joined) {
        field.values.resize(sizeOf(field));
        all.push_back(&field);
    }
    return all;
}

std::vector<Table> Simulation::tables() {
    std::vector<Table> all;
    for (const auto& module : _modules)
        std::ranges::move(module->tables(), std::back_inserter(all));
    return all;
}

std::vector<double> Simulation::measure() {
    const Timed timed(Activity::Monitors);
    return _monitors->empty() ? std::vector<double>() : _monitors->measure(partFields(_monitors->needs()), time());
}

std::vector<std::pair<std::string, std::string>> Simulation::profiles() {
    measure();
    return _monitors->profiles(partFields());
}

bool Simulation::wantsNewMesh() const {
    return std::ranges::any_of(_modules, [](const auto& module) { return module->wantsNewMesh(); });
}

void Simulation::carryOver(Archive& archive, const NodeTransfer& transfer) const {
    for (const auto& module : _modules)
        module->carryOver(archive, transfer);
}

std::vector<double> Simulation::residuals() const {
    std::vector<double> values;
    for (const auto& module : _modules)
        for (const Residual& residual : module->residuals())
            values.push_back(residual.value);
    return values;
}

void Simulation::addRow(int step) {
    Row row{step, time(), residuals(), measure()};
    row.fraction = fractionDone(row);
    _rows.push_back(std::move(row));
}

/// In a steady run, the share of the decades from the first residual down to the tolerance. It never falls.
double Simulation::fractionDone(const Row& row) const {
    if (!_columns.steady)
        return row.time / _clock.end();
    const double residual = row.largestResidual();
    if (residual < _time.tolerance)
        return 1;
    double fraction = std::min(1.0, 1.0 * row.step / _time.maxIterations);
    if (!_rows.empty()) {
        const double first = _rows.front().largestResidual();
        fraction = std::max(fraction, _rows.back().fraction);
        if (residual < first && std::isfinite(first))
            fraction = std::max(fraction, std::log(first / residual) / std::log(first / _time.tolerance));
    }
    return fraction;
}

Problem Simulation::convergenceProblem() const {
    for (const auto& module : _modules)
        if (std::optional<Problem> obstacle = module->obstacle())
            return std::move(*obstacle);
    const double residual = _rows.back().largestResidual();
    const bool falling = _rows.size() < 20 || residual < _rows[_rows.size() * 3 / 4].largestResidual() / 2;
    const Residual worst = worstResidual(_modules, true);
    Problem problem{
        _time.place,
        Text::tr("The largest residual is {0:.3g}, above the tolerance of {1:.3g}, so the values are not final.")
            .with(residual, _time.tolerance),
        Text::tr("Raise time.max_iterations and resume the run.")};
    if (falling)
        return problem;
    problem.cause += ' ' + Text::tr("It is that of the {0} equation, which is furthest from holding near {1} m.")
                               .with(worst.name, pointText(worst.worstAt, _mesh->dimension));
    problem.remedy = Text::tr("The residuals have stopped falling, so the flow may have no steady state. Make the run "
                              "transient with time.end, or refine the mesh.");
    problem.marks = {{worst.worstAt, worst.worstAt}};
    return problem;
}

void Simulation::save(Archive& archive) const {
    for (const auto& module : _modules)
        module->save(archive);
    _clock.save(archive);
    archive["run.steady"] = {_columns.steady ? 1.0 : 0.0};
    std::vector<double>& numbers = archive["run.rows"];
    for (const Row& row : _rows)
        for (const double number : rowNumbers(row))
            numbers.push_back(number);
}

StateLayout Simulation::stateLayout() const {
    StateLayout layout;
    for (const auto& module : _modules)
        if (_mesh->part)
            module->describeState(layout);
    return layout;
}

void Simulation::startFrom(const Archive& archive) {
    for (const auto& module : _modules)
        module->restore(archive);
}

void Simulation::restore(const Archive& archive, const std::vector<std::string>& savedColumns) {
    if ((archive.at("run.steady").at(0) != 0) != _columns.steady)
        throw Error(Failure::BadInput, _time.place,
                    _columns.steady ? Text::tr("The checkpoint is of a transient run, but the case is now steady.")
                                    : Text::tr("The checkpoint is of a steady run, but the case is now transient."),
                    Text::tr("Put the time settings back, or start again without --resume."));
    _clock.restore(archive);
    _nextStep.reset();
    for (const auto& module : _modules)
        module->restore(archive);
    restoreRows(archive.at("run.rows"), savedColumns);
    // The monitors may have changed, and the last row gives the final values if no step follows.
    if (!_rows.empty() && savedColumns != columnNames(_columns))
        _rows.back().values = measure();
}

void Simulation::restoreRows(const std::vector<double>& numbers, const std::vector<std::string>& savedColumns) {
    const std::size_t width = savedColumns.size();
    std::vector<std::size_t> sources;
    for (const std::string& name : columnNames(_columns))
        sources.push_back(std::find(savedColumns.begin(), savedColumns.end(), name) - savedColumns.begin());

    _rows.clear();
    for (std::size_t first = 0; first < numbers.size(); first += width) {
        Row row{static_cast<int>(numbers.at(first)), numbers.at(first + 1)};
        for (std::size_t c = 2; c < sources.size(); ++c)
            (c - 2 < _columns.residuals.size() ? row.residuals : row.values)
                .push_back(sources[c] < width ? numbers.at(first + sources[c]) : std::nan(""));
        row.fraction = fractionDone(row);
        _rows.push_back(std::move(row));
    }
}

} // namespace zonda
