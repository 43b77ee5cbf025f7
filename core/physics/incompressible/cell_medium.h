#pragma once

#include "core/fem/assembly.h"
#include "core/physics/incompressible/cell_terms.h"

namespace zonda {

/// What the flow meets in a batch of cells: its advecting velocity, its viscosity, and the cells' zones.
template <class Batch>
class CellMedium {
public:
    using Real = typename Batch::Real;
    using Point = typename Batch::Point;
    using Quartets = typename Batch::Quartets;
    using Triple = std::array<Real, 3>;

    CellMedium(const Batch& batch, const CellTerms& terms, const double* carrier)
        : carried(batch.gather(carrier)), _batch(batch), _terms(terms) {
        if (terms.zones.turn() || terms.zones.resist())
            enterZones();
        if (terms.meshVelocity) {
            const Quartets mesh = batch.gather(terms.meshVelocity->data());
            for (int a = 0; a < Batch::corners; ++a)
                for (int i = 0; i < Batch::dimension; ++i)
                    carried[a][i] -= mesh[a][i];
        }
    }

    /// The carrier, with its velocity relative to the frame and to the mesh.
    Quartets carried;
    bool turns = false;
    bool resists = false;

    /// Ω × u
    Triple turning(const Point& point, const Quartets& velocities) const {
        return cross(_spin, tripleOf(point, velocities));
    }

    /// The force per mass with which the pores resist.
    Triple resistance(const Point& point, const Quartets& velocities) const {
        Triple u = tripleOf(point, velocities);
        const Real rate = _viscousRate + _inertialRate * squareRoot(dot(u, u)), along = dot(u, _direction);
        for (int c = 0; c < 3; ++c)
            u[c] = rate * (u[c] + _extraAcross * (u[c] - along * _direction[c]));
        return u;
    }

    /// The viscosity at the corners, in the first component.
    Quartets viscosities() const {
        if (_terms.viscosities)
            return thinnedAtWalls(_batch.gather(_terms.viscosities));
        Quartets result{};
        for (int a = 0; a < Batch::corners; ++a)
            result[a][0] += _terms.viscosity;
        return result;
    }

    struct Times {
        Real pressure, convection;
    };

    /// τ = (a·G a / s² + ν² G:G + 16 σ²)^(-1/2) at the cell's centre, where σ is the rate at which pores resist.
    /// In one dimension its limits are s h / 2a and h² / 4ν. Diffusion across a thin cell does not damp wiggles along
    /// it, so convection counts only the viscosity along the stream.
    Times intrinsicTimes(const Quartets& nodalViscosities) const {
        const typename Batch::Vector mean = meanVelocity();
        Real viscosity{};
        for (int a = 0; a < Batch::corners; ++a)
            viscosity += nodalViscosities[a][0] * (1.0 / Batch::corners);
        const auto metric = _batch.metric();
        Real crossing{}, whole{}, sum{};
        for (int i = 0; i < Batch::dimension; ++i) {
            crossing += mean[i] * Batch::dot(metric[i], mean);
            whole += Batch::dot(metric[i], metric[i]);
            sum += metric[i][i];
        }
        const Real speedSquared = Batch::dot(mean, mean) + std::numeric_limits<double>::min();
        const Real slow = _terms.slowestSpeed * _terms.slowestSpeed * sum;
        sum = crossing * (1 / (_terms.upwindShare * _terms.upwindShare));
        if (resists) {
            const Real rate = (1 + _extraAcross) * (_viscousRate + _inertialRate * squareRoot(speedSquared));
            sum += 16 * rate * rate;
        }
        const Real pressure = 1 / squareRoot(sum + slow + viscosity * viscosity * whole);
        const Real along = crossing / speedSquared, streamwise = Batch::dimension * along * along;
        return {pressure,
                std::max(1.0, _terms.damping) /
                    squareRoot(sum + 1e-6 * slow + viscosity * viscosity * (streamwise < whole ? streamwise : whole))};
    }

private:
    static Real dot(const Triple& a, const Triple& b) { return a[0] * b[0] + a[1] * b[1] + a[2] * b[2]; }
    static Triple cross(const Triple& a, const Triple& b) {
        return {a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]};
    }
    static Triple tripleOf(const Point& point, const Quartets& nodal) {
        return {point.valueOf(nodal, 0), point.valueOf(nodal, 1), point.valueOf(nodal, 2)};
    }

    /// Under the wall law the viscosity may grow tenfold across the first cell. Its geometric mean then gives the
    /// step in velocity to a few per cent, at any y+.
    static Quartets thinnedAtWalls(Quartets nodal) {
        Real sum{}, inverses{}, onWall{};
        for (int a = 0; a < Batch::corners; ++a) {
            sum += nodal[a][0];
            inverses += 1 / nodal[a][0];
            onWall += nodal[a][1];
        }
        const Real factor = onWall > 0 ? Batch::corners / squareRoot(sum * inverses) : Real{} + 1;
        for (int a = 0; a < Batch::corners; ++a)
            nodal[a][0] *= factor;
        return nodal;
    }

    typename Batch::Vector meanVelocity() const {
        typename Batch::Vector mean{};
        for (int i = 0; i < Batch::dimension; ++i) {
            for (int a = 0; a < Batch::corners; ++a)
                mean[i] += carried[a][i];
            mean[i] *= 1.0 / Batch::corners;
        }
        return mean;
    }

    void enterZones() {
        Triple origin{};
#pragma GCC unroll 1
        for (int lane = 0; lane < Batch::width; ++lane) {
            const Zone& zone = _terms.zones.ofRegion(_batch.region(lane));
            for (int c = 0; c < 3; ++c) {
                _spin[c][lane] = zone.spin[c];
                origin[c][lane] = zone.origin[c];
                _direction[c][lane] = zone.direction[c];
            }
            _viscousRate[lane] = zone.viscousRate;
            _inertialRate[lane] = zone.inertialRate;
            _extraAcross[lane] = zone.extraAcross;
            turns = turns || zonda::dot(zone.spin, zone.spin) > 0;
            resists = resists || zone.viscousRate > 0 || zone.inertialRate > 0;
        }
        for (int a = 0; a < Batch::corners && turns; ++a) {
            const auto& position = _batch.positions()[a];
            const Triple frame =
                cross(_spin, {position[0] - origin[0], position[1] - origin[1], position[2] - origin[2]});
            for (int c = 0; c < 3; ++c)
                carried[a][c] -= frame[c];
        }
    }

    const Batch& _batch;
    const CellTerms& _terms;
    Triple _spin{}, _direction{};
    Real _viscousRate{}, _inertialRate{}, _extraAcross{};
};

} // namespace zonda
