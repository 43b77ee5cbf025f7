#include "core/run/summary.h"

#include "core/base/names.h"
#include "core/base/text.h"

#include <nlohmann/json.hpp>

namespace zonda {
namespace {

using Json = nlohmann::ordered_json;

} // namespace

const char* statusName(Status status) {
    constexpr std::array names{"converged", "finished", "meshed", "not-converged", "diverged", "stopped"};
    return names[static_cast<std::size_t>(status)];
}

const char* verdictName(Verdict verdict) {
    constexpr std::array names{"good", "caution", "bad"};
    return names[static_cast<std::size_t>(verdict)];
}

std::string verdictLabel(Verdict verdict) {
    constexpr std::array labels{Text::tr("Good"), Text::tr("Caution"), Text::tr("Bad")};
    return labels[static_cast<std::size_t>(verdict)];
}

std::string SettingChange::describe() const {
    if (from.empty())
        return Text::tr("After step {0}, {1} was set to {2}.").with(step, key, to);
    return to.empty() ? Text::tr("After step {0}, {1} was removed; it had been {2}.").with(step, key, from)
                      : Text::tr("After step {0}, {1} was changed from {2} to {3}.").with(step, key, from, to);
}

Verdict Summary::verdict() const {
    Verdict worst = Verdict::Good;
    for (const TrustCheck& check : checks)
        worst = std::max(worst, check.verdict);
    return worst;
}

std::string Summary::describeTrust() const {
    std::vector<std::string> titles;
    for (const TrustCheck& check : checks)
        if (check.verdict == verdict())
            titles.push_back(check.title);
    if (verdict() == Verdict::Good)
        return Text::tr("The run passes all of its checks.");
    return (verdict() == Verdict::Caution ? Text::tr("Use these results with care. See: {0}.")
                                          : Text::tr("Do not rely on these results. See: {0}."))
        .with(joined(titles));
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
    Json root;
    root["format"] = 1;
    root["status"] = statusName(status);
    if (problem)
        root["problem"] = problem->describe();
    if (problem && !problem->marks.empty()) {
        const Vec3& place = problem->marks.front()[0];
        root["problem_at"] = {place[0], place[1], place[2]};
    }
    root["steps"] = steps;
    root["time"] = time;
    root["seconds"]["mesh"] = meshSeconds;
    root["seconds"]["solve"] = solveSeconds;
    root["mesh"]["nodes"] = mesh.nodes;
    root["mesh"]["cells"] = mesh.cells;
    root["mesh"]["volume"] = mesh.volume;
    root["mesh"]["inverted"] = mesh.inverted;
    root["mesh"]["layer_coverage"] = mesh.layerCoverage ? Json(*mesh.layerCoverage) : Json();
    for (const WallCoverage& wall : mesh.walls)
        root["mesh"]["layers"][wall.name] = {
            {"area", wall.area}, {"coverage", wall.covered}, {"thinned", wall.thinned}};
    for (const QualityHistogram& histogram : mesh.quality)
        root["mesh"]["quality"][scaleOf(histogram.measure).name] = {{"worst", histogram.worst},
                                                                    {"poor_cells", histogram.poorCells},
                                                                    {"edges", scaleOf(histogram.measure).edges},
                                                                    {"counts", histogram.counts}};
    root["values"] = Json::object();
    for (const auto& [name, value] : values)
        root["values"][name] = value;
    for (std::size_t v = 0; v < units.size(); ++v)
        root["units"][values[v].first] = units[v];
    for (const TrustCheck& check : checks)
        root["checks"][check.id] = {{"title", check.title},
                                    {"verdict", verdictName(check.verdict)},
                                    {"figure", check.figure},
                                    {"message", check.message()}};
    for (const SettingChange& change : changes)
        root["changes"].push_back({{"step", change.step},
                                   {"time", change.time},
                                   {"key", change.key},
                                   {"from", change.from},
                                   {"to", change.to}});
    return root.dump(2, ' ', false, Json::error_handler_t::replace) + '\n';
}

} // namespace zonda
