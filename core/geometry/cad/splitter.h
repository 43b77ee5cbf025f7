#pragma once

#include "core/geometry/cad/topology.h"

#include <memory>
#include <optional>

class BOPAlgo_Builder;

// The Boolean operations: bodies (solids, or faces in 2D) are split by each other, and the wanted pieces joined.

namespace zonda {

class Splitter {
public:
    /// Leaves every body whole.
    Splitter() = default;

    /// Splits the bodies of the shapes. If that fails or loses a part of one, it tries again with wider tolerances.
    Splitter(const Shapes& shapes, int dimension);

    /// The bodies that could not be split soundly; none if all went well.
    const Shapes& failures() const { return _failures; }

    /// What became of the bodies or the faces of a shape.
    Shapes piecesOf(const TopoDS_Shape& shape, TopAbs_ShapeEnum type) const;

private:
    bool survives(const TopoDS_Shape& solid) const;

    std::shared_ptr<BOPAlgo_Builder> _builder;
    Shapes _failures;
};

constexpr TopAbs_ShapeEnum bodyType(int dimension) {
    return dimension == 3 ? TopAbs_SOLID : TopAbs_FACE;
}

constexpr TopAbs_ShapeEnum faceType(int dimension) {
    return dimension == 3 ? TopAbs_FACE : TopAbs_EDGE;
}

/// The faces of the bodies: those that only one has, and those that two share.
std::pair<Shapes, Shapes> outerAndInnerFaces(const Shapes& bodies, int dimension);

/// The bodies that the pieces make without the faces between them, or nothing if that fails.
std::optional<Shapes> joinPieces(const Shapes& pieces, int dimension);

} // namespace zonda
