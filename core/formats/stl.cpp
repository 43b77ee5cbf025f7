#include "core/base/names.h"
#include "core/base/text.h"
#include "core/formats/readers.h"

namespace zonda {
namespace {

constexpr std::size_t titleBytes = 80, headerBytes = 84, facetBytes = 50;

/// Of the last three points. The stored normal is often wrong, so only their order counts.
void addTriangle(MeshFile& file, Index label) {
    const auto end = static_cast<Index>(file.points.size());
    file.elements.push_back({2, 3, label, {end - 3, end - 2, end - 1}});
}

Vec3 rawPoint(Scanner& in) {
    const auto xyz = in.raw<std::array<float, 3>>();
    return {xyz[0], xyz[1], xyz[2]};
}

} // namespace

bool looksLikeBinaryStl(std::string_view head, std::uintmax_t size) {
    if (head.size() < headerBytes + facetBytes)
        return false;
    Scanner in(head.substr(titleBytes), "");
    if (headerBytes + facetBytes * in.raw<std::uint32_t>() == size)
        return true;
    // One of the wrong length is known by its normals, which are of length one or else all left zero.
    bool anyCorner = false;
    for (int facet = 0; facet < 8 && in.bytesLeft() >= facetBytes; ++facet) {
        const double length = norm(rawPoint(in));
        const double reach = norm(rawPoint(in)) + norm(rawPoint(in)) + norm(rawPoint(in));
        if (!(length == 0 || std::abs(length - 1) < 1e-3) || !(reach < 1e12))
            return false;
        anyCorner = anyCorner || reach > 1e-12;
        in.take(2);
    }
    return anyCorner;
}

MeshFile readBinaryStl(Scanner& in) {
    in.take(titleBytes);
    std::size_t count = in.promised(in.raw<std::uint32_t>(), facetBytes);
    // A program that writes as it goes may never come back to fill in the count.
    if (in.bytesLeft() % facetBytes == 0)
        count = in.bytesLeft() / facetBytes;
    MeshFile file;
    for (std::size_t facet = 1; facet <= count; ++facet) {
        rawPoint(in);
        for (int corner = 0; corner < 3; ++corner)
            if (!std::isfinite(norm(file.points.emplace_back(rawPoint(in)))))
                in.fail(Text::tr("A corner of triangle {0} is not a finite number.").with(facet));
        in.take(2);
        addTriangle(file, 0);
    }
    return file;
}

MeshFile readTextStl(Scanner& in) {
    MeshFile file;
    Index label = 0;
    bool inSolid = false;
    while (!in.atEnd()) {
        const std::string_view word = in.word();
        const std::string key = lowerCase(word);
        if (key == "vertex") {
            file.points.push_back(in.point());
        } else if (key == "endloop") {
            if (file.points.size() != 3 * (file.elements.size() + 1))
                in.fail(Text::tr("This facet does not have three corners."));
            addTriangle(file, label);
        } else if (key == "normal") {
            for (int axis = 0; axis < 3; ++axis)
                in.word(); // may be "nan"
        } else if (key == "solid" || key == "endsolid" || key == "end" || key == "color") {
            const std::string name = unquoted(in.line());
            inSolid = key == "solid" || key == "color";
            label = key == "solid" ? file.labelFor({name}) : label;
        } else if (key != "facet" && key != "outer" && key != "loop" && key != "endfacet") {
            in.atEnd() ? in.failAtEnd() : in.failAt(word);
        }
    }
    if (inSolid)
        in.failAtEnd();
    return file;
}

} // namespace zonda
