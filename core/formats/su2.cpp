#include "core/base/names.h"
#include "core/base/text.h"
#include "core/formats/readers.h"

namespace zonda {
namespace {

void skipComments(Scanner& in) {
    while (in.peek().starts_with('%'))
        in.line();
}

/// Types are numbered as in VTK. The nodes count from 0, and may come later in the file.
void readElements(Scanner& in, std::size_t count, Index label, MeshFile& file) {
    static const std::map<long long, MeshFile::Element> types{{3, {1, 2}},  {5, {2, 3}},  {9, {2, 4}}, {10, {3, 4}},
                                                              {12, {3, 8}}, {13, {3, 6}}, {14, {3, 5}}};
    for (; count > 0; --count) {
        skipComments(in);
        const long long type = in.integer();
        if (!types.contains(type))
            in.failAtCellType(std::to_string(type));
        MeshFile::Element& element = file.elements.emplace_back(types.at(type));
        element.label = label;
        for (int corner = 0; corner < element.count; ++corner) {
            const long long number = in.integer();
            element.points[corner] = static_cast<Index>(number);
            if (number < 0 || number != element.points[corner])
                failAtMissingNode(number, in);
        }
        in.line();
    }
}

void readPoints(Scanner& in, std::size_t count, int dimension, MeshFile& file) {
    for (; count > 0; --count) {
        skipComments(in);
        file.points.push_back(in.point(dimension));
        in.line();
    }
}

} // namespace

MeshFile readSu2(Scanner& in) {
    MeshFile file;
    int dimension = 0;
    std::optional<std::size_t> markersLeft;
    Index marker = 0;
    while (!in.atEnd()) {
        const std::string_view whole = in.line(), line = whole.substr(0, whole.find('%'));
        const std::size_t equals = line.find('=');
        if (line.empty())
            continue;
        if (equals == std::string_view::npos)
            in.failAt(line);
        const std::string key = lowerCase(trimmed(line.substr(0, equals)));
        const std::string_view value = trimmed(line.substr(equals + 1));
        const auto count = [&] { return in.promised(in.integerIn(value.substr(0, value.find_first_of(" \t")))); };
        if (key == "ndime") {
            if (value != "2" && value != "3")
                in.failAt(line);
            dimension = value == "2" ? 2 : 3;
        } else if (key == "nzone" && value != "1") {
            in.fail(Text::tr("The file has several zones, each a mesh of its own."),
                    Text::tr("Save the zone to be solved in a file of its own."));
        } else if (key == "nelem") {
            readElements(in, count(), 0, file);
        } else if (key == "npoin" && dimension > 0) {
            readPoints(in, count(), dimension, file);
        } else if (key == "nmark") {
            markersLeft = count();
        } else if (key == "marker_tag") {
            marker = file.labelFor({unquoted(value)});
        } else if (key == "marker_elems" && markersLeft > 0U) {
            readElements(in, count(), marker, file);
            markersLeft = markersLeft.value_or(1) - 1;
        } else if (key == "nperiodic" || key.starts_with("ffd_")) {
            break; // the rest is for SU2's own solver and optimiser
        }
    }
    if (markersLeft != 0U)
        in.failAtEnd();
    for (const MeshFile::Element& element : file.elements)
        if (const Index last = std::ranges::max(element.corners()); last >= std::ssize(file.points))
            failAtMissingNode(last, in);
    return file;
}

} // namespace zonda
