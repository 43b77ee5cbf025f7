#include "core/run/remeshing.h"

#include "core/base/text.h"
#include "core/fem/node_transfer.h"
#include "core/mesh/solid_parts.h"
#include "core/meshing/meshing.h"

namespace zonda {

Remeshed remesh(Simulation& simulation, const Mesh& mesh, Progress& progress) {
    const Setup& setup = simulation.setup();
    const Mesh initial = fluidPart(mesh), worn = presentShape(initial, simulation.fields());
    Mesh fresh;
    try {
        fresh = refillMesh(worn, setup.model, progress);
    } catch (const Error& error) {
        throw Error(error.failure() == Failure::Meshing ? Failure::NotSolved : error.failure(), error.problems());
    }
    Archive state;
    const NodeTransfer transfer(worn, fresh);
    simulation.save(state);
    simulation.carryOver(state, transfer);
    progress.log(Text::tr("After step {0} the fluid was meshed anew, with {1} cells.")
                     .with(simulation.steps(), fresh.cellCount()));

    fresh.points = transfer.atPoints(initial.points);
    const auto whole = std::make_shared<const Mesh>(joinParts(fresh, solidPart(mesh)));
    Remeshed result{whole, Simulation(setup, *whole, buildPhysics(setup, *whole, progress, state))};
    result.simulation.restore(state, columnNames(simulation.columns()));
    return result;
}

} // namespace zonda
