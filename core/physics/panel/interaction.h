#pragma once

#include "core/linear/anderson.h"
#include "core/physics/boundary_layer/transition.h"
#include "core/physics/panel/potential_flow.h"

namespace zonda {

struct LayerOptions {
    double viscosity = 0; ///< kinematic
    bool interaction = true;
    double amplification = HUGE_VAL;
    std::array<double, 2> trips{HUGE_VAL, HUGE_VAL}; ///< shares of the chord, on the upper and the lower side
};

/// The layer from a body's stagnation point along one of its sides, and on through its half of the wake.
struct SideLayer {
    int sign = 1; ///< -1 on the upper side, where the flow runs against the outline
    std::vector<int> sites;
    std::vector<Station> stations; ///< of the first sites, as far as the layer is known
    std::size_t onWall = 0;        ///< of the sites
    double start = 0, length = 0;  ///< the outline's arc at the stagnation point, and the length of wall from there
    std::optional<double> transition, separation;
    double separatedLength = 0; ///< of the wall, from where the flow leaves it for good
    Station last;               ///< the furthest that is known
};

/// The boundary layers of the bodies in a potential flow. They act on it quasi-simultaneously (Veldman, 1981): each
/// station is solved together with its own effect on the edge velocity, which lets it pass separation.
class Interaction {
public:
    /// The arguments must outlive this.
    Interaction(const PotentialFlow& flow, const ProfileBasis& basis, const LayerOptions& options);

    /// Marches once along every layer.
    void sweep();

    /// The largest misfit between the layers' edge velocity and the outer flow's, over the stream's speed.
    double residual() const { return _residual; }
    int worstSite() const { return _worstSite; }

    /// The upper and then the lower side of each body.
    const std::vector<SideLayer>& sides() const { return _sides; }

    /// The mass defect at the sites, and then that of the lower halves of the wakes.
    const std::vector<double>& defect() const { return _defect; }
    void resumeFrom(const std::vector<double>& defect);

private:
    /// What a station keeps from sweep to sweep.
    struct Memory {
        Station station;
        StationFactors factors;
    };

    void correctLongWaves();
    void laySides(std::size_t body, const std::vector<double>& speeds);
    Transition transitionOf(std::size_t side) const;
    void marchAlone(std::size_t side, const std::vector<double>& speeds);
    void marchCoupled(std::size_t body, const std::vector<double>& speeds);
    void takeStation(std::size_t side, Transition& transition, const std::vector<double>& speeds);
    double arcOf(std::size_t side, std::size_t station) const;
    std::size_t slotOf(const SideLayer& side, int site) const;
    void measure();

    const PotentialFlow& _flow;
    const ProfileBasis& _basis;
    LayerOptions _options;
    StationSolver _solver;
    std::vector<SideLayer> _sides;
    std::vector<double> _defect;
    std::vector<double> _start; ///< the defect before the last sweep; empty if that does not count for mixing
    std::vector<Memory> _memory;
    Anderson _anderson{8};
    bool _guessing = true;
    bool _corrects = false; ///< whether the last sweep left layers that can be linearised
    int _failures = 0;
    double _residual = 1;
    int _worstSite = 0;
};

} // namespace zonda
