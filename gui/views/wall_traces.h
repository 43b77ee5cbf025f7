#pragma once

#include "gui/plots/plot.h"
#include "gui/views/layer.h"

// The boundary layer along the walls of a 2D model, or where the cutting plane meets those of a 3D one. Each function
// takes a sweep over the mesh, so call them off the interface thread.

namespace zonda::gui {

struct WallSample {
    Vec3 place;
    Vec3 shear;
    std::array<double, 6> values{}; ///< in the order of WallCharts::quantities
};

/// An unbroken line on the bodies, or on all walls if there is no body.
struct WallTrace {
    std::string wall;
    std::vector<WallSample> samples;
};

bool hasBoundaryLayer(const Snapshot& snapshot);

/// The bodies, or else all walls.
const std::set<int>& wallsOfInterest(const FlowFacts& flow);

std::vector<WallTrace> wallTraces(const Snapshot& snapshot, const DisplayOptions& options);

/// Where the flow leaves the walls, and where it comes back to them.
std::vector<Marker> separationMarks(const std::vector<WallTrace>& traces);

class WallCharts {
    Q_DECLARE_TR_FUNCTIONS(WallCharts)

public:
    enum Quantity { Displacement, Momentum, ShapeFactor, Friction, Pressure, Stanton };
    static QStringList quantities(bool ofGas = false);

    /// Against a coordinate, or with `axis` 3 against the arc length. The friction is positive along it.
    static Chart along(const std::vector<WallTrace>& traces, Quantity quantity, int axis);

    /// The velocity along the wall by the height above its point nearest to `place`. It is empty where there is no
    /// layer.
    static Chart profile(const Snapshot& snapshot, const FlowFacts& flow, const Vec3& place, bool inWallUnits);

    /// The axis along which the traces reach furthest.
    static int longestAxis(const std::vector<WallTrace>& traces);
};

} // namespace zonda::gui
