#include "gui/report/pagination.h"

#include <cmath>

namespace zonda::gui {

std::vector<Strip> paginated(const std::vector<Strip>& strips, double pageHeight) {
    std::vector<Strip> placed;
    for (std::size_t s = 0; s < strips.size(); ++s) {
        double needed = strips[s].height();
        for (std::size_t next = s + 1; next < strips.size() && strips[next - 1].leadsOn; ++next)
            needed += strips[next].spaceAbove + strips[next].height();
        Strip strip = strips[s];
        const double end = s == 0 ? 0 : placed.back().bottom(), nextPage = std::ceil(end / pageHeight) * pageHeight;
        strip.top = s == 0 ? 0 : end + strip.spaceAbove;
        if (s > 0 && strip.top + needed > nextPage && strip.heading + needed <= pageHeight) {
            if (strip.heading > 0)
                placed.push_back({.block = strip.block, .to = strip.heading, .top = nextPage});
            strip.top = nextPage + strip.heading;
        } else if (s > 0 && placed.back().block == strip.block) {
            placed.back().to = strip.to;
            continue;
        }
        placed.push_back(strip);
    }
    return placed;
}

} // namespace zonda::gui
