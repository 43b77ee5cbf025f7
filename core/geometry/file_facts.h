#pragma once

#include "core/formats/file_format.h"

namespace zonda {

/// What `zonda-cli inspect` tells of a file. Lengths are in metres, or in the file's own numbers if it has no unit.
struct FileFacts {
    FileProbe probe;
    std::string unit; ///< "mm", "in", ...; empty if the file states none
    Vec3 min, max;
    std::optional<double> volume; ///< area in 2D
    std::optional<double> area;   ///< of the boundary; its length in 2D
    std::optional<Index> solids, faces;
    std::optional<Index> triangles, openEdges;
    std::optional<bool> watertight;
    std::optional<Index> nodes, cells;
    std::vector<std::string> boundaries, regions; ///< the names that the file gives
    std::optional<Index> points;                  ///< of an airfoil
    std::optional<double> thickness;              ///< likewise, over its chord
};

/// See core/base/bytes.h.
void members(auto& io, FileFacts& f) {
    io(f.probe.format, f.probe.kind, f.probe.dimension, f.probe.statesUnit, f.unit, f.min, f.max, f.volume, f.area,
       f.solids, f.faces, f.triangles, f.openEdges, f.watertight, f.nodes, f.cells, f.boundaries, f.regions, f.points,
       f.thickness);
}

} // namespace zonda
