#include "core/run/trust.h"

#include "core/base/text.h"
#include "core/linear/communicator.h"
#include "core/mesh/mesh_quality.h"
#include "core/mesh/solid_parts.h"
#include "core/run/mesh_facts.h"
#include "core/run/trust_flow.h"
#include "core/run/trust_gas.h"
#include "core/run/trust_heat.h"
#include "core/run/trust_layers.h"
#include "core/run/trust_phases.h"
#include "core/run/trust_structure.h"
#include "core/run/trust_walls.h"

#include <algorithm>

namespace zonda {
namespace {

std::optional<TrustCheck> checkResiduals(const Evidence& run) {
    constexpr double looseResidual = 1e-3;
    if (!run.columns.steady)
        return std::nullopt;
    const double residual = run.rows.empty() ? 1 : run.rows.back().largestResidual();
    TrustCheck check{"residuals", Text::tr("Residuals"), Verdict::Good, residual};
    const double tolerance = run.setup.time.tolerance;
    if (run.status != Status::Converged) {
        check.verdict = Verdict::Bad;
        check.finding = Text::tr("The largest residual is {0:.2g} and the tolerance is {1:.2g}, so the equations are "
                                 "not solved.")
                            .with(residual, tolerance);
        check.advice = Text::tr("Do not use these values. Resume with more iterations; if the residuals no longer "
                                "fall, refine the mesh or make the run transient.");
    } else if (residual > looseResidual) {
        check.verdict = Verdict::Caution;
        check.finding =
            Text::tr("The largest residual is {0:.2g}, which passes only because the tolerance of {1:.2g} is loose.")
                .with(residual, tolerance);
        check.advice = Text::tr("Lower time.tolerance and resume the run.");
    } else {
        check.finding =
            Text::tr("The largest residual is {0:.2g}, under the tolerance of {1:.2g}.").with(residual, tolerance);
    }
    return check;
}

std::optional<TrustCheck> checkCompletion(const Evidence& run) {
    if (!run.setup.time.end)
        return std::nullopt;
    const double time = run.rows.empty() ? 0 : run.rows.back().time, end = *run.setup.time.end;
    TrustCheck check{"completion", Text::tr("Simulated time"), Verdict::Good, time / end};
    if (run.status == Status::Finished) {
        check.finding = Text::tr("The run reached its end time of {0:.6g} s.").with(end);
    } else if (run.status == Status::Diverged) {
        check.verdict = Verdict::Bad;
        check.finding = Text::tr("The run diverged at {0:.6g} s of {1:.6g} s.").with(time, end);
        check.advice = Text::tr("Do not use these values. Run again with a shorter step or a finer mesh.");
    } else {
        check.verdict = Verdict::Caution;
        check.finding = Text::tr("The run was stopped at {0:.6g} s of {1:.6g} s.").with(time, end);
        check.advice = Text::tr("Resume it to reach the end.");
    }
    return check;
}

/// The least and the greatest of some values.
struct Span {
    double low = HUGE_VAL;
    double high = -HUGE_VAL;

