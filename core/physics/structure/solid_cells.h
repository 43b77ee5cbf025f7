#pragma once

#include "core/case/structure_setup.h"
#include "core/fem/quadratic_space.h"

#include <deque>

// The integrals over the cells of a St Venant-Kirchhoff solid, in its initial shape:
//
//   (∇v, F S),   S = λ tr(E′) I + 2 μ E′,   E′ = E + b Ė,   E = (Fᵀ F - I) / 2,   F = I + ∇u
//
// b is Rayleigh's stiffness damping, which in this form does not resist rotation. Vectors hold two numbers for each
// node in 2D, and three in 3D.

namespace zonda {

class SolidCells {
public:
    /// Cauchy's stress: xx, yy, zz, xy, yz, xz. In an axisymmetric solid zz is the hoop stress.
    using Stress = std::array<double, 6>;

    /// The arguments must outlive this.
    SolidCells(const QuadraticSpace& space, const StructureSetup& setup);

    /// ∫ ρ Bᵢ Bⱼ and ∫ Bᵢ
    const SparseMatrix<ScalarEntry>& mass() const { return _mass; }
    const std::vector<double>& volumes() const { return _volumes; }

    /// Sets the inner forces. `velocity` is empty in a static state. Returns false if a cell is inside out.
    bool forces(std::span<const double> displacement, std::span<const double> velocity, std::span<double> result) const;

    /// Sets their derivative. `onMaterial` weighs the part from the change of stress, and `onStress` that from the
    /// stress that is there, which alone can make the matrix indefinite.
    void tangent(std::span<const double> displacement, double onMaterial, double onStress,
                 SparseMatrix<ScalarEntry>& matrix) const;

    /// At each point of the mesh, as the mean of its cells.
    std::vector<Stress> stresses(std::span<const double> displacement) const;

    double strainEnergy(std::span<const double> displacement) const;

private:
    struct Sample {
        const QuadraticShape* shape = nullptr;
        std::array<Vec3, 3> dual; ///< the gradient of each reference coordinate
        double weight = 0;
        double inverseRadius = 0; ///< zero unless axisymmetric
    };
    struct Cell {
        std::span<const Index> nodes, corners;
        double lambda = 0, mu = 0;
        std::vector<Sample> samples, cornerSamples;
    };
    /// A thread writes to its own nodes, and visits every cell that touches them.
    struct Part {
        Range nodes;
        std::vector<Index> cells;
    };
    template <int D>
    struct Strained;

    void addBlock(const CellBlock& block, const std::vector<const SolidSetup*>& materials);
    template <class Visit>
    void forEachCell(const Visit& visit) const;

    const QuadraticSpace& _space;
    double _stiffnessDamping;
    std::deque<QuadraticShape> _shapes;
    std::vector<Cell> _cells;
    std::vector<Part> _parts;
    SparseMatrix<ScalarEntry> _mass;
    std::vector<double> _volumes;
};

double vonMises(const SolidCells::Stress& stress);

} // namespace zonda
