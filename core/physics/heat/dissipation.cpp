#include "core/physics/heat/dissipation.h"

namespace zonda {

void addDissipation(const Medium& medium, std::vector<double>& powers) {
    const Commons& commons = medium.commons;
    const std::vector<double>*flow = commons.find("flow"), *eddy = commons.find("eddy_viscosity"),
          *extra = commons.find("extra_viscosity");
    if (!flow)
        return;
    const Space& space = commons.space;
    const EdgeOperators& edges = medium.flows.edges();
    const FluidSetup& fluid = medium.setup.fluid;
    parallelFor(space.nodeCount(), [&](Index node) {
        const Vec3 own = vectorAt(*flow, node);
        std::array<Vec3, 3> gradients; // of each component
        for (Index k = edges.pattern->rowStart[node]; k < edges.pattern->rowStart[node + 1]; ++k) {
            const Vec3 change = (vectorAt(*flow, edges.pattern->columns[k]) - own) / space.volumes()[node];
            for (int i = 0; i < 3; ++i)
                gradients[i] += change[i] * edges.entries[k].gradient();
        }
        // Round the axis, (v, w) turns with the angle.
        if (const double radius = space.positions()[node][1]; space.mesh().axisymmetric) {
            gradients[1][2] = radius > 0 ? -own[2] / radius : -gradients[2][1];
            gradients[2][2] = radius > 0 ? own[1] / radius : gradients[1][1];
        }
        double strain = 0;
        for (int i = 0; i < 3; ++i)
            for (int j = 0; j < 3; ++j)
                strain += gradients[i][j] * (gradients[i][j] + gradients[j][i]);
        const double added = (eddy ? (*eddy)[node] : 0) + (extra ? (*extra)[node] : 0);
        powers[node] += (fluid.viscosity + fluid.density * added) * strain * space.volumes()[node];
        if (const Index number = commons.walls.numberOf(node); number >= 0 && commons.walls.nodes()[number].law) {
            const WallNode& wall = commons.walls.nodes()[number];
            powers[node] += fluid.density * wall.area * commons.walls.flowAt(wall, own).resistance *
                            dot(own - wall.velocity, own - wall.velocity);
        }
    });
}

} // namespace zonda
