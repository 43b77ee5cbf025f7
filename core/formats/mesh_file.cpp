#include "core/formats/mesh_file.h"

#include "core/base/files.h"
#include "core/base/text.h"
#include "core/formats/readers.h"

#include <algorithm>

namespace zonda {
namespace {

using Element = MeshFile::Element;

constexpr std::size_t sizeLimit = std::size_t{512} << 20;

/// The sides of the box round the points that elements use.
Vec3 extentOf(const MeshFile& file) {
    Vec3 min(HUGE_VAL, HUGE_VAL, HUGE_VAL), max = -1 * min;
    const int dimension = file.elementDimension();
    for (const MeshFile::Element& element : file.elements) {
        for (const Index point : element.corners()) {
            for (std::size_t axis = 0; axis < 3 && element.dimension == dimension; ++axis) {
                min[axis] = std::min(min[axis], file.points[point][axis]);
                max[axis] = std::max(max[axis], file.points[point][axis]);
            }
        }
    }
    return max - min;
}

/// The corner that an edge of the faces joins to `from`, other than those that the cell has so far; or -1.
Index nextCorner(const std::vector<Element>& faces, Index from, std::span<const Index> known) {
    for (const Element& face : faces) {
        for (int i = 0; i < face.count; ++i) {
            const Index a = face.points[i], b = face.points[(i + 1) % face.count], other = a == from ? b : a;
            if ((a == from || b == from) && std::ranges::find(known, other) == known.end())
                return other;
        }
    }
    return -1;
}

MeshFile parse(FileFormat format, Scanner& in) {
    switch (format) {
    case FileFormat::StlText:
        return readTextStl(in);
    case FileFormat::StlBinary:
        return readBinaryStl(in);
    case FileFormat::Obj:
        return readObj(in);
    case FileFormat::Gmsh:
        return readGmsh(in);
    case FileFormat::Gid:
        return readGid(in);
    case FileFormat::Su2:
        return readSu2(in);
    case FileFormat::Unv:
        return readUnv(in);
    case FileFormat::Fluent:
        return readFluent(in);
    default:
        return {};
    }
}

} // namespace

Index MeshFile::labelFor(std::vector<std::string> names) {
    std::erase(names, "");
    for (auto name = names.begin(); name != names.end();)
        name = std::find(names.begin(), name, *name) == name ? name + 1 : names.erase(name);
    const auto [entry, added] = _labelNumbers.try_emplace(names, static_cast<Index>(labels.size()));
    if (added)
        labels.push_back(std::move(names));
    return entry->second;
}

int MeshFile::elementDimension() const {
    return elements.empty() ? 0 : std::ranges::max(elements, {}, &Element::dimension).dimension;
}

FileProbe MeshFile::probe() const {
    FileProbe result{format, FileKind::Surface, 3, !unit.empty()};
    if (format == FileFormat::StlText || format == FileFormat::StlBinary || format == FileFormat::Obj)
        return result;
    const Vec3 extent = extentOf(*this);
    if (elementDimension() == 2 && extent[2] <= 1e-7 * norm(extent))
        result.dimension = 2;
    if (elementDimension() == result.dimension)
        result.kind = FileKind::Mesh;
    return result;
}

// Starts from one side, and follows the edges that leave it.
std::optional<Element> cellWithSides(const std::vector<Element>& faces) {
    const auto facesOf = [&](int corners) { return std::ranges::count(faces, corners, &Element::count); };
    const auto is = [&](int lines, int triangles, int quadrilaterals) {
        return facesOf(2) == lines && facesOf(3) == triangles && facesOf(4) == quadrilaterals;
    };
    const bool flat = is(3, 0, 0) || is(4, 0, 0), pointed = is(0, 4, 0) || is(0, 4, 1);
    if (!flat && !pointed && !is(0, 2, 3) && !is(0, 0, 6))
        return std::nullopt;
    Element cell = *std::ranges::find(faces, flat ? 2 : is(0, 4, 0) || is(0, 2, 3) ? 3 : 4, &Element::count);
    const int base = cell.count, more = flat ? static_cast<int>(faces.size()) - 2 : pointed ? 1 : base;
    for (int i = 0; i < more; ++i) {
        const Index next = nextCorner(faces, cell.points[flat ? i + 1 : i], cell.corners());
        if (next < 0)
            return std::nullopt;
        cell.points[cell.count++] = next;
    }
    ++cell.dimension;
    return cell;
}

MeshFile readMeshFile(const std::filesystem::path& file, const Place& namedAt) {
    const FileFormat format = formatOf(file, namedAt);
    std::string content = readBytes(file, sizeLimit, namedAt);
    if (format != FileFormat::StlBinary)
        if (std::optional<std::string> text = decodeText(content))
            content = std::move(*text);
    Scanner in(content, file.string());
    MeshFile read = parse(format, in);
    read.format = format;
    if (read.elementDimension() < 2)
        throw Error(Failure::BadInput, {file.string()}, Text::tr("The file holds no cells and no triangles."),
                    Text::tr("Export the whole mesh. Gmsh saves only what is in a physical group, so give the volume "
                             "one too."));
    return read;
}

} // namespace zonda
