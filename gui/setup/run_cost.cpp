#include "gui/setup/run_cost.h"

#include "core/case/settings_table.h"

namespace zonda::gui {

Cost estimateCost(const Draft& draft, const CellEstimate& estimate) {
    // Measured for each tetrahedron. Solving takes twice as long at a Reynolds number of 200 as at 20.
    constexpr double programBytes = 80e6, bytes = 700, meshingSeconds = 25e-6, solvingSeconds = 12e-6;
    constexpr double prismWeight = 3; // in solving, against a tetrahedron
    const double cells = estimate.cells + estimate.layerCells,
                 weighted = estimate.cells + prismWeight * estimate.layerCells;
    const bool turbulent = draft.turbulence.model != Turbulence::Laminar, gas = isGas(draft.source);
    if (draft.steps > 0) {
        constexpr double stepSeconds = 1e-6;
        const double models = 1 + (turbulent ? 0.6 : 0) + (draft.source.has("bubbles") ? 0.4 : 0);
        return {cells, programBytes + models * cells * bytes,
                cells * (meshingSeconds + models * draft.steps * stepSeconds)};
    }
    // A turbulent wake settles slowly.
    const double effort = turbulent ? (draft.blunt ? 36 : 12)
                          : gas     ? 10
                                    : std::pow(2, std::log10(std::clamp(draft.reynolds, 20.0, 2000.0) / 20));
    return {cells,
            programBytes + (gas         ? 2
                            : turbulent ? 1.5
                                        : 1) *
                               weighted * bytes,
            cells * meshingSeconds + weighted * effort * solvingSeconds};
}

} // namespace zonda::gui
