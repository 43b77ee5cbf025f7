#include "core/run/steady_control.h"

#include "core/base/text.h"
#include "core/physics/common/breakdown.h"
#include <algorithm>

namespace zonda {
namespace {

/// Below this residual the iterations are linear enough to be combined.
constexpr double nearlyLinear = 0.01;
/// A residual that was that low and rises to this has blown up.
constexpr double blownUp = 0.5;
constexpr int patience = 40;
constexpr int mostRetreats = 3;

Unknowns unknownsOf(const SteadyControl::Modules& modules) {
    Unknowns all;
    for (const auto& module : modules)
        module->giveUnknowns(all);
    return all;
}

void setBoldness(const SteadyControl::Modules& modules, double boldness) {
    for (const auto& module : modules)
        module->setBoldness(boldness);
}

void saveAll(const SteadyControl::Modules& modules, Archive& archive) {
    for (const auto& module : modules)
        module->save(archive);
}

} // namespace

Residual worstResidual(const SteadyControl::Modules& modules, bool withWaiting) {
    Residual worst;
    for (const auto& module : modules)
        for (const Residual& residual : module->residuals())
            if ((withWaiting || !residual.waits) && !std::isnan(worst.value) && !(residual.value < worst.value))
                worst = residual;
    return worst;
}

std::optional<std::string> SteadyControl::iterate(const Modules& modules, const std::function<void()>& iterateAll,
                                                  int dimension) {
    if (_failure)
        throw Error(*_failure);
    if (_best.empty())
        saveAll(modules, _best);
    try {
        mix(modules);
        iterateAll();
    } catch (const Error& error) {
        if (error.failure() != Failure::NotSolved)
            throw;
        return backOff(modules, error);
    }
    if (std::ranges::any_of(modules, [](const auto& module) { return module->movedMesh(); })) {
        _anderson.forget();
        _start = {};
        _bestResidual = _lastGain = HUGE_VAL;
    }
    const Residual worst = worstResidual(modules);
    if (_bestResidual < nearlyLinear / 10 && !(worst.value < blownUp))
        return backOff(modules, breakdown(worst.name, worst.worstAt, dimension));
    follow(modules, worst.value);
    return std::nullopt;
}

void SteadyControl::mix(const Modules& modules) {
    if (!_mixes || modules.size() < 2 || worstResidual(modules).value > nearlyLinear) {
        _anderson.forget();
        _start = {};
        return;
    }
    if (!_start.values.empty()) {
        Unknowns result = unknownsOf(modules);
        _anderson.mix(_start.values, result.values, result.weights);
        std::span<const double> values = result.values;
        for (const auto& module : modules)
            module->takeUnknowns(values);
    }
    _start = unknownsOf(modules);
}

/// A stall has no one cure, so the ways take turns: with and without mixing, at long and at short steps.
void SteadyControl::follow(const Modules& modules, double residual) {
    if (residual < 0.7 * _bestResidual) {
        _bestResidual = residual;
        saveAll(modules, _best);
    }
    if (residual < _lastGain / 2) {
        _lastGain = residual;
        _sinceGain = 0;
    } else if (++_sinceGain >= patience && modules.size() > 1) {
        _lastGain = residual;
        _sinceGain = 0;
        ++_stalls;
        _mixes = _stalls % 2 == 0;
        setBoldness(modules, std::ldexp(1.0, -std::max(_retreats, (_stalls + 1) / 2 % 3)));
    }
}

std::string SteadyControl::backOff(const Modules& modules, const Error& reason) {
    for (const auto& module : modules)
        module->restore(_best);
    _anderson.forget();
    _start = {};
    if (_retreats == mostRetreats) {
        _failure = reason;
        return Text::tr("Shorter steps did not help. The run goes back to its best state, and ends there.");
    }
    setBoldness(modules, std::ldexp(1.0, -++_retreats));
    return Text::tr("An iteration failed. The run goes back to its best state, and tries again with shorter steps.");
}

} // namespace zonda
