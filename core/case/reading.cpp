#include "core/case/reading.h"

#include "core/base/names.h"
#include "core/case/resolve.h"
#include "core/case/settings_table.h"
#include "core/case/swept_shapes.h"
#include "core/formats/file_format.h"

#include <set>

namespace zonda {
namespace {

bool isAxisymmetric(const Case& source) {
    const Value* flag = source.get("geometry.axisymmetric");
    return flag && *flag == Value(true);
}

/// Whether a shape's other keys are those of a 2D one, for when its type is misspelt or missing.
bool looksFlat(const Case& source, const std::string& shape) {
    const auto hasTwoEntries = [&](const char* key) {
        const Value* vector = source.get(fullKey(shape, key));
        return vector && vector->keys().size() == 2;
    };
    return hasTwoEntries("min") || hasTwoEntries("center") || source.has(fullKey(shape, "points")) ||
           source.has(fullKey(shape, "naca"));
}

/// Nothing if the file cannot be read, which is reported when the geometry is opened.
std::optional<FileProbe> probeGeometryFile(const Case& source) {
    const Value* file = source.get("geometry.file");
    try {
        return file && file->text() ? std::optional(probeFile(source.locate(*file->text()))) : std::nullopt;
    } catch (const Error&) {
        return std::nullopt;
    }
}

/// So that a 2D case whose mesh is missing or damaged is told of that, and not of the length of each vector.
bool conditionsLookFlat(const Case& source) {
    return isAxisymmetric(source) ||
           std::ranges::any_of(tablesOf(*findSection("boundary"), source), [&](const std::string& table) {
               const Value* velocity = source.get(fullKey(table, "velocity"));
               return velocity && velocity->list() && velocity->list()->size() == 2;
           });
}

void checkKeysBesideReadyMesh(Reading& reading) {
    const Case& source = reading.source;
    for (const std::string& key : source.entries("mesh"))
        reading.warn(fullKey("mesh", key), Text::tr("This has no effect on a ready mesh, which is used as it is."),
                     Text::tr("Remove it, or give the geometry as CAD or STL."));
    const Value* passage = source.get("geometry.passage");
    if (passage && *passage == Value(true))
        reading.fail("geometry.passage", Text::tr("A ready mesh has no inner passage to extract."),
                     Text::tr("Remove it, or give the geometry as CAD or STL."));
    for (const std::string& shape : tablesOf(*findSection("shape"), source))
        reading.fail(shape, Text::tr("Shapes cannot be combined with a ready mesh."),
                     Text::tr("Remove it, or give the geometry as CAD or STL."));
}

} // namespace

bool isParameterName(const std::string& name) {
    const auto isPlain = [](char c) { return isWordCharacter(c) && (c & 0x80) == 0; };
    return isValidName(name) && !isDigit(name[0]) && std::ranges::all_of(name, isPlain) &&
           !contains({"x", "y", "z", "t"}, name) && !Expression::isBuiltIn(name);
}

Reading::Reading(const Case& read)
    : source(read), dimension(dimensionOf(read)), plane(dimension == 2 && !isAxisymmetric(read)) {
    readParameters();
    if (const std::optional<FileProbe> file = probeGeometryFile(source); file && file->kind == FileKind::Mesh)
        checkKeysBesideReadyMesh(*this);
}

void Reading::fail(std::string_view key, std::string cause, std::string remedy) {
    _problems.push_back({source.place(key), std::move(cause), std::move(remedy)});
}

void Reading::warn(std::string_view key, std::string cause, std::string remedy) {
    _problems.push_back({source.place(key), std::move(cause), std::move(remedy), true});
}

std::vector<Problem> Reading::problems() const {
    std::vector<Problem> all = _problems;
    std::ranges::stable_sort(all, {}, [&](const Problem& problem) {
        return std::pair(problem.place.file != source.file().string(), problem.place.line);
    });
    std::set<std::string> seen;
    std::erase_if(all, [&](const Problem& problem) { return !seen.insert(problem.describe()).second; });
    return all;
}

void Reading::finish(std::vector<Problem>* warnings) const {
    const std::vector<Problem> all = problems();
    if (!std::ranges::all_of(all, &Problem::warning))
        throw Error(Failure::BadInput, all);
    if (warnings)
        warnings->insert(warnings->end(), all.begin(), all.end());
}

void Reading::readParameters() {
    const Value* table = source.get("parameters");
    if (!table || !table->table())
        return;
    std::vector<std::string> waiting;
    for (const std::string& name : table->keys())
        readParameter(name, waiting);
}

/// Reads those that it uses first. `waiting` holds the parameters that are being read.
void Reading::readParameter(const std::string& name, std::vector<std::string>& waiting) {
    if (parameters.contains(name) || contains(faultyParameters, name))
        return;
    const std::string key = fullKey("parameters", name);
    const Value& table = *source.get("parameters");
    const Value& value = *table.child(name);
    std::optional<double> number = value.number();
    if (!isParameterName(name)) {
        fail(key, Text::tr("\"{0}\" cannot name a parameter.").with(name),
             Text::tr("Use English letters, digits and \"_\", beginning with a letter. The names x, y, z, t, pi and "
                      "those of functions are taken."));
        return;
    }
    if (contains(waiting, name)) {
        fail(key, Text::tr("The parameter is defined by itself, through {0}.").with(joined(waiting)),
             Text::tr("Give one of them a number."));
        faultyParameters.push_back(name);
        return;
    }
    if (value.text()) {
        waiting.push_back(name);
        const std::vector<std::string> used = namesInFormula(*value.text());
        for (const std::string& other : used)
            if (table.child(other))
                readParameter(other, waiting);
        waiting.pop_back();
        if (std::ranges::find_first_of(used, faultyParameters) == used.end())
            attempt([&] {
                number = Expression::withUnit(*value.text(), Quantity::Any, {}, parameters, source.place(key))();
            });
    }
    if (number && std::isfinite(*number)) {
        parameters[name] = *number;
        return;
    }
    if (number || !value.text())
        fail(key, Text::tr("{0} is not a finite number.").with(value.toml()), Text::tr("Give a number or a formula."));
    faultyParameters.push_back(name);
}

int dimensionOf(const Case& source) {
    if (source.has("boundary_layer.edge_velocity") && !source.has("flow"))
        return 2;
    if (source.has("geometry.file")) {
        const std::optional<FileProbe> file = probeGeometryFile(source);
        return file ? (file->kind == FileKind::Mesh ? file->dimension : 3) : conditionsLookFlat(source) ? 2 : 3;
    }
    const std::vector<std::string> shapes = tablesOf(*findSection("shape"), source);
    for (const std::string& table : shapes)
        if (const Value* type = source.get(fullKey(table, "type")))
            for (const Choice& choice : findSection("shape")->find("type")->choices)
                if (choice.value == type->display())
                    return isSwept(source, table) ? 3 : choice.dimension;
    return isAxisymmetric(source) || (!shapes.empty() && looksFlat(source, shapes.front())) ? 2 : 3;
}

Parameters parametersOf(const Case& source) {
    return Reading(source).parameters;
}

} // namespace zonda
