#pragma once

#include "core/physics/compressible/edge_geometry.h"
#include "core/physics/compressible/gas_state.h"

namespace zonda {

/// The conditions of a gas. All act through their fluxes; a wall that the gas sticks to also holds its nodes' velocity,
/// and one with a temperature holds that.
class GasBoundary {
public:
    enum class Kind {
        Slip,
        Sticking,
        Stream,   ///< all of a state is given: a far field or a supersonic inlet
        Velocity, ///< a subsonic inlet
        Opening   ///< to gas at rest: a stagnation inlet or an outlet
    };

    /// A node's share of the facets that have one condition and meet smoothly.
    struct Piece {
        Index node = 0;
        Kind kind = Kind::Slip;
        const BoundarySetup* setup = nullptr;
        Vec3 normal;
        double area = 0, sweep = 0;
        GasConditions outside;
        /// The heat flux into the gas is `gain` - `coefficient` T - `radiance` T⁴.
        double gain = 0, coefficient = 0, radiance = 0;

        double heatFlux(double temperature) const {
            return gain - temperature * (coefficient + radiance * temperature * temperature * temperature);
        }
        bool isWall() const { return kind <= Kind::Sticking; }
    };

    /// A node with values that are given. All of them are linear in the conserved variables.
    struct Held {
        Index node = 0;
        std::array<bool, 3> axes{}; ///< of the velocity
        Vec3 velocity;
        const BoundarySetup* heated = nullptr; ///< the wall that gives it a temperature, if any
        double temperature = 0;
    };

    /// The arguments must outlive this.
    GasBoundary(Commons& commons, const EdgeGeometry& geometry, const GasSetup& setup);

    void followMesh();

    /// Throws an Error of kind BadInput at a state that is not physical, or that does not suit its inlet.
    void setTime(double time);

    const std::vector<Piece>& pieces() const { return _pieces; }
    const std::vector<Held>& held() const { return _held; }
    /// For a corner of a facet, four to each: its place among the pieces, or -1.
    Index pieceOf(Index corner) const { return _pieceOf[corner]; }

    /// What leaves by the whole piece, without viscous stresses. `safe` asks for the scheme that stays positive.
    Conserved flux(const Piece& piece, const Primitive& inner, bool safe = false) const;

    /// The speed of the fastest wave there.
    double fastestWave(const Piece& piece, const Primitive& inner) const;

    /// Gives the held nodes their values. The work of that force is the wall's.
    void impose(GasField& state) const;

    /// Makes a held node's equations its conditions, times `rate`. This is linear, so that it serves the Jacobian too.
    Conserved constrained(const Held& held, const Conserved& state, Conserved residual, double rate) const;

private:
    void findPieces();
    void findHeldNodes();
    void evaluate(Piece& piece, double time) const;
    Conserved streamFlux(const Piece& piece, const Primitive& inner, bool safe) const;
    Primitive inletState(const Piece& piece, const Primitive& inner) const;

    Commons& _commons;
    const EdgeGeometry& _geometry;
    const GasSetup& _setup;
    Gas _gas;
    std::vector<Piece> _pieces;
    std::vector<Index> _pieceOf;
    std::vector<Held> _held;
    std::map<const BoundarySetup*, double> _areas;
    bool _variesInTime = false;
    std::optional<double> _time;
};

} // namespace zonda
