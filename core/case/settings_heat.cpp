#include "core/case/heat_setup.h"
#include "core/case/settings_rows.h"

namespace zonda::rows {
namespace {

Row thermal(const char* key, Quantity quantity, Text label, Text help) {
    return Row(key, Type::Number, label, help).of(quantity).needs(Needs::Heat);
}

} // namespace

Section heatSection() {
    return {"heat",
            Section::Kind::Single,
            Text::tr("Heat"),
            Text::tr("Switches on the temperature, in the fluid and the solids. Without a flow the fluid is at rest."),
            {temperature("reference_temperature", Text::tr("Reference temperature"),
                         Text::tr("Where buoyancy is zero, and what heat transfer is measured against. Unless given: "
                                  "that of the inflow, else the initial one, else the mean of the boundaries'.")),
             length("reference_length", Text::tr("Reference length"),
                    Text::tr("For the Nusselt number. Unless given, the greatest extent of the walls that pass heat.")),
             Row("source", Type::Number, Text::tr("Heat source"),
                 Text::tr("The power per volume that is given to the fluid, or to the solids if there is no fluid."))
                 .of(Quantity::PowerDensity)
                 .varying(),
             Row("dissipation", Type::Flag, Text::tr("Viscous heating"),
                 Text::tr("Whether friction warms the fluid. It matters in oil films and in very fast flow."))
                 .byDefault(false)
                 .needs(Needs::Flow),
             Row("radiation", Type::Flag, Text::tr("Radiation between walls"),
                 Text::tr("Whether the walls radiate to each other through the fluid, which is transparent."))
                 .byDefault(false),
             Row("clusters", Type::Integer, Text::tr("Radiating clusters"),
                 Text::tr("The most groups of wall facets that exchange radiation. More give sharper shadows."))
                 .within({1, 5000})
                 .byDefault(HeatSetup().clusters)}};
}

Section speciesSection() {
    return {"species",
            Section::Kind::Named,
            Text::tr("Species"),
            Text::tr("A substance that the flow carries, such as a dye. Its concentration may be in any unit."),
            {Row("diffusivity", Type::Number, Text::tr("Diffusivity"),
                 Text::tr("The molecular one. Turbulence adds its eddy viscosity over 0.7."))
                 .of(Quantity::Diffusivity)
                 .within(notNegative)
                 .byDefault(0),
             Row("source", Type::Number, Text::tr("Source"), Text::tr("The concentration that is added per second."))
                 .varying(),
             Row("decay", Type::Number, Text::tr("Decay rate"),
                 Text::tr("The share that vanishes per second: 0.693 over the half-life."))
                 .of(Quantity::Rate)
                 .within(notNegative),
             Row("expansion", Type::Number, Text::tr("Expansion"),
                 Text::tr("The share by which a unit of concentration lowers the density, for buoyancy. It is "
                          "negative for salt or a heavy gas."))
                 .needs(Needs::Flow),
             Row("initial", Type::Number, Text::tr("Initial value"), Text::tr("The concentration at the start."))
                 .varying(Variation::Space)
                 .byDefault(0)}};
}

Section sourceSection() {
    return {"source",
            Section::Kind::Named,
            Text::tr("Sources"),
            Text::tr("A release of heat or species at a point, or evenly over a region. In plane 2D it is per metre "
                     "of depth."),
            {position("at", Text::tr("Point"), Text::tr("Where it is released.")),
             Row("region", Type::Name, Text::tr("Region"), Text::tr("The name of the shape that releases it.")),
             thermal("heat", Quantity::Power, Text::tr("Power"), Text::tr("The heat that is released in all."))
                 .varying(Variation::Time),
             Row("species", Type::Amounts, Text::tr("Species"),
                 Text::tr("The amounts that are released per second: kg/s gives concentrations in kg/m³."))
                 .varying(Variation::Time)},
            {{{"at", "region"}, true}}};
}

Section withThermalProperties(Section fluidOrSolid) {
    std::vector<Setting>& rows = fluidOrSolid.settings;
    rows.push_back(thermal("conductivity", Quantity::Conductivity, Text::tr("Conductivity"),
                           Text::tr("The heat flux for each unit of temperature gradient."))
                       .within(notNegative)
                       .varying(Variation::Temperature)
                       .required(without("material")));
    rows.push_back(thermal("specific_heat", Quantity::SpecificHeat, Text::tr("Specific heat"),
                           Text::tr("The heat that warms a kilogram by one kelvin."))
                       .within(positive)
                       .varying(Variation::Temperature));
    if (fluidOrSolid.key == "fluid")
        rows.push_back(thermal("expansion", Quantity::Expansion, Text::tr("Thermal expansion"),
                               Text::tr("The share by which a kelvin lowers the density. With gravity it gives "
                                        "natural convection."))
                           .varying(Variation::Temperature));
    else
        rows.push_back(thermal("heat_source", Quantity::PowerDensity, Text::tr("Heat source"),
                               Text::tr("The power per volume that is given to this solid."))
                           .varying());
    return fluidOrSolid;
}

Section withThermalConditions(Section boundary) {
    const Condition convection = with("convection");
    for (Row row :
         {temperature("temperature", Text::tr("Temperature"),
                      Text::tr("Of these faces, or of the fluid that enters by them.")),
          thermal("heat_flux", Quantity::HeatFlux, Text::tr("Heat flux"),
                  Text::tr("Into the domain. It adds to convection and radiation; without any the face is insulated.")),
          thermal("convection.coefficient", Quantity::HeatTransfer, Text::tr("Convection coefficient"),
                  Text::tr("The heat flux to the outside for each kelvin of difference."))
              .within(notNegative)
              .required(convection),
          temperature("convection.temperature", Text::tr("Convection temperature"),
                      Text::tr("Of the fluid outside, which is not modelled."))
              .required(convection),
          thermal("emissivity", Quantity::None, Text::tr("Emissivity"),
                  Text::tr("From 0 for a perfect reflector to 1 for a black face. Between walls it is 1 unless given."))
              .within({0, 1}),
          temperature("ambient", Text::tr("Ambient temperature"),
                      Text::tr("Of the surroundings to which these faces radiate."))})
        boundary.settings.push_back(
            row.varying(Setting(row).key == "emissivity" ? Variation::Space : Variation::SpaceAndTime)
                .needs(Needs::Temperature)
                .when(ofType({"wall", "inlet", "outlet", "traction", "slip", "far_field"})));
    return boundary;
}

} // namespace zonda::rows
