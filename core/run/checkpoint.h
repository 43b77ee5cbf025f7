#pragma once

#include "core/physics/physics.h"
#include "core/run/summary.h"

#include <filesystem>
#include <memory>

namespace zonda {

class ParkedBytes;

/// All that a run needs to go on.
struct Checkpoint {
    std::string meshDigest; ///< of the settings that made the mesh
    std::string caseText;
    std::vector<std::string> columns;
    std::shared_ptr<const Mesh> mesh;
    Archive state;
    std::vector<SettingChange> changes; ///< since the run began

    bool adapted = false; ///< whether a study has fitted the mesh to an earlier solution

    // On several ranks the mesh and the state are each rank's part. The file is the same as that of one.
    std::shared_ptr<ParkedBytes> wholeMesh; ///< on the first rank
    StateLayout layout;

    /// Whether the mesh has been made anew, and is no longer the one that those settings give.
    bool remeshed() const {
        const auto numbers = state.find("motion.numbers");
        return adapted || (numbers != state.end() && !numbers->second.empty() && numbers->second.back() > 0);
    }
};

/// Replaces the file atomically, with all ranks calling. Throws an Error of kind Writing.
void writeCheckpoint(const std::filesystem::path& file, const Checkpoint& checkpoint);

/// Throws an Error of kind BadInput if the file is missing, damaged or from a later release.
Checkpoint readCheckpoint(const std::filesystem::path& file);

} // namespace zonda
