#include "core/geometry/cad/cad_file.h"

#include "core/base/files.h"
#include "core/base/names.h"
#include "core/base/text.h"

#include <BRepTools.hxx>
#include <BRep_Builder.hxx>
#include <IGESControl_Reader.hxx>
#include <IGESData_IGESModel.hxx>
#include <Interface_Check.hxx>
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

/// The reader only notes a reference to an entity that is not in the file, and builds a solid without that part.
bool lacksEntities(const STEPControl_Reader& reader) {
    const Handle(Interface_Check) check = reader.Model()->GlobalCheck();
    for (int i = 1; i <= check->NbFails(); ++i)
        if (std::string_view(check->CFail(i)).find("Unresolved Reference") != std::string_view::npos)
            return true;
    return false;
}

CadFile readStep(const std::string& text, const ShapeSetup& source) {
    STEPControl_Reader reader;
    std::istringstream stream(text);
    if (text.rfind("END-ISO-10303-21") == std::string::npos || reader.ReadStream("step", stream) != IFSelect_RetDone ||
        lacksEntities(reader))
        throw damaged(source);
    TColStd_SequenceOfAsciiString lengths, angles, solidAngles;
    reader.FileUnits(lengths, angles, solidAngles);
    reader.TransferRoots();
    return {reader.OneShape(), millimetre, lengths.IsEmpty() ? "mm" : unitSymbol(lengths.First().ToCString())};
}

/// The letter in column 73 of an IGES line: S in the first, T in the last.
char igesSection(std::string_view line) {
    constexpr std::size_t column = 72;
    return line.size() > column && line.find('\n') > column ? line[column] : ' ';
}

CadFile readIges(std::string_view text, const ShapeSetup& source) {
    IGESControl_Reader reader;
    const std::string_view lines = trimmed(text);
    if (igesSection(lines.substr(lines.rfind('\n') + 1)) != 'T' ||
        reader.ReadFile(source.file.c_str()) != IFSelect_RetDone)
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
    try {
        if (head.find("ISO-10303-21") != std::string_view::npos)
            return readStep(text, source);
        if (head.find("CASCADE Topology") != std::string_view::npos)
            return readBrep(text, source);
        if (igesSection(head) == 'S')
            return readIges(text, source);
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
