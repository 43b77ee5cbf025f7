#include "gui/setup/flow_wizard.h"

#include "core/case/materials.h"
#include "gui/document/strings.h"

#include <QComboBox>
#include <QLineEdit>

namespace zonda::gui {
namespace {

QString roundText(double number, int digits = 2) {
    return QString::number(QString::number(number, 'g', digits).toDouble(), 'g', 9);
}

} // namespace

std::string FlowWizard::typedIn(const QLineEdit& field) {
    return field.text().trimmed().toStdString();
}

void FlowWizard::addFlowPage(const QString& speedLabel, const QString& example, const QString& title) {
    addPage(title, tr("The fluids of the list are at 20 °C and one atmosphere."));
    QStringList fluids;
    for (const FluidMaterial& material : fluidMaterials())
        fluids << qt(material.label);
    _fluid = addChoice("fluid", tr("Which fluid?"), fluids << tr("Another fluid"));
    _density = addField("density", tr("Density [kg/m³]"), {});
    _viscosity = addField("viscosity", tr("Dynamic viscosity [Pa s]"), {});
    _speed = addField("speed", speedLabel, example);
}

FlowAnswers FlowWizard::flowAnswers() {
    const auto chosen = static_cast<std::size_t>(_fluid->currentIndex());
    const bool listed = chosen < fluidMaterials().size();
    offer(*_density, !listed);
    offer(*_viscosity, !listed);
    return {listed ? fluidMaterials()[chosen].name : "", typedIn(*_density), typedIn(*_viscosity), typedIn(*_speed)};
}

void FlowWizard::offerSpeed(bool offered) {
    offer(*_speed, offered);
}

void FlowWizard::chooseFluid(const char* material) {
    const auto listed = std::ranges::find(fluidMaterials(), material, &FluidMaterial::name);
    _fluid->setCurrentIndex(static_cast<int>(listed - fluidMaterials().begin()));
}

void FlowWizard::commentOnFlow(const Draft& draft, const QString& basis, double unsteady, double transitional) {
    if (draft.fault)
        return bar(explain(*draft.fault), _speed->text().isEmpty() ? Tone::Neutral : Tone::Bad);
    note(Tone::Neutral, tr("Reynolds number: %1").arg(roundText(draft.reynolds, 3)) + '\n' + basis);
    warnOfCompressibility(draft);
    if (draft.turbulence.model != Turbulence::Laminar)
        explainTurbulence(draft, transitional);
    else if (draft.reynolds > unsteady)
        note(Tone::Warning, tr("Above about %1 the flow may be unsteady. If the run does not converge, give it an "
                               "end time, and use a finer mesh.")
                                .arg(unsteady));
    else
        note(Tone::Good, tr("A steady laminar flow is to be expected, so no turbulence model is used."));
}

void FlowWizard::warnOfCompressibility(const Draft& draft) {
    const FlowAnswers flow = flowAnswers();
    const std::optional<double> listed = materialProperty("fluid", flow.material, "density");
    if (const auto mach =
            machBeyondIncompressible(listed ? *listed : positive(flow.density, Quantity::Density), draft.speed))
        note(Tone::Warning,
             tr("In air that is Mach %1, at which the density varies. Use the wizard for high-speed flow.")
                 .arg(roundText(*mach)));
}

void FlowWizard::explainTurbulence(const Draft& draft, double transitional) {
    const TurbulenceChoice& choice = draft.turbulence;
    note(Tone::Good, choice.model == Turbulence::KOmegaSst
                         ? tr("The flow is turbulent. Model: k-ω SST, which copes with flow that separates.")
                         : tr("The flow is turbulent. Model: Spalart-Allmaras, which suits so streamlined a body."));
    note(Tone::Neutral,
         !choice.wallLaw ? tr("Walls: resolved, since the boundary layer is only %1 wall units thick.")
                               .arg(roundText(choice.thickness))
         : choice.yPlus < 30
             ? tr("Walls: a wall law that holds at any y+, since the friction varies from place to place.")
             : tr("Walls: a wall law, since a boundary layer of %1 wall units would take too many cells to resolve.")
                   .arg(roundText(choice.thickness)));
    if (draft.source.has("mesh.layers"))
        note(Tone::Neutral, tr("Layers: %1, from y+ = %2.").arg(choice.layers).arg(roundText(choice.yPlus)));
    if (draft.reynolds < transitional)
        note(Tone::Warning,
             tr("Below about %1 it may be laminar in part, which the model does not know. Take the answer as rough.")
                 .arg(transitional));
}

} // namespace zonda::gui
