#pragma once

#include "core/formats/mesh_file.h"
#include "core/formats/scanner.h"

// One reader for each format, behind readMeshFile. Cells of a higher order are taken by their corners.

namespace zonda {

MeshFile readTextStl(Scanner& in);
MeshFile readBinaryStl(Scanner& in);
MeshFile readObj(Scanner& in);
MeshFile readGmsh(Scanner& in);
MeshFile readGid(Scanner& in);
MeshFile readSu2(Scanner& in);
MeshFile readUnv(Scanner& in);
MeshFile readFluent(Scanner& in);

/// Whether a file of `size` bytes that begins with `head` is a binary STL file, whole or cut off.
bool looksLikeBinaryStl(std::string_view head, std::uintmax_t size);

} // namespace zonda
