#include "core/case/materials.h"
#include "gui/document/strings.h"
#include "gui/setup/flow_recipes.h"
#include "gui/setup/flow_wizard.h"
#include "gui/setup/heat_recipes.h"

#include <QComboBox>
#include <QLineEdit>

namespace zonda::gui {
namespace {

class HeatWizard : public FlowWizard {
    Q_DECLARE_TR_FUNCTIONS(HeatWizard)

public:
    HeatWizard(const QString& file, QWidget* parent)
        : FlowWizard(tr("Heat Transfer"),
                     tr("The solids in this file are the part that is cooled. A tunnel will be built round them."),
                     file, parent),
          _partPage(addPage(tr("The part"), tr("A power is released evenly throughout the part."))),
          _kind(addChoice("kind", tr("What is known of it?"),
                          {tr("The power that it releases"), tr("The temperature of its surface")})),
          _material(addChoice("material", tr("Which material?"), materialLabels())),
          _power(addField("power", tr("Power [W]"), tr("such as 5 or 200 mW"))),
          _temperature(addField("temperature", tr("Temperature [K]"), tr("such as 80 degC"))),
          _ambient(addField("ambient", tr("Temperature of the fluid [K]"), tr("such as 20 degC"))),
          _emissivity(
              addField("emissivity", tr("Emissivity, if it radiates"), tr("0.9 for paint, 0.1 for bright metal"))),
          _streamPage(addPage(tr("Cooling"), tr("A stream leaves buoyancy out. In still fluid it is all that moves."))),
          _cooling(addChoice("cooling", tr("What cools it?"), {tr("A stream"), tr("Still fluid: natural convection")})),
          _direction(
              addChoice("direction", tr("Which way does the fluid move?"), {"+x", "+y", "+z", "−x", "−y", "−z"})),
          _up(addChoice("up", tr("Which way is up?"), {"+x", "+y", "+z"})) {
        _up->setCurrentIndex(1);
        _ambient->setText("20 degC");
        _material->setCurrentIndex(static_cast<int>(
            std::ranges::find(solidMaterials(), "aluminium", &SolidMaterial::name) - solidMaterials().begin()));
        addFlowPage(tr("How fast? [m/s]"), tr("such as 0.1 or 5 km/h"));
        _conductivity = addField("conductivity", tr("Conductivity [W/m K]"), {});
        _specificHeat = addField("specificHeat", tr("Specific heat [J/kg K]"), {});
        _expansion = addField("expansion", tr("Thermal expansion [1/K]"), {});
    }

private:
    static QStringList materialLabels() {
        QStringList labels;
        for (const SolidMaterial& material : solidMaterials())
            labels << qt(material.label);
        return labels;
    }

    QString objection(FileKind kind) const override {
        return kind != FileKind::Mesh
                   ? QString()
                   : tr("This file is a ready mesh. Import it from the File menu, and switch on Heat.");
    }

    HeatAnswers heatAnswers() const {
        const bool still = _cooling->currentIndex() == 1, byPower = _kind->currentIndex() == 0;
        offer(*_material, byPower);
        offer(*_power, byPower);
        offer(*_temperature, !byPower);
        offer(*_direction, !still);
        offer(*_up, still);
        return {still,
                byPower,
                typedIn(byPower ? *_power : *_temperature),
                solidMaterials()[_material->currentIndex()].name,
                typedIn(*_ambient),
                typedIn(*_emissivity)};
    }

    Draft draft(const Part& part, const GeometryPreview& body, Fineness fineness) override {
        const HeatAnswers heat = heatAnswers();
        const FlowAnswers flow = flowAnswers();
        offerSpeed(!heat.still);
        offer(*_conductivity, flow.material.empty());
        offer(*_specificHeat, flow.material.empty());
        offer(*_expansion, flow.material.empty() && heat.still);
        if (isOn(_partPage)) {
            Draft alone{partCase(part)};
            try {
                requireSound(heat);
            } catch (const Error& error) {
                alone.fault = error.problems().front();
            }
            return alone;
        }
        const TunnelAnswers tunnel{.axis = _direction->currentIndex() % 3,
                                   .backwards = _direction->currentIndex() >= 3,
                                   .upAxis = _up->currentIndex()};
        const HeatDraft result =
            cooledPart(part, body, tunnel, heat, flow,
                       {typedIn(*_conductivity), typedIn(*_specificHeat), typedIn(*_expansion)}, fineness);
        _rayleigh = result.rayleigh;
        return static_cast<const Draft&>(result);
    }

