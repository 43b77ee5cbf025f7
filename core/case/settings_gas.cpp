#include "core/case/gas_setup.h"
#include "core/case/settings_rows.h"

namespace zonda::rows {

Section withGasProperties(Section fluid) {
    for (Row row : {Row("gas_constant", Type::Number, Text::tr("Gas constant"),
                        Text::tr("R in p = ρ R T: 8314.46 over the molar mass in g/mol."))
                        .of(Quantity::SpecificHeat)
                        .within(positive)
                        .required(without("material")),
                    Row("gamma", Type::Number, Text::tr("Ratio of specific heats"),
                        Text::tr("1.4 for air, 1.67 for helium, about 1.2 for the exhaust of a rocket."))
                        .within({1, 3, true})
                        .byDefault(IdealGas().gamma),
                    Row("prandtl", Type::Number, Text::tr("Prandtl number"),
                        Text::tr("It gives the conductivity from the viscosity."))
                        .within(positive)
                        .byDefault(IdealGas().prandtl),
                    Row("sutherland.viscosity", Type::Number, Text::tr("Viscosity at 0 °C"),
                        Text::tr("For Sutherland's law; that of air unless given."))
                        .of(Quantity::Viscosity)
                        .within(positive),
                    Row("sutherland.temperature", Type::Number, Text::tr("Sutherland's temperature"),
                        Text::tr("For Sutherland's law; that of air unless given."))
                        .of(Quantity::Temperature)
                        .within(notNegative)})
        fluid.settings.push_back(row.needs(Needs::Gas));
    return fluid;
}

} // namespace zonda::rows
