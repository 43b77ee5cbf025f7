#include "core/physics/turbulence/turbulence_model.h"

// SA-noft2-neg: Spalart and Allmaras (1994) without the trip terms, with the modified vorticity and the equation for
// negative ν̃ of Allmaras, Johnson and Spalart (2012).

namespace zonda {
namespace {

constexpr double cb1 = 0.1355, cb2 = 0.622, sigma = 2.0 / 3, cw2 = 0.3, cw3 = 2, cv1 = 7.1, cv2 = 0.7, cv3 = 0.9;
constexpr double ct3 = 1.2, cn1 = 16;
constexpr double cw1 = cb1 / (karman * karman) + (1 + cb2) / sigma;

constexpr double cube(double x) {
    return x * x * x;
}

double fv1(double chi) {
    return chi > 0 ? cube(chi) / (cube(chi) + cube(cv1)) : 0;
}

/// The χ at which χ fv1 is the ratio, by Newton's method from above.
double chiOf(double viscosityRatio) {
    double chi = viscosityRatio + std::pow(viscosityRatio * cube(cv1), 0.25);
    for (int iteration = 0; iteration < 8 && chi > 0; ++iteration)
        chi -= ((chi - viscosityRatio) * cube(chi) - viscosityRatio * cube(cv1)) /
               (chi * chi * (4 * chi - 3 * viscosityRatio));
    return chi;
}

struct Source {
    double production = 0;
    double destruction = 0;

    double net() const { return production - destruction; }
};

Source sourceOf(double nuTilde, double vorticity, double distance, double viscosity) {
    const double nearWall = nuTilde * nuTilde / (distance * distance);
    if (nuTilde <= 0)
        return {cb1 * (1 - ct3) * vorticity * nuTilde, -cw1 * nearWall};
    const double chi = nuTilde / viscosity, mixing = nuTilde / (karman * karman * distance * distance);
    const double added = mixing * (1 - chi / (1 + chi * fv1(chi)));
    const double modified = added >= -cv2 * vorticity ? vorticity + added
                                                      : vorticity + vorticity * (cv2 * cv2 * vorticity + cv3 * added) /
                                                                        ((cv3 - 2 * cv2) * vorticity - added);
    const double r = mixing < 10 * modified ? mixing / modified : 10;
    const double g = r + cw2 * (cube(r * r) - r);
    const double fw = g * std::sqrt(std::cbrt((1 + cube(cw3 * cw3)) / (cube(g * g) + cube(cw3 * cw3))));
    return {cb1 * modified * nuTilde, cw1 * fw * nearWall};
}

class SpalartAllmaras final : public TurbulenceModel {
public:
    SpalartAllmaras(const MeanFlow& mean, bool guess, const Progress& progress)
        : _mean(mean), _transport(mean.commons, mean.edges, progress), _equation(mean.nodeCount()) {
        const double nu = mean.viscosity;
        _equation.small = 3 * nu;
        unknowns = {{"nu_tilde", "m^2/s", _equation.small, std::vector<double>(mean.nodeCount())}};
        parallelFor(mean.nodeCount(), [&](Index node) {
            const double eddy = mean.ambient.eddyViscosity + (guess ? mean.guessedEddyViscosity(node) : 0);
            const double nearWall = guess ? karman * mean.guessedFrictionVelocity() * mean.distance[node] : HUGE_VAL;
            unknowns[0].values[node] = mean.distance[node] > 0 ? std::min(nu * chiOf(eddy / nu), nearWall) : 0;
        });
    }

    void improve(TransportStep step, const std::vector<Unknown>* start) override {
        setBoundary();
        parallelFor(_mean.nodeCount(), [&](Index node) { setCoefficients(node); });
        _transport.setFlow(_mean.flow, 0.2 * _mean.typicalSpeed);
        step.start = start ? &start->front().values : nullptr;
        unknowns[0].imbalance = _transport.improve(_equation, step, unknowns[0].values);
    }

    void findEddyViscosity(std::vector<double>& eddyViscosity) const override {
        parallelFor(eddyViscosity.size(), [&](Index node) {
            eddyViscosity[node] = eddyOf(unknowns[0].values[node], _mean.viscosityAt(node));
        });
    }

private:
    static double eddyOf(double nuTilde, double nu) { return nuTilde > 0 ? nuTilde * fv1(nuTilde / nu) : 0; }

    void setBoundary() {
        double ratio = 0, chi = 0;
        for (const MeanFlow::Inflow& inflow : _mean.inflows) {
            if (std::exchange(ratio, inflow.eddyViscosity / _mean.viscosity) != ratio)
                chi = chiOf(ratio);
            _equation.entering[inflow.node] = chi * _mean.viscosity;
            _equation.given[inflow.node] = inflow.fixed ? chi * _mean.viscosity : std::nan("");
        }
        // The model is built so that ν̃ = κ u_τ y from the wall to the logarithmic layer.
        const std::vector<WallNode>& walls = _mean.commons.walls.nodes();
        parallelFor(walls.size(), [&](Index w) {
            _equation.given[walls[w].node] =
                karman * _mean.wallFlows[w].frictionVelocity * _mean.distance[walls[w].node];
        });
    }

    void setCoefficients(Index node) {
        const double nu = _mean.viscosityAt(node), distance = _mean.distance[node];
        const double value = std::isnan(_equation.given[node]) ? unknowns[0].values[node] : _equation.given[node];
        // ∇·(Γ ∇ν̃) + cb2 |∇ν̃|² is a diffusion whose coefficient leans toward the neighbour.
        const double fn = value >= 0 ? 1 : (cn1 + cube(value / nu)) / (cn1 - cube(value / nu));
        _equation.own[node] = (nu + (fn - cb2) * value) / (2 * sigma);
        _equation.neighbour[node] = (nu + (fn + cb2) * value) / (2 * sigma);
        if (distance == 0)
            return;
        const Source source = sourceOf(value, _mean.vorticity[node], distance, nu);
        // A layer holds its stress sooner than its vorticity, so the slope of the source is taken at a fixed stress.
        const double more = value + 1e-4 * (std::abs(value) + nu);
        const double eased = _mean.vorticity[node] * (nu + eddyOf(value, nu)) / (nu + eddyOf(more, nu));
        const Source next = sourceOf(more, eased, distance, nu);
        _equation.source[node] = source.net();
        _equation.damping[node] = std::max(0.0, (source.net() - next.net()) / (more - value));
        _equation.activity[node] = std::abs(source.production) + std::abs(source.destruction);
    }

    const MeanFlow& _mean;
    PositiveTransport _transport;
    TransportEquation _equation;
};

} // namespace

std::unique_ptr<TurbulenceModel> makeSpalartAllmaras(const MeanFlow& mean, bool guess, const Progress& progress) {
    return std::make_unique<SpalartAllmaras>(mean, guess, progress);
}

} // namespace zonda
