#pragma once

#include "core/fem/newmark.h"
#include "core/linear/eigenpairs.h"
#include "core/linear/sparse_cholesky.h"
#include "core/physics/physics.h"
#include "core/physics/structure/solid_boundary.h"
#include "core/physics/structure/solid_cells.h"

namespace zonda {

/// The solids at one moment, and the loads under which they were solved.
struct SolidState {
    std::vector<double> displacement, velocity, acceleration;
    std::vector<double> fluidLoad;
    double time = 0;
    double lastStep = 0;
    double share = 0; ///< of the case's own loads and displacements
};

/// Newton's method on the solids' equations. A factorised tangent is kept for as long as it converges quickly.
class SolidSolver {
public:
    /// The arguments must outlive this. Throws an Error of kind BadInput if the factors would not fit in memory.
    SolidSolver(const QuadraticSpace& space, const StructureSetup& setup, const Progress& progress);

    const SolidCells& cells() const { return _cells; }
    const SolidBoundary& boundary() const { return _boundary; }

    /// Finds `state` for its time, step and loads. `start` is where a time step began, and null in a static state.
    /// Returns the number of iterations, or 0 if they failed.
    int solve(SolidState& state, const SolidState* start, double accuracy);

    /// Whether a static state would come back from any small disturbance.
    bool isStable(const SolidState& state);

    /// The largest change that one more iteration would make to a static state.
    double nextChange(const SolidState& state);

    /// Inner forces and inertia less the loads, which in held unknowns are the reactions. Empty if a cell is inverted.
    std::vector<double> unbalanced(const SolidState& state);

    double kineticEnergy(const SolidState& state) const;

    /// Of the unloaded solids, with ω² as their values.
    std::vector<Eigenpair> modes(int count);
    double highestFrequency();

    /// The kept tangent is part of the state, since it shapes what the iterations leave.
    void save(Archive& archive) const;
    void restore(const Archive& archive);

private:
    struct Tangent {
        std::vector<double> displacement;
        double onMass = 0, onMaterial = 1, onStress = 1, time = 0, share = 0;
    };

    bool factorise(const Tangent& tangent);
    bool refresh(Tangent tangent);
    void addMass(double factor, std::span<const double> x, std::span<double> y) const;
    void clearHeld(std::span<double> values) const;
    std::vector<double> change(const SolidState& state, const std::vector<double>& push);

    const StructureSetup& _setup;
    const Progress& _progress;
    int _dimension;
    SolidCells _cells;
    SolidBoundary _boundary;
    SparseMatrix<ScalarEntry> _matrix;
    SparseCholesky _factors;
    std::optional<Tangent> _kept;
};

double largestSize(std::span<const double> values);

} // namespace zonda
