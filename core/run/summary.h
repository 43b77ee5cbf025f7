#pragma once

#include "core/base/error.h"
#include "core/base/vec3.h"

#include <cstdint>
#include <optional>
#include <string>
#include <utility>
#include <vector>

namespace zonda {

enum class Status : std::uint8_t { Converged, Finished, Meshed, NotConverged, Diverged, Stopped };

/// As in summary.json: "not-converged".
const char* statusName(Status status);

/// How a run ended: the content of summary.json.
struct Summary {
    struct MeshFacts {
        Index nodes = 0;
        Index cells = 0;
        double volume = 0;
        Index inverted = 0;
    };

    Status status = Status::Meshed;
    int steps = 0;
    double time = 0;
    double meshSeconds = 0;
    double solveSeconds = 0; ///< all that follows meshing
    MeshFacts mesh;
    std::vector<std::pair<std::string, double>> values; ///< in the order of monitors.csv
    std::optional<Problem> problem;                     ///< cause and remedy, when it diverged or did not converge

    /// One translated sentence, such as "Converged at iteration 23."
    std::string describe() const;

    /// 0 for a good end, otherwise the number of a Failure.
    int exitCode() const;

    std::string json() const;
};

} // namespace zonda
