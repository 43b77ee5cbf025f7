#pragma once

#include "core/mesh/box_mesh.h"
#include "tests/core/expect.h"

#include <optional>

Q_DECLARE_METATYPE(zonda::CellType)

namespace zonda {

/// The message of the Error that the work throws, if it is of the given kind.
template <class Work>
QString messageOf(Failure failure, const Work& work) {
    try {
        work();
    } catch (const Error& error) {
        if (error.failure() == failure)
            return error.what();
    }
    return {};
}

/// Cuts each hexahedron into two prisms, or into six pyramids round a new point. The facets stay quadrilaterals.
inline void splitHexahedra(Mesh& mesh, CellType type) {
    const CellBlock hexahedra = std::exchange(mesh.blocks[0], CellBlock{type});
    const std::vector<int> prisms{0, 1, 2, 4, 5, 6, 0, 2, 3, 4, 6, 7};
    const std::vector<int> pyramids{0, 1, 2, 3, 8, 7, 6, 5, 4, 8, 4, 5, 1, 0, 8,
                                    5, 6, 2, 1, 8, 6, 7, 3, 2, 8, 7, 4, 0, 3, 8};
    for (Index c = 0; c < hexahedra.size(); ++c) {
        const auto corners = hexahedra.cell(c);
        if (type == CellType::Pyramid)
            mesh.points.push_back((mesh.points[corners[0]] + mesh.points[corners[6]]) / 2);
        for (const int k : type == CellType::Prism ? prisms : pyramids)
            mesh.blocks[0].corners.push_back(k < 8 ? corners[k] : mesh.pointCount() - 1);
    }
    mesh.blocks[0].regions.assign(mesh.blocks[0].corners.size() / cornerCount(type), 0);
}

/// The graded box named "box" from the origin to (2, 1, 3), or the rectangle to (2, 1).
inline Mesh boxOf(CellType type, int divisions = 4) {
    const bool plane = type <= CellType::Quadrilateral;
    Mesh mesh = boxMesh({.dimension = plane ? 2 : 3,
                         .max = {2, 1, plane ? 0.0 : 3.0},
                         .divisions = {divisions + 1, divisions, plane ? 1 : divisions},
                         .grading = {2, 3, 1},
                         .tensor = type != CellType::Triangle && type != CellType::Tetrahedron});
    if (type == CellType::Prism || type == CellType::Pyramid)
        splitHexahedra(mesh, type);
    return mesh;
}

inline void addCellTypeRows() {
    QTest::addColumn<CellType>("type");
    QTest::newRow("triangles") << CellType::Triangle;
    QTest::newRow("quadrilaterals") << CellType::Quadrilateral;
    QTest::newRow("tetrahedra") << CellType::Tetrahedron;
    QTest::newRow("pyramids") << CellType::Pyramid;
    QTest::newRow("prisms") << CellType::Prism;
    QTest::newRow("hexahedra") << CellType::Hexahedron;
}

} // namespace zonda
