#include "core/mesh/mesh_vtu.h"

#include "core/base/files.h"

#include <vtkCallbackCommand.h>
#include <vtkCellArray.h>
#include <vtkDoubleArray.h>
#include <vtkExecutive.h>
#include <vtkPointData.h>
#include <vtkTypeInt32Array.h>
#include <vtkUnsignedCharArray.h>
#include <vtkUnstructuredGrid.h>
#include <vtkXMLUnstructuredGridWriter.h>

namespace zonda {
namespace {

VTKCellType vtkTypeOf(CellType type) {
    constexpr std::array types{VTK_LINE, VTK_TRIANGLE, VTK_QUAD, VTK_TETRA, VTK_PYRAMID, VTK_WEDGE, VTK_HEXAHEDRON};
    return types[static_cast<std::size_t>(type)];
}

/// Gmsh and VTK agree on the order of corners, except that VTK's wedge runs the other way round.
int gmshCorner(CellType type, int vtkCorner) {
    constexpr std::array wedge{0, 2, 1, 3, 5, 4};
    return type == CellType::Prism ? wedge[vtkCorner] : vtkCorner;
}

} // namespace

void copyToGrid(const Mesh& mesh, vtkUnstructuredGrid& grid) {
    vtkNew<vtkPoints> points;
    points->SetDataTypeToDouble();
    points->SetNumberOfPoints(mesh.pointCount());
    for (Index p = 0; p < mesh.pointCount(); ++p)
        points->SetPoint(p, mesh.points[p].data());
    grid.SetPoints(points);

    vtkIdType total = 0;
    for (const CellBlock& block : mesh.blocks)
        total += std::ssize(block.corners);
    vtkNew<vtkUnsignedCharArray> types;
    vtkNew<vtkTypeInt32Array> offsets;
    vtkNew<vtkTypeInt32Array> corners;
    types->SetNumberOfValues(mesh.cellCount());
    offsets->SetNumberOfValues(mesh.cellCount() + 1);
    corners->SetNumberOfValues(total);
    Index cell = 0;
    Index offset = 0;
    for (const CellBlock& block : mesh.blocks)
        for (Index c = 0; c < block.size(); ++c, ++cell) {
            types->SetValue(cell, vtkTypeOf(block.type));
            offsets->SetValue(cell, offset);
            for (int k = 0; k < cornerCount(block.type); ++k)
                corners->SetValue(offset++, block.cell(c)[gmshCorner(block.type, k)]);
        }
    offsets->SetValue(cell, offset);
    vtkNew<vtkCellArray> cells;
    cells->SetData(offsets, corners);
    grid.SetCells(types, cells);
}

void writeVtu(const std::filesystem::path& file, const Mesh& mesh, const std::vector<PointArray>& arrays) {
    vtkNew<vtkUnstructuredGrid> grid;
    copyToGrid(mesh, *grid);
    for (const PointArray& array : arrays) {
        vtkNew<vtkDoubleArray> values;
        values->SetName(array.name.c_str());
        values->SetNumberOfComponents(static_cast<int>(array.values.size() / mesh.points.size()));
        // Borrowed, and only read.
        values->SetArray(const_cast<double*>(array.values.data()), std::ssize(array.values), 1);
        grid->GetPointData()->AddArray(values);
    }

    replaceFileWith(file, [&](const std::filesystem::path& temporary) {
        vtkNew<vtkXMLUnstructuredGridWriter> writer;
        // With an observer VTK keeps its complaints to itself, and the user gets ours.
        const vtkNew<vtkCallbackCommand> silence;
        writer->AddObserver(vtkCommand::ErrorEvent, silence);
        writer->GetExecutive()->AddObserver(vtkCommand::ErrorEvent, silence);
        writer->SetInputData(grid);
        writer->SetFileName(temporary.c_str());
        // Raw bytes: compressing would take longer than many time steps.
        writer->SetCompressorTypeToNone();
        writer->EncodeAppendedDataOff();
        writer->SetHeaderTypeToUInt64();
        return writer->Write() == 1 && writer->GetErrorCode() == 0;
    });
}

} // namespace zonda
