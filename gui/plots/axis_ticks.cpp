#include "gui/plots/axis_ticks.h"

#include <QValueAxis>

#include <cmath>

namespace zonda::gui {
namespace {

/// Rounded up to 36 bits, which no label shows. Its multiples are then exact, and the tick at 0 does not read 5.55e-17.
double addingExactly(double step) {
    const int shift = 36 - std::ilogb(step);
    return std::ldexp(std::ceil(std::ldexp(step, shift)), -shift);
}

} // namespace

double roundStep(double least) {
    const double power = std::pow(10, std::floor(std::log10(least)));
    for (const double factor : {1, 2, 5})
        if (factor * power >= least)
            return factor * power;
    return 10 * power;
}

double unitFor(double size) {
    return size == 0 || (size > 1e-3 && size < 1e5) ? 1 : std::pow(1000, std::floor(std::log10(size) / 3));
}

void setTicks(QValueAxis& axis, double low, double high, double step) {
    const double first = std::floor(low / step);
    const double last = std::max(std::ceil(high / step), first + 1);
    step = first < 0 && last > 0 ? addingExactly(step) : step;
    axis.setTickType(QValueAxis::TicksFixed);
    axis.setRange(first * step, last * step);
    axis.setTickCount(static_cast<int>(last - first) + 1);
}

void setRangeExactly(QValueAxis& axis, double low, double high, double step) {
    step = addingExactly(step);
    axis.setTickType(QValueAxis::TicksFixed); // or the old step is laid out over the new range
    axis.setRange(low, high);
    axis.setTickAnchor(std::ceil(low / step) * step);
    axis.setTickInterval(step);
    axis.setTickType(QValueAxis::TicksDynamic);
}

} // namespace zonda::gui
