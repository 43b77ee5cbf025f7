#include "core/base/bounds.h"

namespace zonda {

bool Bounds::meetsRay(const Vec3& from, const Vec3& direction, double length) const {
    const double margin = 1e-9 * length;
    double enter = 0, leave = length;
    for (std::size_t axis = 0; axis < 3; ++axis) {
        const double low = min[axis] - margin - from[axis], high = max[axis] + margin - from[axis];
        if (direction[axis] == 0) {
            if (low > 0 || high < 0)
                return false;
            continue;
        }
        const double a = low / direction[axis], b = high / direction[axis];
        enter = std::max(enter, std::min(a, b));
        leave = std::min(leave, std::max(a, b));
    }
    return enter <= leave;
}

} // namespace zonda
