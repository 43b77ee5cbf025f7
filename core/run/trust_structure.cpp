#include "core/run/trust_structure.h"

#include "core/base/text.h"

#include <algorithm>

namespace zonda {
std::optional<TrustCheck> checkStrain(const Evidence& run) {
    const std::size_t stress = findField(run.fields, "von_mises");
    if (!run.setup.structure || stress == run.fields.size())
        return std::nullopt;
    // The strain at the largest stress of the last state tells which material that stress is in.
    double strain = 0, largest = 0;
    for (const SolidSetup& solid : run.setup.structure->solids) {
        const std::vector<Index> regions = findRegions(run.mesh.regions, solid.region, solid.place);
        for (const CellBlock& block : run.mesh.blocks) {
            for (Index cell = 0; cell < block.size(); ++cell) {
                for (const Index point : std::ranges::count(regions, block.regions[cell]) > 0
                                             ? block.cell(cell)
                                             : std::span<const Index>()) {
                    largest = std::max(largest, run.fields[stress]->values[point]);
                    strain = std::max(strain, run.fields[stress]->values[point] / solid.young);
                }
            }
        }
    }
    const double peak = std::max(largest, peakOf(run, "structure.max_stress"));
    strain *= largest > 0 ? peak / largest : 0;
    TrustCheck check{"strain", Text::tr("Strain"), grade(strain, 0.1, 0.4), strain};
    check.finding =
        Text::tr("The stress reaches {0:.3g} Pa, a strain of about {1}. The solids are taken never to yield, "
                 "and a peak at a sharp or clamped corner grows as the cells shrink.")
            .with(peak, percentText(strain));
    if (check.verdict != Verdict::Good)
        check.advice = Text::tr("Past about 10% real materials part from this model, most of all in compression. Take "
                                "the deformation there as rough.");
    return check;
}

std::optional<TrustCheck> checkCoupling(const Evidence& run) {
    const double work = peakOf(run, "coupling.work_fluid");
    if (work == 0)
        return std::nullopt;
    const double share = peakOf(run, "coupling.work_error") / work;
    TrustCheck check{"coupling", Text::tr("Coupling"), grade(share, 0.02, 0.2), share};
    check.finding = Text::tr("The work that the fluid gives and that the structure takes differ by at most {0}.")
                        .with(percentText(share));
    if (check.verdict != Verdict::Good)
        check.advice = Text::tr("The coupling feeds or damps the motion by itself. Make it strong, lower its "
                                "tolerance, or shorten the step.");
    return check;
}

} // namespace zonda
