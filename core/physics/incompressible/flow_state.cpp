#include "core/physics/incompressible/flow_state.h"

#include "core/base/text.h"

namespace zonda {
namespace {

/// The names are part of the checkpoint format.
template <class State, class Visit>
void forEachMember(State& state, const Visit& visit) {
    visit("flow.solution", std::span(state.solution));
    visit("flow.previous", std::span(state.previous));
    visit("flow.acceleration", std::span(state.acceleration));
    visit("flow.subscale", std::span(state.subscale));
    for (const auto& [name, number] : {std::pair{"flow.momentum", &state.imbalance.momentum},
                                       {"flow.continuity", &state.imbalance.continuity},
                                       {"flow.pseudo_courant", &state.continuation.courant},
                                       {"flow.newton", &state.continuation.newton},
                                       {"flow.time", &state.time},
                                       {"flow.last_step", &state.lastStep},
                                       {"flow.pressure_time", &state.pressureTime},
                                       {"flow.previous_pressure_time", &state.previousPressureTime},
                                       {"flow.courant_rate", &state.courantRate},
                                       {"flow.coupled_from", &state.coupledFrom},
                                       {"flow.driven_speed", &state.drivenSpeed}})
        visit(name, std::span(number, 1));
}

} // namespace

const std::vector<double>& FlowState::synchronised(std::vector<double>& room) const {
    if (pressureTime >= time)
        return solution;
    room = solution;
    parallelFor(room.size() / Space::nodeWidth, [&](Index node) { scalarAt(room, node) = pressureAt(node); });
    return room;
}

void FlowState::save(Archive& archive) const {
    forEachMember(*this, [&](const char* name, auto values) { archive.put(name, values); });
    archive.erase("flow.matrix_velocity");
    if (matrixBasis) {
        archive.put("flow.matrix_velocity", std::span(matrixBasis->velocity));
        archive["flow.matrix_inertia"] = {matrixBasis->inertia};
    }
    if (eddyViscosity.empty())
        return;
    archive["flow.eddy_viscosity"] = eddyViscosity;
    archive["flow.damping"] = {continuation.damping};
}

void FlowState::restore(const Archive& archive) {
    FlowState restored = *this;
    forEachMember(restored, [&](const char* name, auto values) {
        const auto stored = archive.find(name);
        if (stored == archive.end() || stored->second.size() != values.size())
            throw Error(Failure::BadInput, {}, Text::tr("The checkpoint's flow does not fit this case."),
                        Text::tr("Run the case from the start."));
        std::ranges::copy(stored->second, values.begin());
    });
    if (const auto stored = archive.find("flow.eddy_viscosity"); stored != archive.end())
        restored.eddyViscosity = stored->second;
    if (const auto stored = archive.find("flow.damping"); stored != archive.end())
        restored.continuation.damping = stored->second.at(0);
    restored.matrixBasis.reset();
    if (const auto stored = archive.find("flow.matrix_velocity");
        stored != archive.end() && 4 * stored->second.size() == 3 * solution.size())
        restored.matrixBasis = std::make_shared<MatrixBasis>(
            MatrixBasis{archive.at("flow.matrix_inertia").at(0), {stored->second.begin(), stored->second.end()}});
    *this = std::move(restored);
}

} // namespace zonda
