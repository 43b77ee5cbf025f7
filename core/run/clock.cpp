#include "core/run/clock.h"

#include "core/base/names.h"
#include "core/base/text.h"

#include <algorithm>

namespace zonda {
namespace {

constexpr double growth = 1.2;
constexpr double rounding = 1e-6; ///< of a step

// As fractions of the end time, which is the only scale there is while the fluid is at rest.
constexpr double longestStep = 1.0 / 50;
constexpr double firstStepFromRest = 1e-4;
constexpr double shortestStep = 1e-9;

/// 0.3 for 3 * 0.1, so that times are the ones the user typed.
double tidied(double time) {
    return parseNumber(fmt::format("{:.15g}", time)).value_or(time);
}

} // namespace

Clock::Clock(const TimeSetup& time, const OutputSetup& output)
    : _place(time.place), _end(time.end.value_or(0)), _fixedStep(time.step.value_or(0)),
      _every(output.every.value_or(0)) {}

bool Clock::outputDue() const {
    return _every > 0 && _outputDue;
}

double Clock::outputsUpTo(double time) const {
    return _every > 0 ? std::floor(time / _every * (1 + 1e-12)) : 0;
}

Clock::Step Clock::planByCourant(double courantStep) const {
    if (!(courantStep >= shortestStep * _end))
        throw Error(Failure::NotSolved, _place,
                    Text::tr("The Courant number asks for a step of {0:.3g} s, which would never reach the end time.")
                        .with(courantStep),
                    Text::tr("If the velocity has grown without bound, lower time.courant or refine the mesh; "
                             "otherwise check time.end."));
    double size = std::min(courantStep, longestStep * _end);
    if (_lastStep > 0)
        size = std::min(size, growth * _lastStep);
    else if (size < courantStep)
        size = firstStepFromRest * _end;
    if (_every == 0 || _landing)
        return {size, _time + size};

    // Equal steps up to the next saved time.
    const double output = tidied((outputsUpTo(_time) + 1) * _every);
    const double count = std::max(1.0, std::ceil((output - _time) / size - rounding));
    size = (output - _time) / count;
    return {size, count == 1 ? output : _time + size};
}

Clock::Step Clock::plan(double courantStep) const {
    Step step;
    if (_fixedStep == 0)
        step = planByCourant(courantStep);
    else if (_landing)
        step = {_fixedStep, _time + _fixedStep};
    else
        step = {_fixedStep, tidied(_origin + (std::round((_time - _origin) / _fixedStep) + 1) * _fixedStep)};

    const double stepsLeft = (_end - _time) / step.size;
    if (std::abs(stepsLeft - 1) <= rounding)
        return {step.size, _end, _landing || step.arrival != _end};
    if (stepsLeft < 1)
        return {_end - _time, _end, true};
    // Two equal steps instead of a whole one and a sliver.
    if (stepsLeft < 2 - rounding)
        return {(_end - _time) / 2, (_end + _time) / 2, true};
    return {step.size, step.arrival, _landing};
}

void Clock::take(const Step& step) {
    _outputDue = outputsUpTo(step.arrival) > outputsUpTo(_time);
    _time = step.arrival;
    _lastStep = step.size;
    _landing = step.landing;
}

void Clock::save(Archive& archive) const {
    archive["run.clock"] = {_time, _lastStep, _fixedStep, _origin};
}

void Clock::restore(const Archive& archive) {
    const std::vector<double>& saved = archive.at("run.clock");
    _time = saved.at(0);
    _lastStep = saved.at(1);
    _origin = saved.at(2) == _fixedStep ? saved.at(3) : _time;
    if (_time > _end)
        throw Error(Failure::BadInput, _place,
                    Text::tr("The checkpoint is at {0} s, past the end time of {1} s.").with(_time, _end),
                    Text::tr("Set a later time.end, or start again without --resume."));
}

} // namespace zonda
