#include "gui/views/colour_scale.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace zonda::gui {
namespace {

// Even samples of matplotlib's maps of these names (CC0).
using Stops = std::array<QRgb, 11>;
constexpr Stops viridis{0x440154, 0x482475, 0x414487, 0x355f8d, 0x2a788e, 0x21918c,
                        0x22a884, 0x44bf70, 0x7ad151, 0xbddf26, 0xfde725};
constexpr Stops plasma{0x0d0887, 0x41049d, 0x6a00a8, 0x8f0da4, 0xb12a90, 0xcc4778,
                       0xe16462, 0xf2844b, 0xfca636, 0xfcce25, 0xf0f921};

double quantile(std::vector<float>& values, double share) {
    const auto nth = values.begin() + std::lround(share * static_cast<double>(values.size() - 1));
    std::nth_element(values.begin(), nth, values.end());
    return *nth;
}

} // namespace

QColor ColourScale::colourAt(double fraction) const {
    const Stops& stops = map == ColourMap::Viridis ? viridis : plasma;
    // Plasma is for lines in front of viridis, so it goes without its dark end.
    const double first = map == ColourMap::Plasma ? 0.33 : 0;
    const double position = std::lerp(first, 1.0, std::clamp(fraction, 0.0, 1.0)) * (stops.size() - 1);
    const std::size_t below = std::min(static_cast<std::size_t>(position), stops.size() - 2);
    const auto mix = [&](int (*channel)(QRgb)) {
        return qRound(std::lerp(channel(stops[below]), channel(stops[below + 1]), position - below));
    };
    return {mix(qRed), mix(qGreen), mix(qBlue)};
}

void ColourScale::fit(std::vector<float> values) {
    std::erase_if(values, [](float value) { return !std::isfinite(value); });
    if (values.empty())
        values.push_back(0);
    const double least = quantile(values, 0);
    const double most = quantile(values, 1);
    const double bulkLow = quantile(values, 0.02);
    const double bulkHigh = quantile(values, 0.98);
    const double bulk = bulkHigh - bulkLow;
    valuesBelow = bulk > 0 && bulkLow - least > bulk;
    valuesAbove = bulk > 0 && most - bulkHigh > bulk;
    low = valuesBelow ? bulkLow : least;
    high = valuesAbove ? bulkHigh : most;
    if (high == low)
        high = low + (low == 0 ? 1 : std::abs(low));
}

} // namespace zonda::gui
