#pragma once

#include "core/base/archive.h"
#include "core/run/summary.h"

#include <filesystem>
#include <memory>

namespace zonda {

struct Mesh;

/// All that a run needs to go on.
struct Checkpoint {
    std::string meshDigest; ///< of the settings that made the mesh
    std::string caseText;
    std::vector<std::string> columns;
    std::shared_ptr<const Mesh> mesh;
    Archive state;
    std::vector<SettingChange> changes; ///< since the run began

    /// Whether the mesh has been made anew, and is no longer the one that those settings give.
    bool remeshed() const { return state.contains("motion.numbers") && state.at("motion.numbers").back() > 0; }
};

/// Replaces the file atomically. Throws an Error of kind Writing.
void writeCheckpoint(const std::filesystem::path& file, const Checkpoint& checkpoint);

/// Throws an Error of kind BadInput if the file is missing, damaged or from a later release.
Checkpoint readCheckpoint(const std::filesystem::path& file);

} // namespace zonda
