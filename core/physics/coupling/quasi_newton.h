#pragma once

#include "core/base/archive.h"
#include "core/base/vec3.h"

#include <deque>

namespace zonda {

double dot(const std::vector<Vec3>& a, const std::vector<Vec3>& b);

/// a + factor b
std::vector<Vec3> plus(std::vector<Vec3> a, double factor, const std::vector<Vec3>& b);

std::vector<double> flattened(const std::vector<Vec3>& vectors);
std::vector<Vec3> vectorsOf(const std::vector<double>& numbers);

/// Seeks the x at which a map gives x back, by interface quasi-Newton iterations with an inverse Jacobian from least
/// squares (IQN-ILS; Degroote, Bathe and Vierendeels, 2009). What earlier steps taught is reused. Until something is
/// known, it relaxes by Aitken's factor.
class QuasiNewton {
public:
    /// `firstShare` of the very first difference is taken.
    QuasiNewton(double firstShare, std::size_t mostColumns) : _firstShare(firstShare), _mostColumns(mostColumns) {}

    /// The map has changed, as in a new step, but its Jacobian hardly.
    void beginStep();
    void forget() { _columns.clear(); }

    void learn(const std::vector<Vec3>& x, const std::vector<Vec3>& result);

    /// The x to try after the one last learnt.
    std::vector<Vec3> next();

    void save(Archive& archive) const;
    void restore(const Archive& archive);

private:
    /// From one iteration to the next, scaled so that `residual` has unit length.
    struct Column {
        std::vector<Vec3> residual, result;
        double age = 0;              ///< in steps
        std::deque<double> products; ///< of `residual` with itself and those of the older columns
    };

    void push(Column column);
    void erase(std::size_t index);
    std::vector<double> leastSquares();

    double _firstShare;
    std::size_t _mostColumns;
    std::deque<Column> _columns; ///< the newest first
    std::vector<Vec3> _residual, _result;
    double _share = 0;
    double _learnt = 0; ///< how many pairs, in all
};

} // namespace zonda
