#pragma once

#include "core/base/error.h"
#include "core/base/vec3.h"
#include "core/mesh/mesh_quality.h"

#include <cstdint>
#include <optional>
#include <string>
#include <utility>
#include <vector>

namespace zonda {

enum class Status : std::uint8_t { Converged, Finished, Meshed, NotConverged, Diverged, Stopped };

/// As in summary.json: "not-converged".
const char* statusName(Status status);

/// From best to worst.
enum class Verdict : std::uint8_t { Good, Caution, Bad };

/// As in summary.json: "caution".
const char* verdictName(Verdict verdict);

/// "Good", "Caution" or "Bad", translated.
std::string verdictLabel(Verdict verdict);

/// One judgement of how far a run can be trusted. See trust.h.
struct TrustCheck {
    std::string id; ///< as in summary.json: "mass-balance"
    std::string title;
    Verdict verdict = Verdict::Good;
    double figure = 0;
    std::string finding;
    std::string advice; ///< empty if there is nothing to do

    /// The finding and the advice.
    std::string message() const { return advice.empty() ? finding : finding + ' ' + advice; }

    /// One line, with the verdict and the title.
    std::string describe() const { return '[' + verdictLabel(verdict) + "] " + title + ": " + message(); }
};

/// A setting that was changed in the course of a run. The values are as typed, and empty where there was none.
struct SettingChange {
    int step = 0; ///< the last that was taken with the old value
    double time = 0;
    std::string key, from, to;

    std::string describe() const;
};

/// See core/base/bytes.h.
void members(auto& io, SettingChange& change) {
    io(change.step, change.time, change.key, change.from, change.to);
}

/// How a run ended: the content of summary.json.
struct Summary {
    struct MeshFacts {
        Index nodes = 0;
        Index cells = 0;
        double volume = 0;
        Index inverted = 0;
        std::optional<double> layerCoverage;
        std::vector<WallCoverage> walls;
        std::vector<QualityHistogram> quality;
    };

    Status status = Status::Meshed;
    int steps = 0;
    double time = 0;
    double meshSeconds = 0;
    double solveSeconds = 0; ///< all that follows meshing
    MeshFacts mesh;
    std::vector<std::pair<std::string, double>> values; ///< in the order of monitors.csv
    std::optional<Problem> problem;                     ///< cause and remedy, when it diverged or did not converge
    std::vector<TrustCheck> checks;
    std::vector<SettingChange> changes;
    std::vector<std::string> units; ///< of the values

    /// The worst of the checks', and a sentence that says what it means.
    Verdict verdict() const;
    std::string describeTrust() const;

    /// One translated sentence, such as "Converged at iteration 23."
    std::string describe() const;

    /// 0 for a good end, otherwise the number of a Failure.
    int exitCode() const;

    std::string json() const;
};

} // namespace zonda
