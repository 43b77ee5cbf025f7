#pragma once

#include "core/geometry/geometry_preview.h"
#include "core/mesh/periodic.h"

#include <functional>

namespace zonda {

/// Gives each group's name to its faces, and adds a problem for a group that finds none or has lost one.
/// `pointsInside` gives points spread over a face, which unlike its drawn pieces lie exactly on it.
void nameGroups(GeometryPreview& geometry, const std::vector<GroupSetup>& groups,
                const std::function<std::vector<Vec3>(Index face)>& pointsInside);

/// For a face that is no more than its pieces: the middle of each.
std::vector<Vec3> middlesOfPieces(const PreviewFace& face, int dimension);

/// The faces of each periodic boundary, one to one. Throws an Error unless one side is the other, translated.
std::vector<PeriodicFaces> pairPeriodicFaces(const GeometryPreview& geometry, const ModelSetup& model);

} // namespace zonda
