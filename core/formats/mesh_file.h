#pragma once

#include "core/formats/file_format.h"

#include <map>
#include <span>

namespace zonda {

/// What a mesh or surface file holds, unchecked and in its own numbers.
struct MeshFile {
    /// A line, a triangle or quadrilateral, or a solid of 4, 5, 6 or 8 corners. These run as in Gmsh, or mirrored.
    struct Element {
        std::uint8_t dimension = 0;
        std::uint8_t count = 0;
        Index label = 0;
        std::array<Index, 8> points{};

        std::span<const Index> corners() const { return {points.data(), count}; }
    };

    /// The label of the elements that have just these names. Label 0 has none.
    Index labelFor(std::vector<std::string> names);

    /// That of its highest elements.
    int elementDimension() const;

    /// Its kind and dimension: without solids it is a 2D mesh if it is flat, and otherwise a surface.
    FileProbe probe() const;

    FileFormat format = FileFormat::Gmsh;
    std::vector<Vec3> points;
    std::vector<Element> elements;
    std::vector<std::vector<std::string>> labels{{}};
    std::string unit;  ///< empty if the file states none
    double metres = 1; ///< the length of that unit
    std::vector<Problem> warnings;

private:
    std::map<std::vector<std::string>, Index> _labelNumbers{{{}, 0}};
};

/// The cell that has these sides, which may run either way. Nothing if it is of no known type.
std::optional<MeshFile::Element> cellWithSides(const std::vector<MeshFile::Element>& faces);

/// Reads any format but CAD and airfoils. Throws an Error of kind BadInput.
MeshFile readMeshFile(const std::filesystem::path& file, const Place& namedAt = {});

} // namespace zonda
