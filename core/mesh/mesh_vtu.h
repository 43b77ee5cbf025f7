#pragma once

#include "core/mesh/mesh.h"

#include <filesystem>

class vtkUnstructuredGrid;

namespace zonda {

/// Gives the grid a copy of the mesh's points and cells, block after block.
void copyToGrid(const Mesh& mesh, vtkUnstructuredGrid& grid);

/// One or more values for each point of a mesh.
struct PointArray {
    std::string name;
    std::span<const double> values;
};

/// Replaces the file atomically. Throws an Error of kind Writing.
void writeVtu(const std::filesystem::path& file, const Mesh& mesh, const std::vector<PointArray>& arrays = {});

} // namespace zonda
