#include "core/linear/eigenpairs.h"

#include <Spectra/SymGEigsShiftSolver.h>

namespace zonda {
namespace {

/// With the names that Spectra calls.
struct Operator {
    using Scalar = double;

    const LinearMap<double>& map;
    std::size_t size;
    double factor = 1;

    Eigen::Index rows() const { return static_cast<Eigen::Index>(size); }
    void set_shift(double /*shift*/) {}
    void perform_op(const double* x, double* y) const {
        map({x, size}, {y, size});
        Eigen::Map<Eigen::VectorXd>(y, rows()) *= factor;
    }
};

} // namespace

std::vector<Eigenpair> lowestEigenpairs(const LinearMap<double>& shiftedInverse, const LinearMap<double>& mass,
                                        double shift, int size, int count) {
    Operator inverse{shiftedInverse, static_cast<std::size_t>(size)}, weight{mass, inverse.size};
    // Spectra's tolerances are absolute for small numbers, so both operators are scaled to about 1.
    const Eigen::VectorXd start = Eigen::VectorXd::LinSpaced(size, 1, 2);
    Eigen::VectorXd weighed(size), response(size);
    weight.perform_op(start.data(), weighed.data());
    inverse.perform_op(weighed.data(), response.data());
    const double typicalValue = start.norm() / response.norm();
    weight.factor = start.norm() / weighed.norm();
    inverse.factor = typicalValue / weight.factor;

    // A few more than asked, so that none of several equal ones is passed over.
    const int sought = std::min(count + 4, size - 1);
    Spectra::SymGEigsShiftSolver<Operator, Operator, Spectra::GEigsMode::ShiftInvert> solver(
        inverse, weight, sought, std::min(2 * sought + 20, size), 0);
    solver.init();
    solver.compute(Spectra::SortRule::LargestMagn, 300, 1e-10, Spectra::SortRule::SmallestAlge);
    const Eigen::VectorXd values = solver.eigenvalues();
    const Eigen::MatrixXd vectors = solver.eigenvectors();
    std::vector<Eigenpair> pairs;
    for (Eigen::Index k = 0; k < std::min<Eigen::Index>(count, values.size()); ++k)
        pairs.push_back({shift + typicalValue * values[k], {vectors.col(k).begin(), vectors.col(k).end()}});
    return pairs;
}

} // namespace zonda
