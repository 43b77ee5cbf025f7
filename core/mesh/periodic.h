#pragma once

#include "core/mesh/mesh.h"

namespace zonda {

/// Patches that coincide after a translation: images[i] is originals[i] moved by `shift`.
struct PeriodicFaces {
    std::vector<Index> originals;
    std::vector<Index> images;
    Vec3 shift;
};

/// Fills Mesh::periodic. Pairs may share edges and corners. Returns false if the points of a pair do not match.
bool linkPeriodicPoints(Mesh& mesh, std::span<const PeriodicFaces> pairs);

} // namespace zonda
