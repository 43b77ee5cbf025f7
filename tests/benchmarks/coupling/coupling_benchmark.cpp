#include "core/case/case.h"
#include "core/run/run.h"

#include <fmt/core.h>

#include <iostream>

// Times the fluttering flag on two threads, and the same steps with the flag held rigid.

namespace zonda {
namespace {

Summary solve(const Case& source) {
    RunObserver silent;
    Summary summary = runCase(source, {.folder = "build/bench-flag", .threads = 2}, silent);
    if (summary.exitCode() != 0)
        throw std::runtime_error(summary.describe());
    return summary;
}

int compare() {
    Case source = Case::load("tests/validation/cases/structure/flag-flutter.toml");
    const Summary coupled = solve(source);
    for (const char* key :
         {"structure", "support", "solid.flag.density", "solid.flag.young", "solid.flag.poisson", "monitor.tip"})
        source.remove(key);
    const Summary rigid = solve(source);
    const double seconds = coupled.meshSeconds + coupled.solveSeconds,
                 ratio = coupled.solveSeconds / rigid.solveSeconds;
    std::cout << fmt::format(
        "Fluttering flag: {:.0f} s. A coupled step takes {:.1f} ms, and a rigid one {:.1f} ms: {:.1f} times\n", seconds,
        1e3 * coupled.solveSeconds / coupled.steps, 1e3 * rigid.solveSeconds / rigid.steps, ratio);
    return seconds < 1200 && ratio <= 6 ? 0 : 1;
}

} // namespace
} // namespace zonda

int main() {
    try {
        return zonda::compare();
    } catch (const std::exception& error) {
        std::cerr << error.what() << '\n';
        return 2;
    }
}
