#include "core/geometry/cad/cad_file.h"

#include "core/base/files.h"
#include "core/base/names.h"
#include "core/base/text.h"

#include <BRepTools.hxx>
#include <BRep_Builder.hxx>
#include <IGESControl_Reader.hxx>
#include <IGESData_IGESModel.hxx>
#include <STEPControl_Reader.hxx>
#include <TColStd_SequenceOfAsciiString.hxx>
#include <TopExp_Explorer.hxx>

#include <sstream>

namespace zonda {
namespace {

/// The STEP and IGES readers convert to this.
constexpr double millimetre = 1e-3;

Error damaged(const ShapeSetup& source) {
    return {Failure::BadInput, source.place, Text::tr("The file \"{0}\" is cut off or damaged.").with(source.file),
            Text::tr("Copy it again, or export it again from the CAD program.")};
}

std::string unitSymbol(const std::string& name) {
    static const std::map<std::string, std::string> symbols{
        {"metre", "m"},      {"millimetre", "mm"}, {"centimetre", "cm"}, {"micrometre", "um"},
        {"kilometre", "km"}, {"inch", "in"},       {"foot", "ft"}};
    const std::string lower = replaced(lowerCase(name), "meter", "metre");
    return symbols.contains(lower) ? symbols.at(lower) : lower;
}

CadFile readStep(const std::string& text, const ShapeSetup& source) {
    STEPControl_Reader reader;
    std::istringstream stream(text);
    if (text.rfind("END-ISO-10303-21") == std::string::npos || reader.ReadStream("step", stream) != IFSelect_RetDone)
        throw damaged(source);
    TColStd_SequenceOfAsciiString lengths, angles, solidAngles;
    reader.FileUnits(lengths, angles, solidAngles);
    reader.TransferRoots();
    return {reader.OneShape(), millimetre, lengths.IsEmpty() ? "mm" : unitSymbol(lengths.First().ToCString())};
}

CadFile readIges(const ShapeSetup& source) {
    IGESControl_Reader reader;
    if (reader.ReadFile(source.file.c_str()) != IFSelect_RetDone)
        throw damaged(source);
    reader.TransferRoots();
    const auto name = reader.IGESModel()->GlobalSection().UnitName();
    return {reader.OneShape(), millimetre, name ? unitSymbol(name->ToCString()) : "mm"};
}

CadFile readBrep(const std::string& text, const ShapeSetup& source) {
    if (source.unit.empty())
        throw Error(Failure::BadInput, source.place,
                    Text::tr("The file \"{0}\" does not state its unit of length.").with(source.file),
                    Text::tr("Give it beside the file, as in unit = \"mm\"."));
    CadFile file{{}, requireUnit(source.unit, Quantity::Length, source.place).factor, source.unit};
    std::istringstream stream(text);
    // Without this, OpenCASCADE reads on for ever past the end of a file that is cut off.
    stream.exceptions(std::ios::failbit);
    try {
        BRepTools::Read(file.shape, stream, BRep_Builder());
    } catch (const std::ios::failure&) {
        throw damaged(source);
    }
    return file;
}

CadFile readByContent(const ShapeSetup& source) {
    const std::string text = decodeText(readBytes(source.file, cadSizeLimit, source.place)).value_or("");
    const std::string_view head = std::string_view(text).substr(0, 4096);
    constexpr std::size_t igesSectionColumn = 72;
    try {
        if (head.find("ISO-10303-21") != std::string_view::npos)
            return readStep(text, source);
        if (head.find("CASCADE Topology") != std::string_view::npos)
            return readBrep(text, source);
        if (head.find('\n') > igesSectionColumn && head.size() > igesSectionColumn && head[igesSectionColumn] == 'S')
            return readIges(source);
    } catch (const Standard_Failure&) {
        throw damaged(source);
    }
    throw Error(Failure::BadInput, source.place,
                Text::tr("\"{0}\" is empty, or is not a STEP, IGES or BREP file.").with(source.file),
                Text::tr("Export the solid that the fluid fills as STEP."));
}

} // namespace

CadFile readCadFile(const ShapeSetup& source, Progress& progress) {
    CadFile file = readByContent(source);
    if (file.shape.IsNull() || !TopExp_Explorer(file.shape, TopAbs_SOLID).More())
        throw Error(Failure::BadInput, source.place,
                    Text::tr("The file \"{0}\" holds no solid: it has only surfaces, or is damaged.").with(source.file),
                    Text::tr("Export the space that the fluid fills as a closed solid."));
    int looseFaces = 0;
    for (TopExp_Explorer face(file.shape, TopAbs_FACE, TopAbs_SOLID); face.More(); face.Next())
        ++looseFaces;
    if (looseFaces > 0)
        throw Error(
            Failure::BadInput, source.place,
            Text::tr("The file \"{0}\" has faces that belong to no solid ({1} of them), so a part would be lost.")
                .with(source.file, looseFaces),
            Text::tr("Close or delete those surfaces in the CAD program, and export the solids again."));
    if (!source.unit.empty() && source.unit != file.unit)
        progress.warn({source.place,
                       Text::tr("The file states its own unit, {0}, so unit = \"{1}\" has no effect.")
                           .with(file.unit, source.unit),
                       Text::tr("Remove the key."), true});
    return file;
}

} // namespace zonda