    double size() const { return low > high ? 0 : std::max(-low, high); }
};

Span spanOf(std::span<const Row> rows, std::size_t value) {
    Span span;
    for (const Row& row : rows)
        if (const double number = row.values[value]; std::isfinite(number))
            span = {std::min(span.low, number), std::max(span.high, number)};
    return span;
}

std::string_view monitorOf(const ValueLabel& label) {
    return std::string_view(label.name).substr(0, label.name.find('.'));
}

double modelSize(const Mesh& mesh) {
    Bounds box;
    for (const Facet& facet : mesh.facets)
        box.add(mesh.points[facet.points[0]]);
    return Communicator::around(box).diagonal();
}

/// What a change of each value is measured against. One that is nearly zero, like the lift of a symmetric body, would
/// never settle against itself, so the monitor's other values and the fields of the same unit count as well.
std::vector<double> valueScales(const Evidence& run, std::span<const Row> late) {
    constexpr double smallShare = 0.01;
    const std::vector<ValueLabel>& labels = run.columns.values;
    const double lever = smallShare * modelSize(run.mesh);
    std::map<std::string, double> fieldSizes;
    for (const Field* field : run.fields) {
        if (field->location != Field::Location::Points)
            continue;
        const auto [low, high] = extremesOf(run.mesh, field->values, field->components.size());
        fieldSizes[field->unit] = std::max({fieldSizes[field->unit], -low, high});
    }

    fieldSizes["W"] = fieldSizes["W/m"] = peakOf(run, "balance.heat.in");
    // In a plain shear flow the whole pressure field is round-off.
    fieldSizes["Pa"] = std::max(fieldSizes["Pa"], run.setup.fluid.density * std::pow(fieldSizes["m/s"], 2));

    std::vector<double> scales(labels.size());
    for (std::size_t other = 0; other < labels.size(); ++other) {
        const double size = std::max(spanOf(late, other).size(), smallShare * spanOf(run.rows, other).size());
        for (std::size_t v = 0; v < labels.size(); ++v) {
            const std::string &unit = labels[v].unit, &otherUnit = labels[other].unit;
            const bool momentOfForce = unit.starts_with("N m") && (otherUnit == "N" || otherUnit == "N/m");
            if (monitorOf(labels[v]) == monitorOf(labels[other]) && (unit == otherUnit || momentOfForce))
                scales[v] = std::max({scales[v], momentOfForce ? lever * size : size, smallShare * fieldSizes[unit]});
        }
    }
    // Only differences of temperature matter.
    const auto [coldest, hottest] = temperatureRange(run);
    for (std::size_t v = 0; v < labels.size() && !run.setup.gas; ++v)
        if (labels[v].unit == "K")
            scales[v] = std::max(hottest - coldest, 1e-6 * scales[v]);
    return scales;
}

/// The value whose range differs most between two sets of rows, and that difference over its scale.
std::pair<std::string, double> largestDrift(const Evidence& run, std::span<const Row> before,
                                            std::span<const Row> after) {
    constexpr double roundOff = 1e-13;
    const std::vector<double> scales = valueScales(run, {before.begin(), after.end()});
    std::pair largest{run.columns.values.front().name, 0.0};
    for (std::size_t v = 0; v < scales.size(); ++v) {
        const Span a = spanOf(before, v), b = spanOf(after, v);
        const double drift = std::max(std::abs(a.low - b.low), std::abs(a.high - b.high));
        const ValueLabel& label = run.columns.values[v];
        const bool noise = (label.unit.empty() && scales[v] < roundOff) || isBookkeeping(label.name);
        if (std::isfinite(drift) && !noise && drift > largest.second * scales[v])
            largest = {run.columns.values[v].name, drift / scales[v]};
    }
    return largest;
}

/// Newton's method leaves too short a history for averages. If the changes go on shrinking as the residual last did,
/// they sum to a geometric series.
void judgeSteadyMonitors(const Evidence& run, TrustCheck& check) {
    const std::span<const Row> last = std::span(run.rows).last(2);
    const auto [name, drift] = largestDrift(run, last.first(1), last.last(1));
    const double ratio = last[1].largestResidual() / last[0].largestResidual();
    check.figure = drift * (ratio < 0.9 ? ratio / (1 - ratio) : 9);
    check.verdict = grade(check.figure, 0.002, 0.05);
    if (check.verdict == Verdict::Good) {
        check.finding =
            Text::tr("More iterations would change no monitor by more than about {0}.").with(percentText(check.figure));
        return;
    }
    check.finding = Text::tr("{0} is still moving: more iterations may change it by about {1}.")
                        .with(name, percentText(check.figure));
    check.advice = Text::tr("Resume the run, with more iterations or a lower tolerance.");
}

/// A steady flow and a periodic one both cover the same range in each of the last two quarters of the run.
void judgeTransientMonitors(const Evidence& run, TrustCheck& check) {
    const auto rowAt = [&](double share) {
        return std::ranges::lower_bound(run.rows, share * run.rows.back().time, {}, &Row::time);
    };
    const auto late = std::max(rowAt(0.75), run.rows.begin() + 1);
    const auto [name, drift] = largestDrift(run, {std::min(rowAt(0.5), late - 1), late}, {late, run.rows.end()});
    check.figure = drift;
    if (drift <= 0.01) {
        check.finding = Text::tr("The monitors are constant or repeat: over the last two quarters of the run their "
                                 "ranges agree to {0}.")
                            .with(percentText(drift));
        return;
    }
    check.verdict = Verdict::Caution;
    check.finding =
        Text::tr("{0} is still changing: its range differs by {1} between the last two quarters of the run.")
            .with(name, percentText(drift));
    check.advice = Text::tr("If you want the developed flow and not its start, run on to a later end time.");
}

std::optional<TrustCheck> checkMonitors(const Evidence& run) {
    // The rows of a static solid are steps of its load, and a sweep is meant to keep changing.
    if (std::ranges::all_of(run.columns.values,
                            [](const ValueLabel& value) { return value.name.starts_with("balance."); }) ||
        run.rows.size() < 2 ||
        std::ranges::any_of(run.columns.values, [](const ValueLabel& value) { return isSlope(value.name); }) ||
        (run.columns.steady && run.setup.structure && !run.setup.flow))
        return std::nullopt;
    TrustCheck check{"monitors", Text::tr("Monitors")};
    (run.columns.steady ? judgeSteadyMonitors : judgeTransientMonitors)(run, check);
    return check;
}

/// Stretching does not harm finite elements, but an angle near 180° does: there the error of a gradient has no bound.
std::optional<TrustCheck> checkMesh(const Evidence& run) {
    const Mesh& mesh = run.mesh;
    const Summary::MeshFacts facts = meshFacts(mesh, {QualityMeasure::WidestAngle});
    const double angle = facts.quality.front().worst, share = 1.0 * facts.quality.front().poorCells / facts.cells;

    TrustCheck check{"mesh-quality", Text::tr("Mesh quality"), Verdict::Good, angle};
    if (facts.inverted > 0) {
        check.verdict = Verdict::Bad;
        check.finding = Text::tr("Cells that are inside out: {0}.").with(facts.inverted);
        check.advice = Text::tr("Mesh again, with smaller cells where the geometry is thin or sharply curved.");
    } else if (share > 0.01 || angle > 178) {
        check.verdict = Verdict::Caution;
        check.finding = Text::tr("{0} of the cells are nearly flat, with angles of up to {1:.1f}°.")
                            .with(percentText(share), angle);
        check.advice = Text::tr("Mesh again, with smaller cells where the geometry is thin or sharply curved.");
    } else if (share > 0) {
        check.finding = Text::tr("Just {0} of the cells are nearly flat, which does little harm. Only a study of the "
                                 "mesh can show whether the cells are small enough.")
                            .with(percentText(share));
    } else {
        check.finding = Text::tr("The cells are well shaped: the widest angle is {0:.0f}°. Only a study of the mesh "
                                 "can show whether they are small enough.")
                            .with(angle);
    }
    return check;
}

std::optional<TrustCheck> checkLayers(const Evidence& run) {
    const std::optional<double> coverage = layerCoverage(run.mesh);
    if (!coverage)
        return std::nullopt;
    TrustCheck check{"layers", Text::tr("Layers"), Verdict::Good, *coverage,
                     Text::tr("{0:.1f}% of the walls that asked for layers got all of them.").with(100 * *coverage)};
    if (*coverage < goodLayerCoverage) {
        const std::vector<WallCoverage> walls = coverageOfWalls(run.mesh);
        const auto bare = [](const WallCoverage& wall) { return wall.area * (1 - wall.covered); };
        check.verdict = Verdict::Caution;
        check.advice = Text::tr("Friction is less accurate on the rest, most of all on {0}. Use smaller cells there.")
                           .with(std::ranges::max(walls, {}, bare).name);
    }
    return check;
}

} // namespace

Verdict grade(double figure, double caution, double bad) {
    return figure <= caution ? Verdict::Good : figure <= bad ? Verdict::Caution : Verdict::Bad;
}

std::array<double, 2> extremesOf(const Mesh& mesh, std::span<const double> values, std::size_t width) {
    double low = HUGE_VAL, high = -HUGE_VAL;
    for (std::size_t i = 0; i < values.size(); ++i) {
        if (!mesh.part || (i / width < mesh.points.size() && mesh.owns(static_cast<Index>(i / width)))) {
            low = std::min(low, values[i]);
            high = std::max(high, values[i]);
        }
    }
    return {Communicator::min(low), Communicator::max(high)};
}

double topSpeedOf(const Mesh& mesh, const Field& velocity) {
    double speed = 0;
    for (Index point = 0; point < mesh.pointCount(); ++point)
        speed = std::max(speed, mesh.owns(point) ? norm(vectorAt(velocity, point)) : 0);
    return Communicator::max(speed);
}

double peakOf(const Evidence& run, const std::string& name) {
    const auto label = std::ranges::find(run.columns.values, name, &ValueLabel::name);
    if (label == run.columns.values.end() || run.rows.empty())
        return 0;
    double peak = 0;
    for (const Row& row : std::span(run.rows).last(run.columns.steady ? 1 : run.rows.size()))
        peak = std::max(peak, std::abs(row.values[label - run.columns.values.begin()]));
    return peak;
}

std::string percentText(double share) {
    const double percent = std::max(100 * share, 1e-4);
    return percent < 10 ? fmt::format("{:.2g}%", percent) : fmt::format("{:.0f}%", percent);
}

std::vector<TrustCheck> judgeRun(const Evidence& run) {
    std::vector<TrustCheck> checks;
    if (run.setup.boundaryLayer || (run.setup.flow && !run.setup.solvesOnMesh())) {
        checks = judgeLayers(run);
        if (std::optional<TrustCheck> residuals = checkResiduals(run))
            checks.insert(checks.begin(), std::move(*residuals));
        return checks;
    }
    const bool parted = run.setup.motion || (run.setup.flow && run.mesh.solids);
    const Mesh moved = parted ? presentShape(fluidPart(run.mesh), run.fields) : Mesh();
    const Evidence fluid{run.setup, parted ? moved : run.mesh, run.fields, run.columns, run.rows, run.status};
    for (const auto judge : {checkResiduals, checkCompletion, checkMonitors, checkMesh, checkLayers, checkYPlus})
        if (std::optional<TrustCheck> check = judge(judge == checkMesh && !run.setup.motion ? run : fluid))
            checks.push_back(std::move(*check));
    if (run.setup.flow || !run.setup.structure)
        std::ranges::move(judgeFlow(fluid), std::back_inserter(checks));
    std::ranges::move(judgeGas(fluid), std::back_inserter(checks));
    std::ranges::move(judgePhases(fluid), std::back_inserter(checks));
    std::ranges::move(judgeScalars(run), std::back_inserter(checks));
    for (const auto judge : {checkStrain, checkCoupling})
        if (std::optional<TrustCheck> check = judge(run))
            checks.push_back(std::move(*check));
    return checks;
}

} // namespace zonda
