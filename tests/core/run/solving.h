#pragma once

#include "core/case/case.h"
#include "core/run/run.h"
#include "core/run/saved_run.h"
#include "core/run/spectrum.h"
#include "tests/core/expect.h"

#include <map>

namespace zonda::test {

/// A whole run of a case, with settings as for --set.
class Solved {
public:
    explicit Solved(const std::string& text, const std::vector<std::string>& assignments = {})
        : _source(Case::parse("format = 1\n" + text)) {
        run(assignments, false);
    }

    void resume(const std::vector<std::string>& assignments) { run(assignments, true); }

    /// Not a number unless the run ended well.
    double operator[](const std::string& name) const {
        return summary.exitCode() == 0 ? std::map(summary.values.begin(), summary.values.end()).at(name) : std::nan("");
    }

    TrustCheck check(const std::string& id) const {
        const auto found = std::ranges::find(summary.checks, id, &TrustCheck::id);
        return found == summary.checks.end() ? throw std::out_of_range(id) : *found;
    }

    /// A value at each step, or the times.
    std::vector<double> history(const std::string& name) const {
        const SavedRun saved = readRun(folder());
        const auto column = std::ranges::find(saved.columns.values, name, &ValueLabel::name);
        std::vector<double> values;
        values.reserve(saved.rows.size());
        for (const Row& row : saved.rows)
            values.push_back(name == "time" ? row.time : row.values.at(column - saved.columns.values.begin()));
        return values;
    }

    /// The largest size that a value has had.
    double peak(const std::string& name) const {
        const auto [least, most] = std::ranges::minmax(history(name));
        return std::max(-least, most);
    }

    double frequency(const std::string& name) const {
        return spectrumOf(history("time"), history(name)).peaks.at(0).frequency;
    }

    /// Why the run has ended badly.
    std::string cause() const { return summary.problem ? summary.problem->cause : "none"; }

    std::filesystem::path folder() const { return _folder / "results"; }

    Summary summary;

private:
    void run(const std::vector<std::string>& assignments, bool resume) {
        for (const std::string& assignment : assignments)
            _source.assign(assignment);
        RunObserver silent;
        summary = runCase(_source, {.folder = folder(), .threads = 1, .resume = resume}, silent);
    }

    Case _source;
    Folder _folder;
};

/// Of three results whose steps halve.
inline double orderOf(double coarse, double medium, double fine) {
    return std::log2((coarse - medium) / (medium - fine));
}

} // namespace zonda::test

#define EXPECT_WITHIN(actual, expected, share) EXPECT_NEAR(actual, expected, (share)*std::abs(expected))
