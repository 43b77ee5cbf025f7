#pragma once

#include "core/base/error.h"

#include <TopTools_IndexedMapOfShape.hxx>
#include <TopoDS_Shape.hxx>
#include <gp_Trsf.hxx>

#include <functional>

// Small tools over OpenCASCADE's shapes.

namespace zonda {

using Shapes = std::vector<TopoDS_Shape>;

/// Solids (a face in 2D, with its normal along +z), and those of their faces (edges) that have a name of their own.
struct NamedShape {
    TopoDS_Shape shape;
    std::vector<std::pair<std::string, TopoDS_Shape>> parts; ///< "xmin", "side", "1", ...; a name may come many times

    /// Passes each name on to what an operation made of its part.
    void follow(const std::function<Shapes(const TopoDS_Shape&)>& imagesOf);

    NamedShape transformed(const gp_Trsf& map) const;
};

/// Numbers shapes from 0 in the order in which they are met, whatever their orientation.
class ShapeNumbering {
public:
    ShapeNumbering() = default;
    explicit ShapeNumbering(const Shapes& shapes);

    std::size_t operator()(const TopoDS_Shape& shape) { return _map.Add(shape) - 1; }
    std::size_t at(const TopoDS_Shape& shape) const { return _map.FindIndex(shape) - 1; }
    bool has(const TopoDS_Shape& shape) const { return _map.Contains(shape); }
    const TopoDS_Shape& shape(std::size_t number) const { return _map(static_cast<int>(number) + 1); }
    std::size_t size() const { return _map.Extent(); }

private:
    TopTools_IndexedMapOfShape _map;
};

/// Each as often as it is used, and turned as it is there.
Shapes partsOf(const TopoDS_Shape& shape, TopAbs_ShapeEnum type);

TopoDS_Shape compoundOf(const Shapes& shapes);

/// The edges at which the faces of a shape do not close.
Shapes freeEdgesOf(const TopoDS_Shape& shape);

/// The diagonal of a loose bounding box; 0 for an empty shape.
double sizeOf(const TopoDS_Shape& shape);

struct Measure {
    Vec3 center;
    double amount = 0; ///< a volume is negative if its faces point inward
};

/// The length, area or volume.
Measure measureOf(const TopoDS_Shape& shape, int dimension);

/// The factor that makes something of this size 256 to 512 units wide, which suits OpenCASCADE's absolute tolerance.
/// A power of two keeps the coordinates exact.
double workingScale(double size);

/// Lines along the edges of a shape, mapped to metres.
Marks marksOf(const TopoDS_Shape& shape, const gp_Trsf& toMetres);

inline Vec3 vecOf(const gp_XYZ& point) {
    return {point.X(), point.Y(), point.Z()};
}

inline gp_Pnt pointAt(const Vec3& point) {
    return {point[0], point[1], point[2]};
}

gp_Trsf scalingBy(double factor);

} // namespace zonda
