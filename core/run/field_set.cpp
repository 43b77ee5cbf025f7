#include "core/run/field_set.h"

#include "core/mesh/solid_parts.h"

#include <algorithm>

namespace zonda {

std::vector<Component> allComponents(const FieldSet& fields) {
    std::vector<Component> components;
    for (std::size_t f = 0; f < fields.size(); ++f) {
        const Field& field = *fields[f];
        if (field.location == Field::Location::Points && !isModeField(field.name))
            for (std::size_t c = 0; c < field.components.size(); ++c)
                components.push_back({field.components[c], field.unit, f, c, field.components.size()});
    }
    return components;
}

std::vector<Component> reportedComponents(const FieldSet& fields, const Mesh& mesh, bool onWalls) {
    std::vector<Component> components = allComponents(fields);
    if (mesh.dimension == 2 && !mesh.axisymmetric)
        std::erase_if(components, [](const Component& part) { return part.stride == 3 && part.offset == 2; });
    std::erase_if(components, [&](const Component& part) { return fields[part.field]->wallsOnly && !onWalls; });
    return components;
}

std::size_t findField(const FieldSet& fields, std::string_view name) {
    return std::find_if(fields.begin(), fields.end(), [&](const Field* field) { return field->name == name; }) -
           fields.begin();
}

Mesh presentShape(Mesh mesh, const FieldSet& fields) {
    const std::size_t displacement = findField(fields, "displacement");
    return displacement == fields.size() ? mesh : displaced(std::move(mesh), fields[displacement]->values);
}

} // namespace zonda
