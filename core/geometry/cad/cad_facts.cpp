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

void measure(const TopoDS_Shape& shape, CadFacts& facts) {
    constexpr double relativeError = 3e-3;
    const double deflection = 1e-4 * sizeOf(shape);
    triangulate(shape, deflection, 0.2);
    Bnd_Box drawn, exact;
    for (const TopoDS_Shape& face : partsOf(shape, TopAbs_FACE)) {
        const PreviewFace triangles = trianglesOf(face);
        double area = 0;
        for (std::size_t i = 0; i < triangles.corners.size(); i += 3)
            area += norm(areaVector(triangles, i, 3));
        facts.area +=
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
        facts.volume += whole ? checked(computed.amount, volume, relativeError * volume) : computed.amount;
    }
    BRepBndLib::AddOptimal(shape, exact, false, false);
    if (drawn.IsVoid())
        drawn = exact;
    for (int axis = 0; axis < 3 && !exact.IsVoid(); ++axis) {
        const auto bound = [&](const gp_Pnt& ofSurfaces, const gp_Pnt& ofTriangles) {
            const double a = ofSurfaces.Coord(axis + 1), b = ofTriangles.Coord(axis + 1);
            return std::abs(a - b) < 1e-3 * deflection ? b : checked(a, b, 2 * deflection);
        };
        facts.min[axis] = bound(exact.CornerMin(), drawn.CornerMin());
        facts.max[axis] = bound(exact.CornerMax(), drawn.CornerMax());
    }
}

} // namespace

CadFacts inspectCadFile(const std::string& file, Progress& progress) {
    progress.report(Text::tr("Reading the CAD file"), -1);
    const CadFile cad = readCadFile(file, {file});
    CadFacts facts{cad.unit};
    facts.solids = static_cast<int>(partsOf(cad.content.shape, TopAbs_SOLID).size());
    facts.faces = static_cast<int>(partsOf(cad.content.shape, TopAbs_FACE).size());
    for (const auto& [name, face] : cad.content.parts)
        if (!contains(facts.names, name))
            facts.names.push_back(name);

    const double scale = workingScale(sizeOf(cad.content.shape)), metres = cad.metres / scale;
    NamedShape part = cad.content.transformed(scalingBy(scale));
    const Repairs repairs = repairSolids(part);
    facts.watertight = repairs.freeEdges.empty() && repairs.caps.empty();
    measure(part.shape, facts);
    facts.min = metres * facts.min;
    facts.max = metres * facts.max;
    facts.area *= metres * metres;
    facts.volume *= metres * metres * metres;
    return facts;
}

} // namespace zonda
