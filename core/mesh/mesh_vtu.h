#pragma once

#include "core/mesh/mesh.h"

#include <filesystem>
#include <functional>

class vtkUnstructuredGrid;

namespace zonda {

/// Gives the grid a copy of the mesh's points and cells, block after block.
void copyToGrid(const Mesh& mesh, vtkUnstructuredGrid& grid);

/// One or more values for each point of a mesh.
struct PointArray {
    std::string name;
    std::span<const double> values;
    std::vector<std::string> components;
    std::string unit;
    bool onPoints = true; ///< if not, it has any length, and is stored as VTK's field data
};

/// A value for each cell.
struct CellArray {
    std::string name;
    std::vector<double> values;
};

/// Replaces the file atomically. Throws an Error of kind Writing.
void writeVtu(const std::filesystem::path& file, const Mesh& mesh, const std::vector<PointArray>& arrays = {},
              const std::vector<CellArray>& cellArrays = {});

/// Passes on each array that writeVtu was given, those on the points first. False if the file cannot be read.
bool readVtuArrays(const std::filesystem::path& file, const std::function<void(const PointArray&)>& take);

} // namespace zonda
