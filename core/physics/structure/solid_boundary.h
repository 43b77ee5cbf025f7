#pragma once

#include "core/case/structure_setup.h"
#include "core/fem/quadratic_space.h"

namespace zonda {

/// The supports and the loads of the solids. Vectors are as in SolidCells.
class SolidBoundary {
public:
    /// The arguments must outlive this.
    SolidBoundary(const QuadraticSpace& space, const StructureSetup& setup);

    bool isHeld(Index unknown) const { return _supportOf[unknown] != free; }

    /// Puts a share of the supports' displacements into their unknowns.
    void impose(double time, double share, std::span<double> displacement) const;

    /// The sum over each support's unknowns.
    std::vector<Vec3> reactions(std::span<const double> unbalanced) const;

    /// Why the solids have no static state, if the supports let one of them move as a rigid body.
    std::optional<Problem> looseness() const;

    void setTime(double time);
    void subtractLoads(std::span<const double> displacement, double share, std::span<double> residual) const;

    /// The symmetric part of how pressures change with the displacement. It is all of it if their rim is held.
    void subtractLoadStiffness(std::span<const double> displacement, double share,
                               SparseMatrix<ScalarEntry>& matrix) const;

private:
    static constexpr int free = -1, axis = -2;

    struct Sample {
        QuadraticShape shape;
        double weight = 0;
    };
    struct LoadedFacet {
        const LoadSetup* setup = nullptr;
        const std::vector<Sample>* samples = nullptr;
        std::vector<Index> nodes;
        std::vector<Vec3> loads; ///< at each sample: the traction, or the pressure as the first component
    };

    std::vector<Vec3> placesOf(const LoadedFacet& facet, std::span<const double> displacement) const;
    std::vector<Vec3> forcesOn(const LoadedFacet& facet, const std::vector<Vec3>& places) const;

    const QuadraticSpace& _space;
    const StructureSetup& _setup;
    int _dimension;
    std::vector<int> _supportOf; ///< for each unknown
    std::map<CellType, std::vector<Sample>> _samples;
    std::vector<LoadedFacet> _facets;
    std::optional<double> _time;
};

} // namespace zonda
