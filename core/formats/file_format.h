#pragma once

#include "core/base/error.h"

#include <filesystem>
#include <optional>
#include <string_view>

namespace zonda {

enum class FileFormat { Step, Iges, Brep, StlText, StlBinary, Obj, Gmsh, Gid, Su2, Unv, Fluent, Airfoil };

/// A surface is a skin of triangles, which Zonda meshes. A mesh is ready, and is used as it is.
enum class FileKind { Cad, Surface, Mesh, Airfoil };

struct FileProbe {
    FileFormat format = FileFormat::Step;
    FileKind kind = FileKind::Cad;
    int dimension = 3;
    bool statesUnit = false;
};

/// By the first bytes of the file, whatever its name. One that is missing, or in no format that is read, throws an
/// Error of kind BadInput, at `namedAt` or else at the file itself.
FileFormat formatOf(const std::filesystem::path& file, const Place& namedAt = {});

/// What a case must know of a file before it opens the geometry. Only a ready mesh is read to its end, and only once
/// while it stays unchanged. Safe from any thread. Throws as formatOf does, and for a damaged mesh.
FileProbe probeFile(const std::filesystem::path& file, const Place& namedAt = {});

/// "STEP", "STL", "Gmsh", ...; "XY" for the coordinates of an airfoil.
std::string formatName(FileFormat format);

} // namespace zonda
