#pragma once

#include "core/physics/transport/positive_transport.h"
#include "core/physics/turbulence/mean_flow.h"

namespace zonda {

/// Gives the eddy viscosity of a mean flow. The constants and the names of the variants are those of NASA's Turbulence
/// Modeling Resource.
class TurbulenceModel {
public:
    /// What a model carries from step to step, at the nodes.
    struct Unknown {
        std::string name; ///< of its residual, of its field and in formulas
        std::string unit;
        double small = 0; ///< a value that matters little; 0 if it must stay positive
        std::vector<double> values;
        TransportImbalance imbalance{1, 0};
    };

    virtual ~TurbulenceModel() = default;

    /// Moves the unknowns toward what the mean flow asks for. `start` has them at the start of a step in time.
    virtual void improve(TransportStep step, const std::vector<Unknown>* start) = 0;

    virtual void findEddyViscosity(std::vector<double>& eddyViscosity) const = 0;

    std::vector<Unknown> unknowns;
};

/// The arguments must outlive the model. With `guess` it starts from likely boundary layers, as suits a steady run,
/// and otherwise from the turbulence of the inflow.
std::unique_ptr<TurbulenceModel> makeSpalartAllmaras(const MeanFlow& mean, bool guess, const Progress& progress);
std::unique_ptr<TurbulenceModel> makeKOmegaSst(const MeanFlow& mean, bool guess, const Progress& progress);
std::unique_ptr<TurbulenceModel> makeBaldwinLomax(const MeanFlow& mean, bool guess);
std::unique_ptr<TurbulenceModel> makeSmagorinsky(const MeanFlow& mean, double constant);

} // namespace zonda
