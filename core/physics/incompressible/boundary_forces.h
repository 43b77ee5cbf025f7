#pragma once

#include "core/physics/incompressible/flow_equations.h"

namespace zonda {

/// The force of the fluid on each corner of each facet, from the reactions of the discrete momentum equation.
class BoundaryForces {
public:
    explicit BoundaryForces(FlowEquations& equations);

    /// Three numbers for each of four corners of each facet, in N. The equations must be set to the state's time.
    void evaluate(const std::vector<double>& state, const Inertia& inertia, double density,
                  std::vector<double>& forces);

    /// The size of the shear stress over density at each of the walls' nodes, given those forces.
    std::vector<double> wallShear(const std::vector<double>& forces, const std::vector<double>& state,
                                  double density) const;

private:
    struct Corner {
        Index node = 0;
        Index facet = 0;
        int number = 0;
    };

    std::array<Vec3, 4> estimate(Index facetIndex, const std::vector<double>& state) const;

    FlowEquations& _equations;
    std::vector<Corner> _corners;
    CellSchedule _nearBoundary;
    std::vector<bool> _onJunction; ///< for each boundary node: whether several faces meet there
    std::vector<StressCorrection> _corrections;
    std::vector<Index> _numberOf; ///< for each node, its number among the boundary's
    Index _count = 0;
    int _geometryNumber = 0;
};

} // namespace zonda
