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
constexpr Stops inferno{0x000004, 0x160b39, 0x420a68, 0x6a176e, 0x932667, 0xbc3754,
                        0xdd513a, 0xf37819, 0xfca50a, 0xf6d746, 0xfcffa4};
constexpr Stops cividis{0x00224e, 0x083370, 0x35456c, 0x4f576c, 0x666970, 0x7d7c78,
                        0x948e77, 0xaea371, 0xc8b866, 0xe5cf52, 0xfee838};
// Moreland, Diverging color maps for scientific visualization (2009).
constexpr Stops coolWarm{0x3b4cc0, 0x5977e3, 0x7b9ff9, 0x9ebeff, 0xc0d4f5, 0xdddcdc,
                         0xf2cbb7, 0xf7ac8e, 0xee8468, 0xd65244, 0xb40426};
constexpr Stops grey{0xfafafa, 0xdddddd, 0xc1c1c1, 0xa6a6a6, 0x8c8c8c, 0x737373,
                     0x5b5b5b, 0x444444, 0x2e2e2e, 0x1a1a1a, 0x000000};
constexpr std::array stopsOfMaps{viridis, plasma, inferno, cividis, coolWarm, grey};

double quantile(std::vector<float>& values, double share) {
    const auto nth = values.begin() + std::lround(share * static_cast<double>(values.size() - 1));
    std::nth_element(values.begin(), nth, values.end());
    return *nth;
}

} // namespace

QColor ColourScale::colourAt(double fraction) const {
    const Stops& stops = stopsOfMaps.at(static_cast<std::size_t>(map));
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

void ColourScale::fix(std::optional<double> fixedLow, std::optional<double> fixedHigh,
                      const std::vector<float>& values) {
    const double range = high - low;
    low = fixedLow.value_or(low);
    high = fixedHigh.value_or(high);
    if (high <= low && fixedLow)
        high = low + std::max(range, 1e-3 * std::abs(low));
    else if (high <= low)
        low = high - std::max(range, 1e-3 * std::abs(high));
    valuesBelow = std::ranges::any_of(values, [&](float value) { return value < static_cast<float>(low); });
    valuesAbove = std::ranges::any_of(values, [&](float value) { return value > static_cast<float>(high); });
}

} // namespace zonda::gui
