#pragma once

#include "core/formats/mesh_file.h"
#include "core/mesh/mesh.h"

namespace zonda {

/// The cells of a file, each once and turned upright, and how they meet.
struct FileCells {
    /// It has no patches yet: each facet's `patch` is a label of the file. Its regions have the file's names.
    Mesh mesh;

    /// The sides within the mesh that have a name or lie between regions, labelled likewise.
    std::vector<Facet> innerFacets;

    /// Cells that are inverted, flat or overlapping, as an error; and warnings. They have no place yet.
    std::vector<Problem> problems;
};

/// For a file whose kind is Mesh. It may gain labels, where an element is listed under several.
FileCells cellsOf(MeshFile& file, int dimension);

/// The normal of a facet, as long as the facet is large.
Vec3 facetAreaVector(const std::vector<Vec3>& points, std::span<const Index> corners);

} // namespace zonda
