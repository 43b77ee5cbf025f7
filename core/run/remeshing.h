#pragma once

#include "core/run/simulation.h"

namespace zonda {

struct Remeshed {
    std::shared_ptr<const Mesh> mesh;
    Simulation simulation;
};

/// The simulation in its present state, on a mesh whose fluid has new cells. Its points lie where the displacement
/// would take them back to, so that the displacement goes on counting from the start; only there can they be tangled.
/// If no mesh can be made, it throws an Error of kind NotSolved.
Remeshed remesh(Simulation& simulation, const Mesh& mesh, Progress& progress);

} // namespace zonda
