#include "core/run/summary.h"

#include "core/base/text.h"

#include <nlohmann/json.hpp>

namespace zonda {

const char* statusName(Status status) {
    constexpr std::array names{"converged", "finished", "meshed", "not-converged", "diverged", "stopped"};
    return names[static_cast<std::size_t>(status)];
}

std::string Summary::describe() const {
    switch (status) {
    case Status::Converged:
        return Text::tr("Converged at iteration {0}.").with(steps);
    case Status::Finished:
        return Text::tr("Finished at step {0}, time {1:.6g} s.").with(steps, time);
    case Status::Meshed:
        return Text::tr("Meshed with {0} cells and {1} nodes.").with(mesh.cells, mesh.nodes);
    case Status::NotConverged:
        return Text::tr("The run did not converge by iteration {0}.").with(steps);
    case Status::Diverged:
        return Text::tr("The run diverged. Its last good state, that of step {0}, is saved.").with(steps);
    case Status::Stopped:
        break;
    }
    return Text::tr("Stopped at step {0}, with a checkpoint to resume from.").with(steps);
}

int Summary::exitCode() const {
    if (status == Status::NotConverged || status == Status::Diverged)
        return static_cast<int>(Failure::NotSolved);
    return status == Status::Stopped ? static_cast<int>(Failure::Stopped) : 0;
}

std::string Summary::json() const {
    using Json = nlohmann::ordered_json;
    Json root;
    root["format"] = 1;
    root["status"] = statusName(status);
    if (problem)
        root["problem"] = problem->describe();
    root["steps"] = steps;
    root["time"] = time;
    root["seconds"]["mesh"] = meshSeconds;
    root["seconds"]["solve"] = solveSeconds;
    root["mesh"]["nodes"] = mesh.nodes;
    root["mesh"]["cells"] = mesh.cells;
    root["mesh"]["volume"] = mesh.volume;
    root["mesh"]["inverted"] = mesh.inverted;
    root["mesh"]["layer_coverage"] = nullptr;
    root["values"] = Json::object();
    for (const auto& [name, value] : values)
        root["values"][name] = value;
    return root.dump(2, ' ', false, Json::error_handler_t::replace) + '\n';
}

} // namespace zonda
