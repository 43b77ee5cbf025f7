#include "core/geometry/cad/cad_part.h"

#include "core/base/names.h"
#include "core/base/text.h"
#include "core/geometry/cad/cad_file.h"
#include "core/geometry/cad/passage.h"
#include "core/geometry/cad/repair.h"
#include "core/geometry/imported_file.h"

#include <Standard_Failure.hxx>

namespace zonda {
namespace {

/// Returns whether it had to close openings.
bool repair(CadPart& part, const ShapeSetup& source, Progress& progress) {
    progress.report(Text::tr("Repairing the geometry"), -1);
    const Repairs repairs = repairSolids(part.content);
    if (partsOf(part.content.shape, TopAbs_FACE).empty())
        throw Error(Failure::BadInput, source.place,
                    Text::tr("The file \"{0}\" holds no solid and no surface, or is damaged.").with(source.file),
                    Text::tr("Export the part as a closed solid."));
    if (!repairs.freeEdges.empty()) {
        const Marks marks = marksOf(compoundOf(repairs.freeEdges), part.toMetres);
        part.problems.push_back(
            {source.place,
             Text::tr("The file \"{0}\" has surfaces that enclose no solid: {1} edges are open, the first at {2}.")
                 .with(source.file, repairs.freeEdges.size(), pointText(marks.front()[0], 3)),
             Text::tr("Close or delete those surfaces in the CAD program, and export the solids again."), false,
             marks});
        return false;
    }
    if (repairs.sewnFaces > 0)
        progress.log(Text::tr("{0} loose faces of \"{1}\" were sewn together.").with(repairs.sewnFaces, source.name));
    if (repairs.innerSheets > 0)
        progress.warn({source.place,
                       Text::tr("Faces that lie within \"{0}\" were left out ({1} of them).")
                           .with(source.name, repairs.innerSheets),
                       Text::tr("Check that the shape is still as it should be."), true});
    if (repairs.healedSolids > 0)
        progress.log(Text::tr("{0} faulty solids of \"{1}\" were healed.").with(repairs.healedSolids, source.name));
    if (repairs.caps.empty())
        return false;
    nameOpenings(part.content, repairs.caps);
    part.openings = static_cast<int>(repairs.caps.size());
    progress.warn({source.place,
                   Text::tr("The surface of \"{0}\" is open. Its flat openings ({1} of them) were closed, with faces "
                            "named from {0}.opening1 on.")
                       .with(source.name, repairs.caps.size()),
                   Text::tr("Check that the part is meant to be closed there."), true,
                   marksOf(compoundOf(repairs.caps), part.toMetres)});
    return true;
}

void unite(CadPart& part, const ShapeSetup& source, Progress& progress) {
    const std::size_t before = partsOf(part.content.shape, TopAbs_SOLID).size();
    if (before < 2)
        return;
    progress.report(Text::tr("Uniting the solids"), -1);
    if (const Shapes failures = uniteSolids(part.content); !failures.empty())
        part.problems.push_back(
            {source.place,
             Text::tr("The solids of \"{0}\" cannot be united without losing a part of them.").with(source.file),
             Text::tr("Unite them in the CAD program, or let them overlap clearly instead of grazing each other."),
             false, marksOf(compoundOf(failures), part.toMetres)});
    else if (const std::size_t after = partsOf(part.content.shape, TopAbs_SOLID).size(); after < before)
        progress.log(Text::tr("The {0} solids of \"{1}\" were united into {2}.").with(before, source.name, after));
}

/// `capped` tells that the part was a bare wall, so that closing it has already made the passage.
void takePassage(CadPart& part, bool capped, const ShapeSetup& source, Progress& progress) {
    progress.report(Text::tr("Finding the inner passage"), -1);
    std::optional<gp_Pnt> inside;
    if (source.inside)
        inside = pointAt(*source.inside).Transformed(part.toMetres.Inverted());
    if (const std::optional<Passage> passage = findPassage(part.content.shape, inside)) {
        part.content.shape = passage->solid;
        std::erase_if(part.content.parts, [](const auto& named) { return named.first.starts_with("opening"); });
        nameOpenings(part.content, passage->caps);
        part.openings = static_cast<int>(passage->caps.size());
        progress.log(Text::tr("The passage of \"{0}\" has {1} openings.").with(source.name, passage->caps.size()));
    } else if (capped && (!inside || holdsPoint(part.content.shape, *inside))) {
        return;
    } else if (source.inside) {
        throw Error(
            Failure::BadInput,
            {{source.place,
              Text::tr("The point {0} lies in no passage of \"{1}\".").with(pointText(*source.inside, 3), source.file),
              Text::tr("Give a point of the space that the fluid fills, not of the part's material."),
              false,
              {{*source.inside, *source.inside}}}});
    } else {
        throw Error(Failure::BadInput, source.place,
                    Text::tr("No passage with two or more openings was found in \"{0}\".").with(source.file),
                    Text::tr("If the file is the fluid itself, remove passage. Otherwise give a point of the passage "
                             "as inside = [x, y, z], or cut its ends flat in the CAD program."));
    }
}

} // namespace

CadPart loadCadPart(const ShapeSetup& source, Progress& progress) {
    progress.report(Text::tr("Reading the CAD file"), -1);
    CadFile file = readCadFile(source.file, source.place);
    settleUnit(file.unit, file.metres, source, progress);
    const double scale = workingScale(sizeOf(file.content.shape));
    CadPart part{file.content.transformed(scalingBy(scale)), mapOf(source.placement) * scalingBy(file.metres / scale),
                 file.unit};
    const bool capped = repair(part, source, progress);
    if (part.problems.empty())
        unite(part, source, progress);
    if (part.problems.empty() && source.passage)
        takePassage(part, capped, source, progress);
    return part;
}

int countOpenings(const CadPart& part) {
    if (part.openings > 1 || !part.problems.empty())
        return part.openings;
    try {
        const std::optional<Passage> passage = findPassage(part.content.shape);
        return passage ? static_cast<int>(passage->caps.size()) : 0;
    } catch (const Standard_Failure&) {
        return 0; // nobody has asked for the passage yet
    }
}

gp_Trsf mapOf(const Placement& placement) {
    if (placement.isIdentity())
        return {};
    const auto& [x, y, z] = placement.rows;
    const double scale = placement.scale();
    gp_Trsf rigid;
    rigid.SetValues(x[0] / scale, x[1] / scale, x[2] / scale, placement.shift[0], y[0] / scale, y[1] / scale,
                    y[2] / scale, placement.shift[1], z[0] / scale, z[1] / scale, z[2] / scale, placement.shift[2]);
    return rigid * scalingBy(scale);
}

} // namespace zonda
