#include "core/geometry/cad/cad_facts.h"

#include "core/base/names.h"
#include "core/base/text.h"
#include "core/geometry/cad/cad_file.h"
#include "core/geometry/cad/face_triangles.h"
#include "core/geometry/cad/repair.h"
#include "core/geometry/face_measures.h"

#include <BRepBndLib.hxx>
#include <Bnd_Box.hxx>

namespace zonda {
namespace {

/// OpenCASCADE's figures are exact on simple faces, and may be some percent off on free-form ones.
double checked(double computed, double ofTriangles, double tolerance) {
    return std::abs(computed - ofTriangles) <= tolerance ? computed : ofTriangles;
}

struct Extent {
    Vec3 min, max;
    double area = 0;
    double volume = 0;
};

Extent extentOf(const TopoDS_Shape& shape) {
    Extent extent;
    constexpr double relativeError = 3e-3;
    const double deflection = 1e-4 * sizeOf(shape);
    triangulate(shape, deflection, 0.2);
    Bnd_Box drawn, exact;
    for (const TopoDS_Shape& face : partsOf(shape, TopAbs_FACE)) {
        const PreviewFace triangles = trianglesOf(face);
        double area = 0;
        for (std::size_t i = 0; i < triangles.corners.size(); i += 3)
            area += norm(areaVector(triangles, i, 3));
        extent.area +=
            area > 0 ? checked(measureOf(face, 2).amount, area, relativeError * area) : measureOf(face, 2).amount;
        for (const Vec3& point : triangles.points)
            drawn.Add(pointAt(point));
    }
    for (const TopoDS_Shape& solid : partsOf(shape, TopAbs_SOLID)) {
        const Measure computed = measureOf(solid, 3);
        double volume = 0;
        bool whole = true;
        for (const TopoDS_Shape& face : partsOf(solid, TopAbs_FACE)) {
            const PreviewFace triangles = trianglesOf(face);
            volume += volumeBehind(triangles, computed.center);
            whole = whole && !triangles.corners.empty();
        }
        extent.volume += whole ? checked(computed.amount, volume, relativeError * volume) : computed.amount;
    }
    BRepBndLib::AddOptimal(shape, exact, false, false);
    if (drawn.IsVoid())
        drawn = exact;
    for (int axis = 0; axis < 3 && !exact.IsVoid(); ++axis) {
        const auto bound = [&](const gp_Pnt& ofSurfaces, const gp_Pnt& ofTriangles) {
            const double a = ofSurfaces.Coord(axis + 1), b = ofTriangles.Coord(axis + 1);
            return std::abs(a - b) < 1e-3 * deflection ? b : checked(a, b, 2 * deflection);
        };
        extent.min[axis] = bound(exact.CornerMin(), drawn.CornerMin());
        extent.max[axis] = bound(exact.CornerMax(), drawn.CornerMax());
    }
    return extent;
}

} // namespace

FileFacts factsOfCadFile(const std::string& file, Progress& progress) {
    progress.report(Text::tr("Reading the CAD file"), -1);
    const CadFile cad = readCadFile(file, {file});
    FileFacts facts{probeFile(file), cad.unit};
    facts.solids = static_cast<int>(partsOf(cad.content.shape, TopAbs_SOLID).size());
    facts.faces = static_cast<int>(partsOf(cad.content.shape, TopAbs_FACE).size());
    for (const auto& [name, face] : cad.content.parts)
        if (!contains(facts.boundaries, name))
            facts.boundaries.push_back(name);

    const double scale = workingScale(sizeOf(cad.content.shape)), metres = cad.metres / scale;
    NamedShape part = cad.content.transformed(scalingBy(scale));
    const Repairs repairs = repairSolids(part);
    facts.watertight = repairs.freeEdges.empty() && repairs.caps.empty();
    const Extent extent = extentOf(part.shape);
    facts.min = metres * extent.min;
    facts.max = metres * extent.max;
    facts.area = metres * metres * extent.area;
    if (repairs.freeEdges.empty())
        facts.volume = metres * metres * metres * extent.volume;
    return facts;
}

} // namespace zonda
