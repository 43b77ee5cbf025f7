#include "core/geometry/imported_file.h"

#include "core/base/names.h"
#include "core/base/text.h"

#include <set>

namespace zonda {

void settleUnit(std::string& unit, double& metres, const ShapeSetup& shape, Progress& progress) {
    if (unit.empty() && shape.unit.empty())
        throw Error(Failure::BadInput, shape.place,
                    Text::tr("The file \"{0}\" does not state its unit of length.").with(shape.file),
                    Text::tr("Give it beside the file, as in unit = \"mm\"."));
    if (unit.empty()) {
        unit = shape.unit;
        metres = requireUnit(shape.unit, Quantity::Length, shape.place).factor;
    } else if (!shape.unit.empty() && shape.unit != unit) {
        progress.warn(
            {shape.place,
             Text::tr("The file states its own unit, {0}, so unit = \"{1}\" has no effect.").with(unit, shape.unit),
             Text::tr("Remove the key. If the file is wrong about its unit, give it a scale."), true});
    }
}

void placeFile(MeshFile& file, const ShapeSetup& shape, Progress& progress) {
    settleUnit(file.unit, file.metres, shape, progress);
    for (Vec3& point : file.points)
        point = shape.placement(file.metres * point);
    for (const Problem& warning : file.warnings)
        progress.warn(warning);
}

std::vector<std::string> namesOfElements(const MeshFile& file, int elementDimension) {
    std::set<Index> labels;
    for (const MeshFile::Element& element : file.elements)
        if (element.dimension == elementDimension)
            labels.insert(element.label);
    std::vector<std::string> names;
    for (const Index label : labels)
        for (const std::string& name : file.labels[label])
            if (!contains(names, name))
                names.push_back(name);
    return names;
}

} // namespace zonda
