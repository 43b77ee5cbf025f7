#pragma once

#include "core/geometry/geometry_preview.h"

#include <map>
#include <set>

namespace zonda {
class Case;
}

namespace zonda::gui {

/// Indices into GeometryPreview::faces.
using FaceSet = std::set<int>;

/// A preview, and the groups that the case had when it was made.
struct Geometry {
    GeometryPreview preview;
    std::vector<std::string> groups;
    std::string digest;
    std::vector<Problem> warnings; ///< of what was repaired or left out
};

/// Which faces each name stands for. Picked groups are read from the case itself, so that they count at once, before
/// the preview has caught up with an edit.
class FaceNaming {
public:
    FaceNaming(const Case& source, const Geometry& geometry);

    const std::map<std::string, FaceSet>& names() const { return _names; }
    FaceSet facesNamed(const std::vector<std::string>& names) const;

    /// The faces that a table of the case is about: those of its `on` list, or of the group or shape that it is.
    FaceSet facesOfTable(const Case& source, const std::string& table) const;

    /// Few names that stand for exactly these faces, or none if there are no such names.
    std::vector<std::string> namesCovering(const FaceSet& faces) const;

private:
    std::map<std::string, FaceSet> _names;
};

} // namespace zonda::gui
