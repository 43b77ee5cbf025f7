#pragma once

#include "core/base/varying.h"
#include "core/case/mesh_setup.h"

// What a case asks of its solids, its rigid bodies and its moving mesh, as plain values in SI.

namespace zonda {

struct SolidSetup {
    Place place; ///< of its region
    std::string region;
    double density = 0;
    double young = 0;
    double poisson = 0;
};

struct SupportSetup {
    std::string name;
    FaceNames on;
    std::array<bool, 3> fixed{true, true, true};
    VaryingVector displacement;
};

struct LoadSetup {
    FaceNames on;
    std::optional<VaryingVector> traction; ///< per initial area, in a fixed direction
    std::optional<Varying> pressure;       ///< follows the surface
};

struct StructureSetup {
    Place place;
    VaryingVector gravity;
    Vec3 buoyancy; ///< the force per volume of the fluid's weight
    int modes = 0;
    double beta = 0.25, gamma = 0.5; ///< Newmark's
    double massDamping = 0, stiffnessDamping = 0;
    double ambientPressure = 0; ///< from which that of a gas counts
    std::vector<SolidSetup> solids;
    std::vector<SupportSetup> supports;
    std::vector<LoadSetup> loads;
};

struct SpringSetup {
    Vec3 at;
    Vec3 direction; ///< of unit length
    double stiffness = 0, damping = 0;
};

/// Its six coordinates are the translations along x, y and z, and the angles about them.
struct BodySetup {
    template <class T>
    using Six = std::array<T, 6>;

    std::string name;
    Place place;
    FaceNames on;
    std::optional<Vec3> center;
    Six<bool> free{};
    Six<Varying> law;  ///< of the coordinates that are not free
    Six<Varying> load; ///< force and moment
    Six<double> inertia{}, stiffness{}, damping{}, initialSpeed{};
    std::vector<SpringSetup> springs;
    std::optional<double> slopesFrom; ///< set if a law turns the body

    bool isFree() const { return free != Six<bool>{}; }
};

enum class MotionMethod { Laplace, Springs, Elastic, Optimized };

struct MotionSetup {
    Place place;
    MotionMethod method = MotionMethod::Elastic;
    std::optional<VaryingVector> displacement; ///< of every node
    bool remesh = true;
};

struct CouplingSetup {
    Place place;
    bool weak = false;
    int predictor = 2;
    double tolerance = 1e-3;
    int maxIterations = 50;
};

} // namespace zonda
