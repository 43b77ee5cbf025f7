#include "core/physics/physics.h"

#include "core/case/setup.h"
#include "core/physics/incompressible/incompressible_flow.h"

namespace zonda {

std::vector<std::unique_ptr<Physics>> buildPhysics(const Setup& setup, const Mesh& mesh, Progress& progress) {
    std::vector<std::unique_ptr<Physics>> modules;
    if (setup.flow)
        modules.push_back(makeIncompressibleFlow(setup, mesh, progress));
    return modules;
}

} // namespace zonda
