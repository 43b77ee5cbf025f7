#include "core/run/trust_flow.h"

#include "core/base/text.h"
#include "core/linear/communicator.h"
#include "core/mesh/mesh_measures.h"
#include "core/run/flow_survey.h"

#include <algorithm>

namespace zonda {
namespace {

std::string reynoldsText(double number) {
    return number < 10 || number >= 1e7 ? fmt::format("{:.2g}", number) : fmt::format("{:.0f}", number);
}

/// A gas that changes in time stores mass.
std::optional<TrustCheck> checkMassBalance(const FlowSurvey& flow) {
    if (!flow.flowsThrough || (flow.run.setup.gas && !flow.run.columns.steady))
        return std::nullopt;
    const double share = std::abs(flow.inflow - flow.outflow) / std::max(flow.inflow, flow.outflow);
    TrustCheck check{"mass-balance", Text::tr("Mass balance"), grade(share, 0.005, 0.05), share};
    if (check.verdict == Verdict::Good) {
        check.finding = Text::tr("Inflow and outflow agree to {0}.").with(percentText(share));
        return check;
    }
    check.finding = Text::tr("Inflow and outflow differ by {0}.").with(percentText(share));
    check.advice = Text::tr("Converge the run further, or shorten its step, and refine the mesh at the openings.");
    return check;
}

/// An outlet that fluid only enters by is how a pressure drives a flow. The harm is in an eddy that an outlet cuts.
std::optional<TrustCheck> checkBackflow(const FlowSurvey& flow) {
    // Air comes and goes as the surface moves, and so does the water at an outlet with a level.
    if (flow.run.setup.freeSurface)
        return std::nullopt;
    const FlowSurvey::Face* worst = nullptr;
    const auto against = [](const FlowSurvey::Face& face) { return std::min(face.inflow, face.outflow); };
    for (const FlowSurvey::Face& face : flow.faces)
        if (face.is(BoundaryType::Outlet) && (!worst || against(face) > against(*worst)))
            worst = &face;
    if (!worst || !flow.flowsThrough)
        return std::nullopt;
    const double share = against(*worst) / std::max(flow.inflow, flow.outflow);
    TrustCheck check{"backflow", Text::tr("Backflow"), grade(share, 0.005, 0.1), share};
    if (check.verdict == Verdict::Good) {
        check.finding = share == 0 ? Text::tr("In the last state no fluid turns back through an outlet.").str()
                                   : Text::tr("In the last state only {0} of the flow turns back through an outlet.")
                                         .with(percentText(share));
        return check;
    }
    check.finding = Text::tr("In the last state {0} of the flow turns back through \"{1}\".")
                        .with(percentText(share), worst->condition->name);
    check.advice = Text::tr("The outlet cuts through an eddy. Move it further downstream.");
    return check;
}

std::optional<TrustCheck> checkBlockage(const FlowSurvey& flow) {
    if (!flow.body || flow.supersonic())
        return std::nullopt;
    const FlowSurvey::Body& body = *flow.body;
    TrustCheck check{"blockage", Text::tr("Blockage"), grade(body.blockage, 0.05, HUGE_VAL), body.blockage};
    check.finding = Text::tr("The body of the monitor {0} blocks {1} of the stream's cross-section.")
                        .with(body.monitor, percentText(body.blockage));
    if (check.verdict != Verdict::Good)
        check.advice = Text::tr("Its forces are higher than in an open stream. That is right if the walls are real; "
                                "if not, widen the domain until it blocks under 5%.");
    return check;
}

/// `regime` is what a laminar run would be told, and is Good where the flow is laminar.
TrustCheck judgeModel(const FlowSurvey& flow, const std::optional<TrustCheck>& regime) {
    const Evidence& run = flow.run;
    const Turbulence model = run.setup.flow.value_or(FlowSetup()).turbulence;
    TrustCheck check{"turbulence", Text::tr("Turbulence model"), Verdict::Caution, regime ? regime->figure : 0,
                     regime ? regime->finding + ' ' : ""};
    if (model == Turbulence::Smagorinsky && (run.columns.steady || run.mesh.dimension == 2)) {
        check.finding += Text::tr(
            "Smagorinsky's model leaves the large eddies to the run, and they are unsteady and three-dimensional.");
        check.advice = Text::tr("Make the run transient and 3D, or choose k-ω SST.");
    } else if (model == Turbulence::Smagorinsky) {
        check.verdict = Verdict::Good;
        check.finding += Text::tr("The large eddies are simulated, so judge by means over many of them.");
    } else if (regime && regime->verdict != Verdict::Bad) {
        check.finding += Text::tr("The model takes the flow for fully turbulent, which it may not be.");
        check.advice = Text::tr("Compare with a laminar run.");
    } else {
        check.verdict = Verdict::Good;
        check.finding += Text::tr("Even on a fine mesh, a model is typically some per cent off in attached flow, and "
                                  "10% or more where it separates.");
    }
    return check;
}

std::optional<TrustCheck> checkTurbulence(const FlowSurvey& flow) {
    if (flow.run.setup.fluid.viscosity == 0)
        return std::nullopt;
    std::optional<TrustCheck> worst;
    const auto consider = [&](const Text& sentence, double length, double speed, double laminar, double turbulent) {
        const double number = flow.reynolds(length, speed);
        const Verdict verdict = grade(number, laminar, turbulent);
        if (!worst || verdict > worst->verdict)
            worst = {"turbulence", Text::tr("Laminar model"), verdict, number,
                     sentence.with(reynoldsText(number), length, speed, laminar)};
    };
    if (flow.supersonic() && flow.wallLength() > 0)
        consider(Text::tr("The Reynolds number is {0}, on the walls' length of {1:.3g} m at {2:.3g} m/s. A supersonic "
                          "boundary layer is laminar up to roughly {3}."),
                 flow.wallLength(), norm(flow.stream), 2e6, 5e6);
    else if (flow.body)
        consider(Text::tr("The Reynolds number is {0}, on the body's width of {1:.3g} m at {2:.3g} m/s. A wake is "
                          "laminar up to about {3}."),
                 flow.body->width, norm(flow.stream), 1000, 1e4);
    if (const auto duct = flow.duct();
        duct && !flow.supersonic() &&
        !(flow.body && std::ranges::any_of(flow.faces, &FlowSurvey::Face::imitatesOpenSpace)))
        consider(Text::tr("The Reynolds number is {0}, on the inlet's hydraulic diameter of {1:.3g} m at {2:.3g} m/s. "
                          "Flow in a duct is laminar up to about {3}."),
                 duct->first, duct->second, 2300, 4000);
    double wallArea = 0;
    for (const FlowSurvey::Face& face : flow.faces)
        wallArea += face.is(BoundaryType::Wall) ? face.area : 0;
    if (!worst && wallArea > 0)
        consider(
            Text::tr("The Reynolds number is {0}, on the domain's hydraulic diameter of {1:.3g} m at the top speed "
                     "of {2:.3g} m/s. Such a flow is laminar up to roughly {3}."),
            4 * Communicator::sum(meshVolume(flow.run.mesh)) / wallArea, flow.topSpeed, 4000, 1e4);
    if (flow.run.setup.turbulent())
        return judgeModel(flow, worst);
    if (worst && worst->verdict == Verdict::Caution)
        worst->advice = Text::tr("The real flow may be turbulent, which this laminar run does not model. Take its "
                                 "forces and losses as rough.");
    if (worst && worst->verdict == Verdict::Bad)
        worst->advice = Text::tr("The real flow is turbulent, which this laminar run does not model. Do not rely on "
                                 "its forces and losses; choose a model in flow.turbulence, or check the speed, the "
                                 "viscosity and the unit of length.");
    return worst;
}

/// Newton's method finds an unstable steady state as readily as a stable one. The onsets are those of a circular
/// cylinder and a sphere.
std::optional<TrustCheck> checkSteadiness(const FlowSurvey& flow) {
    if (!flow.body || flow.supersonic() || !flow.run.columns.steady || flow.run.setup.fluid.viscosity == 0 ||
        flow.run.setup.turbulent())
        return std::nullopt;
    const double number = flow.reynolds(flow.body->width, norm(flow.stream)), onset = flow.body->slender ? 47 : 270;
    TrustCheck check{"steadiness", Text::tr("Steady state"), grade(number, onset, HUGE_VAL), number};
    check.finding =
        Text::tr("The body's Reynolds number is {0}. A blunt body of its kind sheds vortices from about {1}.")
            .with(reynoldsText(number), onset);
    if (check.verdict != Verdict::Good)
        check.advice = Text::tr("The steady solver can converge on a state that the real flow would leave, often with "
                                "too little drag. Make the run transient to see whether it holds.");
    return check;
}

} // namespace

std::vector<TrustCheck> judgeFlow(const Evidence& run) {
    std::vector<TrustCheck> checks;
    const std::size_t velocity = findField(run.fields, "velocity");
    if (velocity == run.fields.size())
        return checks;
    const FlowSurvey flow(run, *run.fields[velocity]);
    for (const auto judge : {checkMassBalance, checkBackflow, checkBlockage, checkTurbulence, checkSteadiness})
        if (std::optional<TrustCheck> check = judge(flow))
            checks.push_back(std::move(*check));
    return checks;
}

} // namespace zonda
