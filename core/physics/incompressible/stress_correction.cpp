#include "core/physics/incompressible/stress_correction.h"

#include "core/fem/sampling.h"

namespace zonda {

StressCorrection::StressCorrection(const Mesh& mesh, Index facetIndex, const BoundaryFacet& facet)
    : _facetIndex(facetIndex) {
    const Facet& source = mesh.facets[facetIndex];
    for (const CellPoint& point : integrationPoints(mesh, source.type, source.corners()))
        for (int a = 0; a < facet.count; ++a)
            for (int b = 0; b < facet.count; ++b)
                _slopes[a][b] += point.weight * point.shape[a] * point.gradient[b];
    // Lumped as u / r at the corner, which is exact for a rigid rotation.
    for (int a = 0; a < facet.count && mesh.axisymmetric; ++a)
        if (const double radius = mesh.points[source.points[a]][1]; radius > 0)
            _hoop[a] = facet.areas[a] / radius;
}

} // namespace zonda
