#pragma once

#include "core/fem/cell_quadrature.h"

namespace zonda {

/// Set-up work is compiled once, for any processor. Work that repeats is also compiled for the wide instruction sets.
enum class Work { Once, Repeated };

template <CellType Type, Work Kind, bool Boxes = false, class Kernel>
void assembleBlock(const Space& space, std::size_t block, const CellSchedule::Part& part, const Kernel& kernel) {
    const auto loop = [&]<class LaneSet>(LaneSet) {
        const std::span<const Index> cells = part.cells[block];
        for (std::size_t first = 0; first < cells.size(); first += LaneSet::width) {
            const std::size_t count = std::min<std::size_t>(LaneSet::width, cells.size() - first);
            kernel(CellBatch<Type, LaneSet, Boxes>(space, block, part.nodes, cells.subspan(first, count)));
        }
    };
    // Pyramids only join other cells, and are too few to repay the time to compile them thrice.
    if constexpr (Kind == Work::Once || Type == CellType::Pyramid)
        runWithBaseline(loop);
    else
        vectorised(loop);
}

/// The one assembly loop: calls `kernel(batch)` with a CellBatch for the scheduled cells, on all threads.
template <Work Kind = Work::Repeated, class Kernel>
void assemble(const Space& space, const CellSchedule& schedule, const Kernel& kernel) {
    forEachPart(static_cast<int>(schedule.parts.size()), [&](int index) {
        const CellSchedule::Part& part = schedule.parts[index];
        for (std::size_t block = 0; block < part.cells.size(); ++block) {
            switch (space.mesh().blocks[block].type) {
            case CellType::Triangle:
                assembleBlock<CellType::Triangle, Kind>(space, block, part, kernel);
                break;
            case CellType::Quadrilateral:
                assembleBlock<CellType::Quadrilateral, Kind>(space, block, part, kernel);
                break;
            case CellType::Tetrahedron:
                assembleBlock<CellType::Tetrahedron, Kind>(space, block, part, kernel);
                break;
            case CellType::Pyramid:
                assembleBlock<CellType::Pyramid, Kind>(space, block, part, kernel);
                break;
            case CellType::Prism:
                assembleBlock<CellType::Prism, Kind>(space, block, part, kernel);
                break;
            case CellType::Hexahedron:
                if (space.holdsBoxes(block))
                    assembleBlock<CellType::Hexahedron, Kind, Kind == Work::Repeated>(space, block, part, kernel);
                else
                    assembleBlock<CellType::Hexahedron, Kind>(space, block, part, kernel);
                break;
            case CellType::Line:
                break;
            }
        }
    });
}

} // namespace zonda
