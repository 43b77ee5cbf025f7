#include "core/base/names.h"
#include "core/base/units.h"
#include "core/formats/readers.h"

// A file has one MESH for each type of element, and they share their nodes.

namespace zonda {
namespace {

/// As in: MESH "inlet" dimension 3 ElemType Triangle Nnode 6
struct MeshHeading {
    std::string name;
    MeshFile::Element element;
    long long nodes = 0;
};

MeshHeading readHeading(Scanner& in) {
    static const std::map<std::string, MeshFile::Element> types{
        {"point", {0, 1}},         {"linear", {1, 2}},     {"line", {1, 2}},        {"triangle", {2, 3}},
        {"quadrilateral", {2, 4}}, {"tetrahedra", {3, 4}}, {"tetrahedron", {3, 4}}, {"pyramid", {3, 5}},
        {"prism", {3, 6}},         {"hexahedra", {3, 8}},  {"hexahedron", {3, 8}}};
    const auto nextWord = [&] {
        const std::string_view word = in.word();
        return word == "=" ? in.word() : word;
    };
    MeshHeading heading;
    bool quoted = false;
    for (std::string_view word = in.word(); quoted || lowerCase(word) != "dimension"; word = in.word()) {
        heading.name.append(" ").append(word);
        quoted = std::ranges::count(heading.name, '"') % 2 == 1;
    }
    heading.name = unquoted(heading.name);
    nextWord();
    nextWord();
    const std::string_view type = nextWord();
    if (!types.contains(lowerCase(type)))
        in.failAtCellType(type);
    heading.element = types.at(lowerCase(type));
    nextWord();
    heading.nodes = in.integerIn(nextWord());
    if (heading.nodes < heading.element.count)
        in.failAt(std::to_string(heading.nodes));
    return heading;
}

/// Passes over comments. At the "end" of a list, it passes over that too.
bool hasRow(Scanner& in) {
    while (in.peek().starts_with('#'))
        in.line();
    if (lowerCase(in.peek()) != "end")
        return true;
    in.line();
    return false;
}

/// The number of a material, after the nodes, serves as a further name.
void readElements(Scanner& in, const MeshHeading& heading, const NodeNumbers& nodes, MeshFile& file) {
    std::map<long long, Index> labels;
    while (hasRow(in)) {
        in.integer();
        MeshFile::Element element = heading.element;
        for (int node = 0; node < heading.nodes; ++node)
            if (const long long number = in.integer(); node < element.count)
                element.points[node] = nodes.find(number, in);
        const long long material = in.atLineEnd() ? 0 : in.integer();
        if (!labels.contains(material))
            labels[material] = file.labelFor({heading.name, material != 0 ? std::to_string(material) : ""});
        element.label = labels[material];
        if (element.dimension > 0)
            file.elements.push_back(element);
    }
}

} // namespace

MeshFile readGid(Scanner& in) {
    MeshFile file;
    NodeNumbers nodes;
    MeshHeading heading;
    while (!in.atEnd()) {
        const std::string_view word = in.word();
        const std::string key = lowerCase(word);
        if (key == "mesh") {
            heading = readHeading(in);
        } else if (key == "coordinates") {
            while (hasRow(in)) {
                nodes.add(in.integer(), in);
                Vec3& point = file.points.emplace_back(in.point(2));
                point[2] = in.atLineEnd() ? 0 : in.real();
            }
        } else if (key == "elements") {
            readElements(in, heading, nodes, file);
        } else if (key == "unit") {
            file.unit = unquoted(in.line());
            file.metres = requireUnit(file.unit, Quantity::Length, in.place()).factor;
        } else if (key.starts_with('#') || key == "group" || key == "end") {
            in.line();
        } else {
            in.failAt(word);
        }
    }
    return file;
}

} // namespace zonda
