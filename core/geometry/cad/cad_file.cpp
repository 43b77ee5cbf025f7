#include "core/geometry/cad/cad_file.h"

#include "core/base/files.h"
#include "core/base/names.h"
#include "core/base/text.h"
#include "core/geometry/cad/spline_knots.h"

#include <BRepTools.hxx>
#include <BRep_Builder.hxx>
#include <IGESControl_Reader.hxx>
#include <IGESData_IGESEntity.hxx>
#include <IGESData_IGESModel.hxx>
#include <Interface_Check.hxx>
#include <STEPControl_Reader.hxx>
#include <StepBasic_Product.hxx>
#include <StepBasic_ProductDefinition.hxx>
#include <StepBasic_ProductDefinitionFormation.hxx>
#include <StepShape_ManifoldSolidBrep.hxx>
#include <TColStd_SequenceOfAsciiString.hxx>
#include <TransferBRep.hxx>
#include <Transfer_TransientProcess.hxx>
#include <XSControl_TransferReader.hxx>
#include <XSControl_WorkSession.hxx>

#include <set>
#include <sstream>

namespace zonda {
namespace {

/// The STEP and IGES readers convert to this.
constexpr double millimetre = 1e-3;

struct Source {
    std::string file;
    Place place;
};

Error damaged(const Source& source) {
    return {Failure::BadInput, source.place, Text::tr("The file \"{0}\" is cut off or damaged.").with(source.file),
            Text::tr("Copy it again, or export it again from the CAD program.")};
}

std::string unitSymbol(const std::string& name) {
    static const std::map<std::string, std::string> symbols{
        {"metre", "m"}, {"millimetre", "mm"}, {"centimetre", "cm"}, {"micrometre", "um"}, {"kilometre", "km"},
        {"inch", "in"}, {"foot", "ft"},       {"micron", "um"},     {"feet", "ft"}};
    const std::string lower = replaced(lowerCase(name), "meter", "metre");
    return symbols.contains(lower) ? symbols.at(lower) : lower;
}

/// What the CAD program calls a face, a solid or a part.
std::string labelOf(const Handle(Standard_Transient) & entity) {
    Handle(TCollection_HAsciiString) label;
    if (const auto item = Handle(StepRepr_RepresentationItem)::DownCast(entity))
        label = item->Name();
    else if (const auto part = Handle(StepBasic_ProductDefinition)::DownCast(entity);
             part && part->Formation() && part->Formation()->OfProduct())
        label = part->Formation()->OfProduct()->Name();
    else if (const auto iges = Handle(IGESData_IGESEntity)::DownCast(entity); iges && iges->HasName())
        label = iges->NameValue();
    return label ? label->ToCString() : "";
}

/// "Inlet (cold)" becomes "Inlet_cold". Empty for the fillers that programs write in place of no name.
std::string nameFrom(const std::string& label) {
    constexpr std::size_t longest = 64;
    std::string name;
    for (const char c : label) {
        if (name.size() >= longest && (c & 0xc0) != 0x80)
            break;
        if (isWordCharacter(c) || (c == '-' && !name.empty()))
            name += c;
        else if (!name.empty() && name.back() != '_')
            name += '_';
    }
    name.erase(name.find_last_not_of('_') + 1);
    return lowerCase(name) == "none" || name.starts_with("Open_CASCADE") ? "" : name;
}

/// A part that an assembly places several times has its names in each place.
NamedShape contentOf(const XSControl_Reader& reader) {
    const Handle(Transfer_TransientProcess) process = reader.WS()->TransferReader()->TransientProcess();
    std::map<std::string, std::set<const TopoDS_TShape*>> facesByName;
    for (int i = 1; process && i <= process->NbMapped(); ++i)
        if (const std::string name = nameFrom(labelOf(process->Mapped(i))); !name.empty())
            for (const TopoDS_Shape& face : partsOf(TransferBRep::ShapeResult(process->MapItem(i)), TopAbs_FACE))
                facesByName[name].insert(face.TShape().get());
    NamedShape content{reader.OneShape()};
    const Shapes faces = partsOf(content.shape, TopAbs_FACE);
    for (const auto& [name, named] : facesByName) {
        const std::size_t before = content.parts.size();
        for (const TopoDS_Shape& face : faces)
            if (named.contains(face.TShape().get()))
                content.parts.emplace_back(name, face);
        if (content.parts.size() - before == faces.size()) // it tells no face from another
            content.parts.resize(before);
    }
    return content;
}

void requireEverySolid(const STEPControl_Reader& reader, const Source& source) {
    const Handle(Transfer_TransientProcess) process = reader.WS()->TransferReader()->TransientProcess();
    for (int i = 1; process && i <= reader.Model()->NbEntities(); ++i)
        if (const Handle(Standard_Transient) entity = reader.Model()->Value(i);
            entity->IsKind(STANDARD_TYPE(StepShape_ManifoldSolidBrep)) &&
            partsOf(TransferBRep::ShapeResult(process, entity), TopAbs_FACE).empty())
            throw Error(
                Failure::BadInput, source.place,
                Text::tr("The solid {0} of the file \"{1}\" cannot be read, so a part would be lost.")
                    .with(trimmed(reader.Model()->StringLabel(entity)->ToCString() + (" " + nameFrom(labelOf(entity)))),
                          source.file),
                Text::tr("Repair or delete it in the CAD program, and export the file again."));
}

/// The reader only notes a reference to an entity that is not in the file, and builds a solid without that part.
bool lacksEntities(const STEPControl_Reader& reader) {
    const Handle(Interface_Check) check = reader.Model()->GlobalCheck();
    for (int i = 1; i <= check->NbFails(); ++i)
        if (std::string_view(check->CFail(i)).find("Unresolved Reference") != std::string_view::npos)
            return true;
    return false;
}

CadFile readStep(const std::string& text, const Source& source) {
    STEPControl_Reader reader;
    std::istringstream stream(text);
    if (text.rfind("END-ISO-10303-21") == std::string::npos || reader.ReadStream("step", stream) != IFSelect_RetDone ||
        lacksEntities(reader))
        throw damaged(source);
    TColStd_SequenceOfAsciiString lengths, angles, solidAngles;
    reader.FileUnits(lengths, angles, solidAngles);
    mendSplineKnots(*reader.Model());
    reader.TransferRoots();
    requireEverySolid(reader, source);
    return {contentOf(reader), millimetre, lengths.IsEmpty() ? "mm" : unitSymbol(lengths.First().ToCString())};
}

/// The letter in column 73 of an IGES line: S in the first, T in the last.
char igesSection(std::string_view line) {
    constexpr std::size_t column = 72;
    return line.size() > column && line.find('\n') > column ? line[column] : ' ';
}

CadFile readIges(std::string_view text, const Source& source) {
    IGESControl_Reader reader;
    const std::string_view lines = trimmed(text);
    if (igesSection(lines.substr(lines.rfind('\n') + 1)) != 'T' ||
        reader.ReadFile(source.file.c_str()) != IFSelect_RetDone)
        throw damaged(source);
    reader.TransferRoots();
    const auto name = reader.IGESModel()->GlobalSection().UnitName();
    return {contentOf(reader), millimetre, name ? unitSymbol(name->ToCString()) : "mm"};
}

CadFile readBrep(const std::string& text, const Source& source) {
    CadFile file;
    std::istringstream stream(text);
    // Without this, OpenCASCADE reads on for ever past the end of a file that is cut off.
    stream.exceptions(std::ios::failbit);
    try {
        BRepTools::Read(file.content.shape, stream, BRep_Builder());
    } catch (const std::ios::failure&) {
        throw damaged(source);
    }
    return file;
}

CadFile readByContent(const Source& source) {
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

CadFile readCadFile(const std::string& file, const Place& namedAt) {
    CadFile cad = readByContent({file, namedAt});
    if (partsOf(cad.content.shape, TopAbs_FACE).empty())
        throw Error(Failure::BadInput, namedAt,
                    Text::tr("The file \"{0}\" holds no solid and no surface, or is damaged.").with(file),
                    Text::tr("Export the part as a closed solid."));
    return cad;
}

} // namespace zonda
