#include "core/case/swept_shapes.h"

#include "core/base/names.h"
#include "core/case/settings_table.h"

namespace zonda {

bool isSwept(const Case& source, std::string_view table) {
    return (source.has(fullKey(table, "extrude")) || source.has(fullKey(table, "revolve"))) &&
           holds(findSection("shape")->find("extrude")->when, source, table);
}

int axisCount(const Case& source, std::string_view key, int dimension) {
    const std::size_t dot = key.rfind('.');
    const bool ofOutline =
        key.starts_with("shape.") && contains({"min", "max", "center", "radii", "points"}, key.substr(dot + 1));
    return ofOutline && isSwept(source, key.substr(0, dot)) ? 2 : dimension;
}

} // namespace zonda
