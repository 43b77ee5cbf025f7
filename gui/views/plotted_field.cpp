#include "gui/views/plotted_field.h"

#include "core/mesh/mesh.h"
#include "core/run/observer.h"
#include "gui/document/strings.h"

namespace zonda::gui {
namespace {

QString labelOf(const Field& field) {
    if (field.name == "pressure")
        return PlottedField::tr("Pressure");
    return field.name == "velocity" ? PlottedField::tr("Speed") : qt(field.name);
}

} // namespace

std::vector<PlottedField> PlottedField::allOf(const Snapshot& snapshot) {
    std::vector<PlottedField> wholes, components;
    for (std::size_t index = 0; index < snapshot.fields.size(); ++index) {
        const Field& field = snapshot.fields[index];
        if (field.location != Field::Location::Points || field.components.empty())
            continue;
        const int count = static_cast<int>(field.components.size());
        wholes.push_back({field.name, labelOf(field), typeset(field.unit), index, count == 1 ? 0 : -1});
        for (int component = 0; count > 1 && component < std::min(count, snapshot.mesh->dimension); ++component) {
            const std::string& name = field.components[component];
            components.push_back({name, qt(name), typeset(field.unit), index, component});
        }
    }
    wholes.insert(wholes.end(), components.begin(), components.end());
    return wholes;
}

QString PlottedField::title() const {
    return unit.isEmpty() ? label : QStringLiteral("%1 [%2]").arg(label, unit);
}

std::vector<float> PlottedField::values(const Snapshot& snapshot) const {
    const Field& source = snapshot.fields.at(field);
    const std::size_t count = source.components.size();
    std::vector<float> result(source.values.size() / count);
    for (std::size_t point = 0; point < result.size(); ++point) {
        const double* value = &source.values[point * count];
        double squares = 0;
        for (std::size_t i = 0; i < count; ++i)
            squares += value[i] * value[i];
        result[point] = static_cast<float>(component < 0 ? std::sqrt(squares) : value[component]);
    }
    return result;
}

} // namespace zonda::gui
