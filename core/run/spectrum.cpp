#include "core/run/spectrum.h"

#include <unsupported/Eigen/FFT>

#include <algorithm>
#include <bit>
#include <numbers>

namespace zonda {
namespace {

std::vector<double> evenlySampled(std::span<const double> times, std::span<const double> values) {
    std::vector<double> samples(times.size());
    for (std::size_t k = 0, i = 1; k < samples.size(); ++k) {
        const double time =
            std::lerp(times.front(), times.back(), static_cast<double>(k) / static_cast<double>(samples.size() - 1));
        while (i + 1 < times.size() && times[i] < time)
            ++i;
        samples[k] = std::lerp(values[i - 1], values[i], (time - times[i - 1]) / (times[i] - times[i - 1]));
    }
    return samples;
}

/// The trend is fitted under the window too, so that a wave's unfinished period leaks nothing to low frequencies.
void taper(std::vector<double>& samples) {
    const auto place = [&](std::size_t k) {
        return static_cast<double>(k) / static_cast<double>(samples.size() - 1) - 0.5;
    };
    const auto weight = [&](std::size_t k) { return std::pow(std::cos(std::numbers::pi * place(k)), 2); };
    double total = 0, mean = 0, spread = 0, slope = 0;
    for (std::size_t k = 0; k < samples.size(); ++k) {
        total += weight(k);
        mean += weight(k) * samples[k];
        spread += weight(k) * place(k) * place(k);
        slope += weight(k) * place(k) * samples[k];
    }
    for (std::size_t k = 0; k < samples.size(); ++k)
        samples[k] = (samples[k] - mean / total - slope / spread * place(k)) * 2 * weight(k) / total;
}

/// Whether the lines fall well below one on both sides, before they rise above it.
bool standsOut(const std::vector<Spectrum::Line>& lines, std::ptrdiff_t peak) {
    const double top = lines[peak].amplitude;
    const auto falls = [top](auto from, auto to) {
        const auto end = std::find_if(
            from, to, [top](const auto& line) { return line.amplitude > top || line.amplitude < 0.6 * top; });
        return end != to && end->amplitude < top;
    };
    return falls(lines.begin() + peak, lines.end()) && falls(lines.rend() - peak, lines.rend());
}

/// A peak needs two periods in the record, and must stand above the window's side lobes of 2.7%.
std::vector<Spectrum::Line> peaksOf(const std::vector<Spectrum::Line>& lines, double duration, double noise) {
    std::vector<Spectrum::Line> peaks;
    const Spectrum::Line highest = std::ranges::max(lines, {}, &Spectrum::Line::amplitude);
    for (std::size_t k = 1; k + 1 < lines.size(); ++k) {
        const double left = lines[k - 1].amplitude, top = lines[k].amplitude, right = lines[k + 1].amplitude;
        // A drift, as it has no period, leaks further.
        const double leak = highest.frequency * duration < 1.9 && lines[k].frequency * duration < 5 ? 0.3 : 0.04;
        if (top <= std::max(noise, leak * highest.amplitude) || top <= left || top < right ||
            lines[k].frequency * duration < 1.9 || !standsOut(lines, static_cast<std::ptrdiff_t>(k)))
            continue;
        const double shift = (left - right) / (2 * (left - 2 * top + right));
        peaks.push_back({lines[k].frequency + shift * lines[1].frequency, top - (left - right) * shift / 4});
    }
    std::ranges::sort(peaks, std::greater(), &Spectrum::Line::amplitude);
    peaks.resize(std::min<std::size_t>(peaks.size(), 5));
    return peaks;
}

} // namespace

Spectrum spectrumOf(std::span<const double> times, std::span<const double> values) {
    if (times.size() < 16 || !std::ranges::all_of(values, [](double value) { return std::isfinite(value); }))
        return {};
    std::vector<double> samples = evenlySampled(times, values);
    const double duration = times.back() - times.front(), step = duration / static_cast<double>(samples.size() - 1);
    const auto [least, most] = std::ranges::minmax(values);
    taper(samples);
    // The zeros put eight lines or more across a peak's half-width.
    samples.resize(4 * std::bit_ceil(samples.size()));
    std::vector<std::complex<double>> waves;
    Eigen::FFT<double>().fwd(waves, samples);

    Spectrum spectrum;
    for (std::size_t k = 0; k <= samples.size() / 2; ++k)
        spectrum.lines.push_back(
            {static_cast<double>(k) / (step * static_cast<double>(samples.size())), std::abs(waves[k])});
    spectrum.peaks = peaksOf(spectrum.lines, duration, 1e-12 * std::max(-least, most));
    return spectrum;
}

} // namespace zonda
