#include "core/case/materials.h"
#include "core/case/settings_rows.h"
#include "core/case/setup.h"

// The choices of a key that becomes an enumeration are listed in the order of its enumerators.

namespace zonda::rows {
namespace {

std::vector<Choice> translations() {
    return {{"x", Text::tr("Along x")}, {"y", Text::tr("Along y")}, {"z", Text::tr("Along z"), {}, {}, 3}};
}

std::vector<Choice> translationsAndTurns() {
    std::vector<Choice> axes = translations();
    axes.insert(
        axes.end(),
        {{"rx", Text::tr("About x"), {}, {}, 3}, {"ry", Text::tr("About y"), {}, {}, 3}, {"rz", Text::tr("About z")}});
    return axes;
}

Section structureSection() {
    const Condition custom{Condition::Test::OneOf, "scheme", {"newmark"}};
    return {
        "structure",
        Section::Kind::Single,
        Text::tr("Structure"),
        Text::tr("Makes the solids elastic. They are static in a steady run, and in plane strain in 2D."),
        {Row("gravity", Type::Vector, Text::tr("Gravity"), Text::tr("A force per mass on the solids."))
             .of(Quantity::Acceleration)
             .varying(Variation::Time),
         Row("ambient_pressure", Type::Number, Text::tr("Ambient pressure"),
             Text::tr("On the faces that the gas does not wet. Without it they lie in a vacuum."))
             .of(Quantity::Pressure)
             .within(notNegative)
             .needs(Needs::Gas),
         Row("modes", Type::Integer, Text::tr("Natural modes"),
             Text::tr("How many of the lowest natural frequencies to find, without loads and without the fluid."))
             .within({0, 50})
             .byDefault(0),
         Row("scheme", Type::Choice, Text::tr("Scheme"), Text::tr("How the solids advance in a transient run."))
             .among({{"average-acceleration", Text::tr("Average acceleration"), Text::tr("Stable at any step.")},
                     {"linear-acceleration", Text::tr("Linear acceleration"),
                      Text::tr("Needs a step under 0.55 of the mesh's shortest period.")},
                     {"fox-goodwin", Text::tr("Fox-Goodwin"),
                      Text::tr("The most accurate periods. Needs a step under 0.39 of the mesh's shortest period.")},
                     {"newmark", Text::tr("Newmark"), Text::tr("With the β and γ that are given.")}})
             .byDefault("average-acceleration"),
         Row("beta", Type::Number, Text::tr("Newmark's β"), Text::tr("Any step is stable from half of γ on."))
             .within({0, 1, true})
             .when(custom)
             .required(),
         Row("gamma", Type::Number, Text::tr("Newmark's γ"),
             Text::tr("Above 0.5 it damps fast motion, and the scheme is of first order."))
             .within({0.5, 1})
             .byDefault(0.5)
             .when(custom),
         Row("mass_damping", Type::Number, Text::tr("Mass damping"),
             Text::tr("Rayleigh's a in C = a M + b K. It gives a mode the damping ratio a / 2ω."))
             .of(Quantity::Rate)
             .within(notNegative),
         Row("stiffness_damping", Type::Number, Text::tr("Stiffness damping"),
             Text::tr("Rayleigh's b. It gives a mode the damping ratio b ω / 2."))
             .of(Quantity::Time)
             .within(notNegative)}};
}

Section supportSection() {
    return {"support",
            Section::Kind::Named,
            Text::tr("Supports"),
            Text::tr("Holds faces of the solids in place, or moves them."),
            {Row("on", Type::Faces, Text::tr("Faces"), Text::tr("The faces of the solids that are held.")).required(),
             Row("fixed", Type::Subset, Text::tr("Held"), Text::tr("The directions that are held; all unless given."))
                 .among(translations()),
             Row("displacement", Type::Vector, Text::tr("Displacement"),
                 Text::tr("How far the faces are moved in those directions."))
                 .of(Quantity::Length)
                 .varying()}};
}

Section loadSection() {
    return {"load",
            Section::Kind::Named,
            Text::tr("Loads"),
            Text::tr("A load on faces of the solids, besides that of the fluid."),
            {Row("on", Type::Faces, Text::tr("Faces"), Text::tr("The faces of the solids that are loaded.")).required(),
             Row("traction", Type::Vector, Text::tr("Traction"),
                 Text::tr("A force per initial area, which keeps its direction."))
                 .of(Quantity::Pressure)
                 .varying(),
             Row("pressure", Type::Number, Text::tr("Pressure"),
                 Text::tr("Pushes square to the faces as they move and stretch."))
                 .of(Quantity::Pressure)
                 .varying()},
            {{{"traction", "pressure"}, true}}};
}

Section bodySection() {
    const Condition free = with("free");
    return {
        "body",
        Section::Kind::Named,
        Text::tr("Rigid bodies"),
        Text::tr("Walls that move as one, by a law or under the fluid's force. In plane 2D all is per metre of depth."),
        {Row("on", Type::Faces, Text::tr("Faces"), Text::tr("The walls of the body.")).required(),
         position("center", Text::tr("Centre"),
                  Text::tr("The centre of mass, about which it turns; the centroid of its faces unless given.")),
         Row("translation", Type::Vector, Text::tr("Translation"),
             Text::tr("How far it is moved, along the axes that are not free."))
             .of(Quantity::Length)
             .varying(Variation::Time),
         Row("rotation", Type::Turns, Text::tr("Rotation"),
             Text::tr("How far it is turned about x, then y, then z, where those are not free."))
             .of(Quantity::Angle)
             .varying(Variation::Time),
         Row("slopes_from", Type::Number, Text::tr("Slopes from"),
             Text::tr("The time from which forces are fitted against those angles; a tenth of the run unless given."))
             .of(Quantity::Time)
             .within(notNegative)
             .when(with("rotation")),
         Row("free", Type::Subset, Text::tr("Free to move"), Text::tr("The motions that the forces decide."))
             .among(translationsAndTurns()),
         Row("mass", Type::Number, Text::tr("Mass"), Text::tr("Without that of the fluid which it moves."))
             .of(Quantity::Mass)
             .within(positive)
             .when(free),
         Row("stiffness", Type::PerAxis, Text::tr("Stiffness"), Text::tr("Of a spring at the centre."))
             .of(Quantity::Stiffness)
             .within(notNegative)
             .when(free),
         Row("damping", Type::PerAxis, Text::tr("Damping"), Text::tr("Of a damper at the centre."))
             .of(Quantity::Damping)
             .within(notNegative)
             .when(free),
         Row("force", Type::Vector, Text::tr("Force"),
             Text::tr("A further force on the centre, such as the weight less the buoyancy."))
             .of(Quantity::Force)
             .varying(Variation::Time)
             .when(free),
         Row("initial_velocity", Type::Vector, Text::tr("Initial velocity"), Text::tr("The velocity at the start."))
             .of(Quantity::Velocity)
             .when(free),
         Row("inertia", Type::Turns, Text::tr("Moment of inertia"),
             Text::tr("About the centre. The axes are principal ones at the start."))
             .of(Quantity::Inertia)
             .within(notNegative)
             .when(free),
         Row("torsion_stiffness", Type::Turns, Text::tr("Torsional stiffness"), Text::tr("The moment per radian."))
             .of(Quantity::Moment)
             .within(notNegative)
             .when(free),
         Row("torsion_damping", Type::Turns, Text::tr("Torsional damping"),
             Text::tr("The moment per radian per second."))
             .of(Quantity::TorsionDamping)
             .within(notNegative)
             .when(free),
         Row("moment", Type::Turns, Text::tr("Moment"), Text::tr("A further moment on the body."))
             .of(Quantity::Moment)
             .varying(Variation::Time)
             .when(free),
         Row("initial_spin", Type::Turns, Text::tr("Initial spin"), Text::tr("The angular velocity at the start."))
             .of(Quantity::AngularSpeed)
             .when(free)}};
}

Section springSection() {
    return {
        "spring",
        Section::Kind::Named,
        Text::tr("Springs"),
        Text::tr("A spring and damper at a point of a rigid body, such as the suspension of an axle."),
        {Row("body", Type::Name, Text::tr("Body"), Text::tr("The name of the rigid body.")).required(),
         position("at", Text::tr("Point"), Text::tr("Where it holds the body at the start.")).required(),
         Row("direction", Type::Vector, Text::tr("Direction"), Text::tr("The way it acts, of any length.")).required(),
         Row("stiffness", Type::Number, Text::tr("Stiffness"), Text::tr("Force per displacement."))
             .of(Quantity::Stiffness)
             .within(notNegative)
             .required(),
         Row("damping", Type::Number, Text::tr("Damping"), Text::tr("Force per velocity."))
             .of(Quantity::Damping)
             .within(notNegative)}};
}

Section motionSection() {
    const Condition follows = without("displacement");
    return {"motion",
            Section::Kind::Single,
            Text::tr("Mesh motion"),
            Text::tr("How the fluid's mesh follows the walls that move. Layers move rigidly with their wall."),
            {Row("method", Type::Choice, Text::tr("Method"), Text::tr("What places the inner nodes."))
                 .among({{"laplace", Text::tr("Laplace"), Text::tr("The quickest; for small motions.")},
                         {"springs", Text::tr("Springs"), Text::tr("Each edge is a spring, and short ones are stiff.")},
                         {"elastic", Text::tr("Elastic"), Text::tr("The mesh is a solid whose small cells are stiff.")},
                         {"optimized", Text::tr("Elastic and optimised"),
                          Text::tr("Then the nodes of the worst cells move to mend them; for large motions.")}})
                 .byDefault("elastic")
                 .when(follows),
             Row("remesh", Type::Flag, Text::tr("Remesh"),
                 Text::tr("Whether cells that have grown too flat are replaced in the course of the run."))
                 .byDefault(true)
                 .when(follows),
             Row("displacement", Type::Vector, Text::tr("Displacement"),
                 Text::tr("A law for every node, in its initial x, y and z. Walls follow its normal part."))
                 .of(Quantity::Length)
                 .varying()}};
}

Section couplingSection() {
    const Condition strong{Condition::Test::OneOf, "mode", {"strong"}};
    return {
        "coupling",
        Section::Kind::Single,
        Text::tr("Coupling"),
        Text::tr("How the fluid and what it moves are solved together."),
        {Row("mode", Type::Choice, Text::tr("Mode"), Text::tr("How often they meet in a time step."))
             .among({{"strong", Text::tr("Strong"), Text::tr("Until they agree. It suits any ratio of masses.")},
                     {"weak", Text::tr("Weak"), Text::tr("Once. Only for a structure much heavier than its fluid.")}})
             .byDefault("strong"),
         Row("predictor", Type::Integer, Text::tr("Predictor"),
             Text::tr("The order to which each step's motion is guessed: 0, 1 or 2."))
             .within({0, 2})
             .byDefault(CouplingSetup().predictor),
         Row("tolerance", Type::Number, Text::tr("Tolerance"),
             Text::tr("The gap that may remain between the two sides: unless given, 0.001 of what a step's "
                      "acceleration adds, or in a steady run 0.0001 of the displacement."))
             .within({0, 1, true})
             .when(strong),
         Row("max_iterations", Type::Integer, Text::tr("Most iterations"),
             Text::tr("The run stops at a time step that needs more."))
             .within({1, 1000})
             .byDefault(CouplingSetup().maxIterations)
             .when(strong)}};
}

} // namespace

Section solidSection() {
    std::vector<Choice> materials;
    for (const SolidMaterial& material : solidMaterials())
        materials.push_back({material.name, material.label});
    return {
        "solid",
        Section::Kind::Named,
        Text::tr("Solids"),
        Text::tr("A region that is solid. It is elastic if the structure is solved, and otherwise a rigid wall. It "
                 "conducts heat if that is solved."),
        {Row("region", Type::Name, Text::tr("Region"),
             Text::tr("The name of its shape. Beside a fluid, that shape's operation is \"region\"."))
             .required(),
         Row("material", Type::Choice, Text::tr("Material"), Text::tr("A solid at room temperature.")).among(materials),
         Row("density", Type::Number, Text::tr("Density"), Text::tr("Mass per volume."))
             .of(Quantity::Density)
             .within(positive),
         Row("young", Type::Number, Text::tr("Young's modulus"), Text::tr("Stress over strain in simple tension."))
             .of(Quantity::Pressure)
             .within(positive),
         Row("poisson", Type::Number, Text::tr("Poisson's ratio"), Text::tr("How much it narrows as it is stretched."))
             .within({-1, 0.499, true})}};
}

std::vector<Section> structureSections() {
    return {structureSection(), supportSection(), loadSection(),    bodySection(),
            springSection(),    motionSection(),  couplingSection()};
}

} // namespace zonda::rows
