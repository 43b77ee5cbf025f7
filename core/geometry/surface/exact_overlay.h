#pragma once

#include "core/geometry/surface/triangle_surface.h"

#include <memory>

// All that needs exact arithmetic, and the only use of CGAL. A piece is a closed surface, turned outward.

namespace zonda {

/// The triangles of a piece that pass through or touch others of it, or have no area. Ascending.
std::vector<Index> crossingTriangles(const TriangleSurface& piece);

/// Pieces that do not cross themselves, each cut along the lines where the others meet it.
class ExactOverlay {
public:
    /// `Along` and `Against` lie in the other's surface, and face the same way or the opposite one.
    enum class Position : std::uint8_t { Outside, Inside, Along, Against };

    explicit ExactOverlay(const std::vector<TriangleSurface>& pieces);
    ~ExactOverlay();

    /// A piece after the cuts. A point that it shares with another is rounded alike in both.
    TriangleSurface piece(std::size_t number) const;

    /// Where a triangle of that lies in another piece.
    Position locate(std::size_t number, Index triangle, std::size_t other);

private:
    struct Piece;
    std::vector<std::unique_ptr<Piece>> _pieces;
};

} // namespace zonda
