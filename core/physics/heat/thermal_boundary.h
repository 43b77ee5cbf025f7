#pragma once

#include "core/physics/heat/heat_network.h"
#include "core/physics/radiation/enclosure.h"

namespace zonda {

/// The conditions on heat at the corners of all facets, of the fluid and of the solids, with the radiation between
/// them.
class ThermalBoundary {
public:
    enum class Kind : std::uint8_t { Natural, Fixed, Opening };

    /// One that passes heat, or may. Flows of heat count outward, from the side that the corner belongs to.
    struct Corner {
        Index node = 0;
        Index entry = 0; ///< four times its facet of the whole mesh, plus its own number
        Index cluster = -1;
        Kind kind = Kind::Natural;
        bool inSolid = false, wetted = false, inlet = false;
        bool black = false; ///< an opening that radiates to the walls, at its `ambient` or else the fluid's temperature
        const ThermalCondition* condition = nullptr; ///< null if it has none, or the fluid's side has it
        Vec3 position;
        double area = 0;
        double temperature = 0; ///< if fixed; at an opening, that of what enters or NaN
        double flux = 0, coefficient = 0, outside = 0, emissivity = 1, ambient = 0;

        bool radiatesOut() const { return kind != Kind::Fixed && condition && condition->ambient && !black; }
        double radiatedOut(double at) const;
        /// What the condition takes, and its slope.
        std::array<double, 2> loss(double at) const;
    };

    /// The arguments must outlive this.
    ThermalBoundary(const HeatSetup& heat, const Medium& medium, const HeatNetwork& network);

    const std::vector<Corner>& corners() const { return _corners; }
    bool radiates() const { return _radiates; }

    /// Evaluates the conditions, and sets the equation's `given` and `entering`.
    void setTime(double time, ConservedEquation& equation);

    /// Adds to the equation's supply, leak and throughput, linearised about the temperatures.
    void linearise(const std::vector<double>& temperatures, ConservedEquation& equation);

    /// For each corner, what falls on it from other walls less what it emits.
    std::vector<double> absorbed(const std::vector<double>& temperatures) const;

    /// Subtracts from `product` what a change of temperature makes the other walls absorb.
    void subtractExchange(std::span<const double> change, std::span<double> product) const;

private:
    void addCorners(const Space& space, const std::vector<BoundaryFacet>& facets, bool inSolid);
    void evaluate(Corner& corner, double time) const;
    void enclose();
    static double radiantTemperature(const Corner& corner, const std::vector<double>& temperatures);

    const HeatSetup& _heat;
    const Medium _medium;
    const HeatNetwork& _network;
    std::vector<Corner> _corners;
    Clusters _clusters;
    std::optional<Enclosure> _enclosure;
    std::vector<double> _slopes; ///< of what each corner emits
    bool _varies = false, _evaluated = false, _radiates = false;
};

/// The length of the Nusselt number: see `heat.reference_length`. `mesh` is the whole one.
double nusseltLength(const Setup& setup, const Mesh& mesh);

} // namespace zonda
