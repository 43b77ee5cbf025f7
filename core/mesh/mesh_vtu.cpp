#include "core/mesh/mesh_vtu.h"

#include "core/base/files.h"

#include <vtkCallbackCommand.h>
#include <vtkCellArray.h>
#include <vtkCellData.h>
#include <vtkDoubleArray.h>
#include <vtkExecutive.h>
#include <vtkInformation.h>
#include <vtkInformationStringKey.h>
#include <vtkPointData.h>
#include <vtkTypeInt32Array.h>
#include <vtkUnsignedCharArray.h>
#include <vtkUnstructuredGrid.h>
#include <vtkXMLUnstructuredGridReader.h>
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

void writeVtu(const std::filesystem::path& file, const Mesh& mesh, const std::vector<PointArray>& arrays,
              const std::vector<CellArray>& cellArrays) {
    vtkNew<vtkUnstructuredGrid> grid;
    copyToGrid(mesh, *grid);
    for (const PointArray& array : arrays) {
        vtkNew<vtkDoubleArray> values;
        values->SetName(array.name.c_str());
        values->SetNumberOfComponents(
            static_cast<int>(array.onPoints ? array.values.size() / mesh.points.size() : array.components.size()));
        for (vtkIdType c = 0; c < std::ssize(array.components); ++c)
            values->SetComponentName(c, array.components[c].c_str());
        if (!array.unit.empty())
            values->GetInformation()->Set(vtkDataArray::UNITS_LABEL(), array.unit);
        // Borrowed, and only read.
        values->SetArray(const_cast<double*>(array.values.data()), std::ssize(array.values), 1);
        (array.onPoints ? grid->GetPointData() : grid->GetFieldData())->AddArray(values);
    }
    for (const CellArray& array : cellArrays) {
        vtkNew<vtkDoubleArray> values;
        values->SetName(array.name.c_str());
        values->SetArray(const_cast<double*>(array.values.data()), std::ssize(array.values), 1);
        grid->GetCellData()->AddArray(values);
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

bool readVtuArrays(const std::filesystem::path& file, const std::function<void(const PointArray&)>& take) {
    bool failed = false;
    vtkNew<vtkCallbackCommand> onError;
    onError->SetClientData(&failed);
    onError->SetCallback([](vtkObject*, unsigned long, void* flag, void*) { *static_cast<bool*>(flag) = true; });
    vtkNew<vtkXMLUnstructuredGridReader> reader;
    reader->SetReaderErrorObserver(onError);
    reader->SetParserErrorObserver(onError);
    reader->AddObserver(vtkCommand::ErrorEvent, onError);
    reader->GetExecutive()->AddObserver(vtkCommand::ErrorEvent, onError);
    reader->SetFileName(file.c_str());
    reader->Update();
    vtkUnstructuredGrid* grid = reader->GetOutput();
    if (failed || grid->GetNumberOfCells() == 0)
        return false;

    for (vtkFieldData* data : std::array<vtkFieldData*, 2>{grid->GetPointData(), grid->GetFieldData()}) {
        for (int a = 0; a < data->GetNumberOfArrays(); ++a) {
            auto* values = vtkDoubleArray::SafeDownCast(data->GetArray(a));
            if (!values || !values->GetName())
                continue;
            const char* unit = values->GetInformation()->Get(vtkDataArray::UNITS_LABEL());
            PointArray array{values->GetName(),
                             {values->GetPointer(0), static_cast<std::size_t>(values->GetNumberOfValues())},
                             {},
                             unit ? unit : "",
                             data == grid->GetPointData()};
            for (int c = 0; c < values->GetNumberOfComponents(); ++c)
                array.components.push_back(values->GetComponentName(c) ? values->GetComponentName(c)
                                                                       : array.name + std::to_string(c + 1));
            take(array);
        }
    }
    return true;
}

} // namespace zonda