    void comment(const Draft& draft, const GeometryPreview& /*body*/) override {
        const HeatAnswers heat = heatAnswers();
        if (isOn(_streamPage))
            return note(
                Tone::Neutral,
                tr("The part's mean temperature will be %1, and its heat rate %2.").arg("part.T", "part.heat_rate"));
        if (draft.fault && (isOn(_partPage) || heat.still))
            return bar(explain(*draft.fault));
        if (isOn(_partPage)) {
            if (positive(heat.ambient, Quantity::Temperature) < 150 ||
                (!heat.byPower && positive(heat.load, Quantity::Temperature) < 150))
                note(Tone::Warning,
                     tr("That is very cold. A bare number is in kelvin: for Celsius write it as in 20 degC."));
            return;
        }
        if (!heat.still)
            return commentOnFlow(
                draft, tr("It is based on the part's least width across the stream, %1.").arg(measure(draft.length)),
                270, 1e4);
        note(Tone::Neutral, tr("Rayleigh number: about %1\nA faint draught of %2 m/s lets the plume out of the tunnel.")
                                .arg(_rayleigh, 0, 'g', 2)
                                .arg(draft.speed, 0, 'g', 2));
        if (_rayleigh > 1e7)
            note(Tone::Warning, tr("Above about %1 the flow may be unsteady. If the run does not converge, give it an "
                                   "end time, and use a finer mesh.")
                                    .arg("1e7"));
    }

    QWidget* _partPage;
    QComboBox *_kind, *_material;
    QLineEdit *_power, *_temperature, *_ambient, *_emissivity;
    QWidget* _streamPage;
    QComboBox *_cooling, *_direction, *_up;
    QLineEdit *_conductivity = nullptr, *_specificHeat = nullptr, *_expansion = nullptr;
    double _rayleigh = 0;
};

class DispersionWizard : public FlowWizard {
    Q_DECLARE_TR_FUNCTIONS(DispersionWizard)

public:
    DispersionWizard(const QString& file, QWidget* parent)
        : FlowWizard(tr("Dispersion"),
                     tr("The solids in this file are buildings on flat ground. A tunnel will be built round them."),
                     file, parent),
          _windPage(addPage(tr("Wind"), tr("It enters with one speed at all heights."))),
          _direction(
              addChoice("direction", tr("Which way does the fluid move?"), {"+x", "+y", "+z", "−x", "−y", "−z"})),
          _up(addChoice("up", tr("Which way is up?"), {"+x", "+y", "+z"})),
          _releasePage(addPage(tr("Release"), tr("The pollutant goes with the fluid, and neither rises nor settles."))),
          _rate(addField("rate", tr("Amount per second"), tr("in kg, for concentrations in kg/m³"))),
          _at{addField("x", tr("Released at x [m]"), {}), addField("y", "y [m]", {}), addField("z", "z [m]", {})},
          _halfLife(addField("halfLife", tr("Half-life [s], if it decays"), tr("such as 600 or 2 h"))) {
        _up->setCurrentIndex(1);
        addFlowPage(tr("How fast? [m/s]"), tr("such as 0.1 or 5 km/h"));
    }

private:
    QString objection(FileKind kind) const override {
        return kind != FileKind::Mesh
                   ? QString()
                   : tr("This file is a ready mesh. Import it from the File menu, and add a species and a source.");
    }

    Draft draft(const Part& part, const GeometryPreview& body, Fineness fineness) override {
        const TunnelAnswers tunnel{_direction->currentIndex() % 3, _direction->currentIndex() >= 3,
                                   TunnelAnswers::Ground::Standing, _up->currentIndex()};
        if (tunnel.upAxis == tunnel.axis)
            throw Error(Failure::BadInput, {},
                        tr("The fluid must move along the ground. Choose another way up.").toStdString(), "");
        for (int axis = 0; axis < 3; ++axis)
            _at[axis]->setPlaceholderText(QString::number(usualRelease(body, tunnel.upAxis)[axis], 'g', 4));
        Draft result = externalFlow(part, body, tunnel, flowAnswers(), fineness);
        _releaseFault.reset();
        try {
            release(result, body, tunnel,
                    {{typedIn(*_at[0]), typedIn(*_at[1]), typedIn(*_at[2])}, typedIn(*_rate), typedIn(*_halfLife)});
        } catch (const Error& error) {
            _releaseFault = error.problems().front();
        }
        return result;
    }

    void comment(const Draft& draft, const GeometryPreview& /*body*/) override {
        if (isOn(_windPage))
            note(Tone::Neutral, tr("Frontal area: %1").arg(measure(draft.area, 2)));
        else if (_releaseFault)
            bar(explain(*_releaseFault), _rate->text().isEmpty() ? Tone::Neutral : Tone::Bad);
        else if (isOn(_releasePage))
            note(Tone::Neutral,
                 tr("The highest concentration near the ground downwind will be %1.").arg("downwind.pollutant.max"));
        else
            commentOnFlow(draft,
                          tr("It is based on the body's least width across the stream, %1.").arg(measure(draft.length)),
                          270, 1e4);
    }

    QWidget* _windPage;
    QComboBox *_direction, *_up;
    QWidget* _releasePage;
    QLineEdit* _rate;
    std::array<QLineEdit*, 3> _at;
    QLineEdit* _halfLife;
    std::optional<Problem> _releaseFault;
};

} // namespace

Wizard* createHeatWizard(const QString& file, QWidget* parent) {
    return new HeatWizard(file, parent);
}

Wizard* createDispersionWizard(const QString& file, QWidget* parent) {
    return new DispersionWizard(file, parent);
}

} // namespace zonda::gui
