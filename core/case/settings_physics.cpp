#include "core/case/materials.h"
#include "core/case/settings_rows.h"
#include "core/case/setup.h"

// The choices of a key that becomes an enumeration are listed in the order of its enumerators.

namespace zonda::rows {
namespace {

Section fluidSection() {
    std::vector<Choice> materials;
    for (const FluidMaterial& material : fluidMaterials())
        materials.push_back({material.name, material.label});
    return {"fluid",
            Section::Kind::Single,
            Text::tr("Fluid"),
            Text::tr("A fluid of the library, or its properties. A property that is given overrides the library's."),
            {Row("material", Type::Choice, Text::tr("Material"), Text::tr("A fluid at 20 °C and one atmosphere."))
                 .among(materials),
             Row("density", Type::Number, Text::tr("Density"), Text::tr("Mass per volume."))
                 .of(Quantity::Density)
                 .within(positive)
                 .required(without("material")),
             Row("viscosity", Type::Number, Text::tr("Viscosity"), Text::tr("The dynamic viscosity; 0 is inviscid."))
                 .of(Quantity::Viscosity)
                 .within(notNegative)
                 .required(without("material"))}};
}

Section solidSection() {
    std::vector<Choice> materials;
    for (const SolidMaterial& material : solidMaterials())
        materials.push_back({material.name, material.label});
    return {
        "solid",
        Section::Kind::Named,
        Text::tr("Solids"),
        Text::tr("A region that is solid. The flow goes round it as round a rigid wall."),
        {Row("region", Type::Name, Text::tr("Region"), Text::tr("The name of a shape whose operation is \"region\"."))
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

Section flowSection() {
    return {
        "flow",
        Section::Kind::Single,
        Text::tr("Flow"),
        Text::tr("Switches the flow on. The table may be empty."),
        {Row("model", Type::Choice, Text::tr("Model"), Text::tr("The equations of the flow."))
             .among({{"incompressible", Text::tr("Incompressible")}})
             .byDefault("incompressible"),
         Row("turbulence", Type::Choice, Text::tr("Turbulence"), Text::tr("The model of turbulence."))
             .among({{"laminar", Text::tr("Laminar")}})
             .byDefault("laminar"),
         Row("acceleration", Type::Vector, Text::tr("Body force"), Text::tr("A force per mass that drives the fluid."))
             .of(Quantity::Acceleration)
             .varying(),
         Row("gravity", Type::Vector, Text::tr("Gravity"),
             Text::tr("Has no effect on a single fluid, whose pressure is given without its hydrostatic part."))
             .of(Quantity::Acceleration)}};
}

std::vector<Choice> boundaryTypes() {
    const Text dirichlet = Text::tr("Dirichlet"), neumann = Text::tr("Neumann"), mixed = Text::tr("mixed");
    return {
        {"wall", Text::tr("Wall"), Text::tr("The fluid sticks to it. It may slide or turn."), dirichlet},
        {"inlet", Text::tr("Inlet"), Text::tr("Fluid enters at a velocity, a flow rate or a total pressure."),
         dirichlet},
        {"outlet", Text::tr("Outlet"), Text::tr("An opening at a given pressure. It lets fluid in as well."), neumann},
        {"traction", Text::tr("Traction"), Text::tr("An opening with a given force per area."), neumann},
        {"slip", Text::tr("Slip or symmetry"), Text::tr("No flow through it, and a given traction along it."), mixed},
        {"far_field", Text::tr("Far field"), Text::tr("The undisturbed stream far from a body."), mixed},
        {"periodic", Text::tr("Periodic"),
         Text::tr("What leaves through one face enters through its translated copy.")}};
}

Section boundarySection() {
    const Condition wall = ofType({"wall"}), inlet = ofType({"inlet"});
    return {"boundary",
            Section::Kind::Named,
            Text::tr("Boundaries"),
            Text::tr("A condition on some faces. A face without one is a wall at rest."),
            {Row("on", Type::Faces, Text::tr("Faces"),
                 Text::tr("The names of its faces; exactly two for a periodic boundary."))
                 .required(),
             Row("type", Type::Choice, Text::tr("Type"), Text::tr("The kind of condition."))
                 .among(boundaryTypes())
                 .byDefault("wall"),
             Row("velocity", Type::Vector, Text::tr("Velocity"), Text::tr("The velocity of the fluid on these faces."))
                 .of(Quantity::Velocity)
                 .varying()
                 .when(ofType({"wall", "inlet", "far_field"}))
                 .required(ofType({"far_field"})),
             Row("rotation.speed", Type::Number, Text::tr("Rotation speed"),
                 Text::tr("Anticlockwise, seen from the tip of the axis."))
                 .of(Quantity::AngularSpeed)
                 .varying(Variation::Time)
                 .when(wall)
                 .required(with("rotation")),
             Row("rotation.origin", Type::Vector, Text::tr("Rotation origin"), Text::tr("A point of the axis."))
                 .of(Quantity::Length)
                 .byDefault(triple(0, 0, 0))
                 .when(wall),
             Row("rotation.axis", Type::Vector, Text::tr("Rotation axis"),
                 Text::tr(
                     "Its direction, of any length. It is z in plane 2D, and x in an axisymmetric case, where the wall "
                     "drives swirl. In 3D it is z unless given."))
                 .when(wall),
             Row("flow_rate", Type::Number, Text::tr("Flow rate"),
                 Text::tr("The volume that enters per time; per metre of depth in plane 2D."))
                 .of(Quantity::FlowRate)
                 .varying(Variation::Time)
                 .when(inlet),
             Row("total_pressure", Type::Number, Text::tr("Total pressure"),
                 Text::tr("The static pressure plus the dynamic pressure of the entering fluid."))
                 .of(Quantity::Pressure)
                 .varying()
                 .when(inlet),
             Row("pressure", Type::Number, Text::tr("Pressure"), Text::tr("The static pressure outside."))
                 .of(Quantity::Pressure)
                 .varying()
                 .byDefault(0)
                 .when(ofType({"outlet", "far_field"})),
             Row("traction", Type::Vector, Text::tr("Traction"),
                 Text::tr("The force per area on the fluid. A slip boundary takes its tangential part."))
                 .of(Quantity::Pressure)
                 .varying()
                 .byDefault(triple(0, 0, 0))
                 .when(ofType({"traction", "slip"}))},
            {{{"velocity", "rotation"}, false, wall}, {{"velocity", "flow_rate", "total_pressure"}, true, inlet}}};
}

Section initialSection() {
    return {"initial",
            Section::Kind::Single,
            Text::tr("Initial state"),
            Text::tr("What is absent comes from the far field, or else from rest."),
            {Row("velocity", Type::Vector, Text::tr("Velocity"), Text::tr("The velocity at the start."))
                 .of(Quantity::Velocity)
                 .varying(Variation::Space),
             Row("pressure", Type::Number, Text::tr("Pressure"), Text::tr("The pressure at the start."))
                 .of(Quantity::Pressure)
                 .varying(Variation::Space)}};
}

Section timeSection() {
    const Condition transient = with("end"), steady = without("end");
    return {"time",
            Section::Kind::Single,
            Text::tr("Time"),
            Text::tr("A run is transient if it has an end, and steady otherwise."),
            {Row("end", Type::Number, Text::tr("End time"),
                 Text::tr("The time to simulate. Leave it out for a steady run."))
                 .of(Quantity::Time)
                 .within(positive),
             Row("step", Type::Number, Text::tr("Time step"), Text::tr("A fixed step."))
                 .of(Quantity::Time)
                 .within(positive)
                 .when(transient),
             Row("courant", Type::Number, Text::tr("Courant number"),
                 Text::tr("Sets each step from the flow, unless a fixed step is given."))
                 .within(positive)
                 .byDefault(1)
                 .when(transient),
             Row("scheme", Type::Choice, Text::tr("Scheme"), Text::tr("How the equations advance in time."))
                 .among({{"bdf2", Text::tr("BDF2"), Text::tr("Implicit, of second order.")},
                         {"euler", Text::tr("Backward Euler"), Text::tr("Implicit, of first order.")},
                         {"crank-nicolson", Text::tr("Crank-Nicolson"),
                          Text::tr("Implicit, of second order, with little damping.")},
                         {"rk4", Text::tr("Runge-Kutta 4"), Text::tr("Explicit, for small steps.")}})
                 .byDefault("bdf2")
                 .when(transient),
             Row("tolerance", Type::Number, Text::tr("Tolerance"),
                 Text::tr("A steady run has converged when all its residuals are below this."))
                 .within({0, 1, true})
                 .byDefault(TimeSetup().tolerance)
                 .when(steady),
             Row("max_iterations", Type::Integer, Text::tr("Most iterations"),
                 Text::tr("A steady run gives up after this many."))
                 .within({1})
                 .byDefault(TimeSetup().maxIterations)
                 .when(steady)},
            {{{"step", "courant"}, false, transient}}};
}

Section outputSection() {
    return {"output",
            Section::Kind::Single,
            Text::tr("Output"),
            Text::tr("The last state is always written."),
            {Row("every", Type::Number, Text::tr("Save every"),
                 Text::tr("The simulated time between saved fields of a transient run."))
                 .of(Quantity::Time)
                 .within(positive)}};
}

std::vector<Choice> monitorTypes() {
    return {
        {"force", Text::tr("Force"), Text::tr("The force and moment of the fluid on faces, and their coefficients.")},
        {"probe", Text::tr("Probe"), Text::tr("Each field at a point.")},
        {"wall", Text::tr("Wall point"),
         Text::tr("Shear, pressure and the boundary layer at the nearest point of a wall.")},
        {"line", Text::tr("Line"), Text::tr("The profile and the extremes of each field along a line.")},
        {"surface", Text::tr("Surface"),
         Text::tr("The area of faces, the flow through them and the mean of each field.")},
        {"integral", Text::tr("Integral"),
         Text::tr("The integral and the mean of a formula over the domain, a region or faces.")}};
}

Section monitorSection() {
    const Condition force = ofType({"force"}), line = ofType({"line"}), integral = ofType({"integral"});
    return {
        "monitor",
        Section::Kind::Named,
        Text::tr("Monitors"),
        Text::tr("Values that are recorded at each step, under the monitor's name."),
        {Row("type", Type::Choice, Text::tr("Type"), Text::tr("What is measured.")).among(monitorTypes()).required(),
         Row("on", Type::Faces, Text::tr("Faces"), Text::tr("The faces to measure on."))
             .when(ofType({"force", "surface", "integral"}))
             .required(ofType({"force", "surface"})),
         Row("speed", Type::Number, Text::tr("Reference speed"),
             Text::tr("With the area, it gives the force coefficients."))
             .of(Quantity::Velocity)
             .within(positive)
             .when(force)
             .required(with("area")),
         Row("area", Type::Number, Text::tr("Reference area"),
             Text::tr("For the coefficients; per metre of depth in plane 2D."))
             .of(Quantity::Area)
             .within(positive)
             .when(force)
             .required(with("speed")),
         Row("density", Type::Number, Text::tr("Reference density"),
             Text::tr("For the coefficients; the fluid's unless given."))
             .of(Quantity::Density)
             .within(positive)
             .when(force),
         Row("length", Type::Number, Text::tr("Reference length"), Text::tr("For the coefficients of the moments."))
             .of(Quantity::Length)
             .within(positive)
             .when(force),
         Row("origin", Type::Vector, Text::tr("Moment origin"), Text::tr("The point about which moments are taken."))
             .of(Quantity::Length)
             .byDefault(triple(0, 0, 0))
             .when(force),
         Row("at", Type::Vector, Text::tr("Point"), Text::tr("Where to measure."))
             .of(Quantity::Length)
             .when(ofType({"probe", "wall"}))
             .required(),
         Row("from", Type::Vector, Text::tr("Start"), Text::tr("Where the line begins."))
             .of(Quantity::Length)
             .when(line)
             .required(),
         Row("to", Type::Vector, Text::tr("End"), Text::tr("Where the line ends."))
             .of(Quantity::Length)
             .when(line)
             .required(),
         Row("of", Type::Formula, Text::tr("Formula"),
             Text::tr("What to integrate, in the fields ux, uy, uz and p, and in x, y, z and t."))
             .when(integral)
             .required(),
         Row("region", Type::Name, Text::tr("Region"),
             Text::tr("The shape to integrate over; the whole domain unless given."))
             .when(integral)},
        {{{"region", "on"}, false, integral}}};
}

} // namespace

std::vector<Section> physicsSections() {
    return {fluidSection(),   solidSection(), flowSection(),   boundarySection(),
            initialSection(), timeSection(),  outputSection(), monitorSection()};
}

} // namespace zonda::rows
