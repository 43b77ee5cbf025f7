#pragma once

#include "core/fem/stencil.h"
#include "core/physics/physics.h"

#include <string_view>

namespace zonda {

/// The fields of all modules at one moment. Their order is the same throughout a run.
using FieldSet = std::vector<const Field*>;

/// One number for each point of the mesh, such as "ux". It can be looked up in any FieldSet of the same run.
struct Component {
    std::string name;
    std::string unit;
    std::size_t field = 0;
    std::size_t offset = 0;
    std::size_t stride = 1;

    double at(const FieldSet& fields, Index point) const { return fields[field]->values[point * stride + offset]; }
    double at(const FieldSet& fields, const Stencil& stencil) const {
        return stencil([&](Index point) { return at(fields, point); });
    }
};

/// Those of every field that lies on the points, but for the shapes of modes.
std::vector<Component> allComponents(const FieldSet& fields);

/// The same without the third components of vectors in plane 2D, which are zero, and without the fields of walls unless
/// asked.
std::vector<Component> reportedComponents(const FieldSet& fields, const Mesh& mesh, bool onWalls = false);

/// The position of the field in the set, or the set's size if it is absent.
std::size_t findField(const FieldSet& fields, std::string_view name);

/// The mesh, or its fluid part, moved by the field "displacement" if there is one.
Mesh presentShape(Mesh mesh, const FieldSet& fields);

/// One entry of a field with three components.
inline Vec3 vectorAt(const Field& field, Index entry) {
    const double* values = &field.values[3 * static_cast<std::size_t>(entry)];
    return {values[0], values[1], values[2]};
}

} // namespace zonda
