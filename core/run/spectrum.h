#pragma once

#include <span>
#include <vector>

namespace zonda {

/// The amplitudes of the sine waves that make up a history.
struct Spectrum {
    struct Line {
        double frequency = 0; ///< Hz
        double amplitude = 0;
    };

    std::vector<Line> lines; ///< evenly spaced, from 0
    std::vector<Line> peaks; ///< at most five, the highest first
};

/// The times must rise, by any steps. The mean and the trend are taken off, and a Hann window is applied. It is empty
/// for fewer than 16 values or any that is not a number, and has no peaks if the values vary by round-off alone.
Spectrum spectrumOf(std::span<const double> times, std::span<const double> values);

} // namespace zonda
