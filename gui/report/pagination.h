#pragma once

#include <vector>

namespace zonda::gui {

/// A piece of a block of text, which is cut through only if it is taller than a page.
struct Strip {
    std::size_t block = 0;
    double from = 0, to = 0; ///< heights within the block
    double spaceAbove = 0;
    bool leadsOn = false; ///< stays on the page of the next
    double heading = 0;   ///< so much of the block's top is repeated if this strip opens a page
    double top = 0;       ///< on the roll

    double height() const { return to - from; }
    double bottom() const { return top + height(); }
};

/// Places the strips on one long roll that will be cut into pages. Those of a block that meet are joined.
std::vector<Strip> paginated(const std::vector<Strip>& strips, double pageHeight);

} // namespace zonda::gui
