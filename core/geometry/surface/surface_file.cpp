#include "core/geometry/surface/surface_file.h"

#include "core/geometry/imported_file.h"
#include "core/geometry/surface/combination.h"
#include "core/geometry/surface/creases.h"
#include "core/geometry/surface/welding.h"

#include <algorithm>

namespace zonda {

TriangleSurface trianglesOf(const MeshFile& file) {
    TriangleSurface surface{file.points};
    for (const MeshFile::Element& element : file.elements)
        for (int last = 2; last < element.count && element.dimension == 2; ++last)
            surface.triangles.push_back(
                {{element.points[0], element.points[last - 1], element.points[last]}, element.label});
    return surface;
}

FileFacts factsOfSurface(MeshFile file) {
    FileFacts facts{file.probe(), file.unit};
    for (Vec3& point : file.points)
        point = file.metres * point;
    TriangleSurface surface = trianglesOf(file);
    facts.min = surface.bounds().min;
    facts.max = surface.bounds().max;
    facts.triangles = surface.size();
    facts.boundaries = namesOfElements(file, 2);
    weldEqualPoints(surface);
    weldOpenEdges(surface, roundingTolerance(surface));
    orientAlike(surface);
    facts.area = surface.area();
    facts.faces = static_cast<Index>(facesOf(surface).size());
    Index openEdges = 0;
    surface.forEachEdge([&](std::span<const Index> sides) { openEdges += static_cast<Index>(sides.size() % 2); });
    facts.openEdges = openEdges;
    facts.watertight = openEdges == 0 && surface.size() > 0;
    if (facts.watertight == true)
        if (const MendedSurface mended = mendSurface(surface, 0, false);
            std::ranges::all_of(mended.problems, &Problem::warning))
            facts.volume = unitePieces(mended.solid).volume();
    return facts;
}

} // namespace zonda
