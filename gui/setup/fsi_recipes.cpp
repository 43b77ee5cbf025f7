#include "gui/setup/fsi_recipes.h"

#include "core/base/text.h"
#include "gui/document/strings.h"

#include <QString>

#include <numbers>

namespace zonda::gui {

void holdFaces(Case& source, const GeometryPreview& part, const FaceSet& faces) {
    if (faces.empty())
        return;
    std::vector<FaceFingerprint> picks;
    for (const int face : faces)
        picks.push_back(part.faces.at(face).fingerprint);
    source.set("group.held.faces", picksValue(picks, part.dimension));
    source.set("support.held.on", Value::listOf({"held"}));
}

void makeElastic(Case& source, const SolidAnswers& solid) {
    source.set("shape.2.operation", "region");
    source.set("solid.body.region", "body");
    if (solid.material.empty()) {
        positive(solid.density, Quantity::Density);
        if (solid.young.empty() || solid.poisson.empty())
            throw Error(Failure::BadInput, {}, Text::tr("Give Young's modulus and Poisson's ratio."), "");
        positive(solid.young, Quantity::Pressure);
        write(source, "solid.body",
              {{"density", Value::typed(solid.density)},
               {"young", Value::typed(solid.young)},
               {"poisson", Value::typed(solid.poisson)}});
    } else {
        source.set("solid.body.material", solid.material);
    }
    source.set("structure.modes", 3);
    source.remove("boundary.body");
}

double putOnSprings(Case& source, const SpringAnswers& springs) {
    const double mass = positive(springs.mass, Quantity::Mass);
    const double stiffness = positive(springs.stiffness, Quantity::Stiffness);
    write(source, "body.part",
          {{"on", Value::listOf({"body"})},
           {"free", Value::listOf({std::string(1, "xyz"[springs.axis])})},
           {"mass", Value::typed(springs.mass)},
           {"stiffness", Value::typed(springs.stiffness)}});
    return std::sqrt(stiffness / mass) / (2 * std::numbers::pi);
}

void followInTime(Draft& draft) {
    if (draft.fault)
        return;
    const auto timeOf = [&](double passes) { return rounded(passes * draft.length / draft.speed, 1); };
    write(draft.source, "time", {{"end", timeOf(60)}, {"step", timeOf(0.1)}});
    draft.source.set("output.every", 10 * timeOf(0.1));
}

FaceSet lowestFaces(const GeometryPreview& part, int upAxis) {
    FaceSet faces;
    for (int face = 0; face < std::ssize(part.faces); ++face)
        if (part.faces[face].fingerprint.center[upAxis] < std::lerp(part.min[upAxis], part.max[upAxis], 1e-6))
            faces.insert(face);
    return faces;
}

} // namespace zonda::gui
