#include "gui/document/strings.h"
#include "gui/setup/flow_recipes.h"
#include "gui/setup/flow_wizard.h"
#include "gui/setup/gas_recipes.h"

#include <QComboBox>
#include <QLineEdit>

namespace zonda::gui {
namespace {

class GasWizard : public FlowWizard {
    Q_DECLARE_TR_FUNCTIONS(GasWizard)

public:
    GasWizard(const QString& file, QWidget* parent)
        : FlowWizard(tr("High-Speed Flow"),
                     tr("For a gas above Mach 0.3: a body in flight, or a nozzle, valve or duct."), file, parent),
          _kind(addChoice(
              "kind", tr("What does the file hold?"),
              {tr("A body in flight"), tr("The volume that the gas fills"), tr("A part: find the passage inside")})),
          _layoutPage(addPage(tr("Way of the gas"), tr("Drag to turn the model."))),
          _direction(addChoice("direction", tr("Which way does the gas move?"), {"+x", "+y", "+z", "−x", "−y", "−z"})),
          _up(addChoice("up", tr("Which way is up?"), {"+x", "+y", "+z"})),
          _mirror(addChoice("mirror", tr("Solve only half, with a symmetry plane?"), {tr("No"), tr("Yes")})),
          _picking(addChoice("picking", tr("A click on a face makes it"), {tr("an inlet"), tr("an outlet")})),
          _gasPage(addPage(tr("The gas"), tr("It is taken as ideal, with constant specific heats."))),
          _gas(addChoice("gas", tr("Which gas?"), {tr("Air"), tr("Another gas")})),
          _gasConstant(addField("gasConstant", tr("Gas constant [J/kg K]"), tr("2077 for helium"))),
          _gamma(addField("gamma", tr("Ratio of specific heats"), tr("1.67 for helium"))),
          _friction(addChoice("friction", tr("Friction on the walls?"),
                              {tr("No: pressure and shocks only"), tr("Yes: resolve the boundary layers")})),
          _viscosity(addField("viscosity", tr("Dynamic viscosity [Pa s]"), {})),
          _statePage(addPage(tr("Conditions"), tr("Pressures are absolute."))),
          _pressure(addField("pressure", tr("Pressure of the stream [Pa]"), tr("such as 1 atm or 26.5 kPa"))),
          _temperature(addField("temperature", tr("Temperature of the stream [K]"), tr("such as 15 degC"))),
          _chamberPressure(addField("chamberPressure", tr("Pressure in the chamber [Pa]"), tr("such as 20 bar"))),
          _chamberTemperature(
              addField("chamberTemperature", tr("Temperature in the chamber [K]"), tr("such as 15 degC"))),
          _outside(addField("outside", tr("Pressure outside [Pa]"), tr("such as 1 atm or 26.5 kPa"))),
          _mach(addField("mach", tr("Mach number"), tr("such as 0.8 or 2"))),
          _angle(addField("angle", tr("Angle of attack [°]"), "0")) {
        _up->setCurrentIndex(1);
        for (QLineEdit* field : {_pressure, _outside})
            field->setText("1 atm");
        for (QLineEdit* field : {_temperature, _chamberTemperature})
            field->setText("15 degC");
    }

private:
    bool inFlight() const { return _kind->currentIndex() == 0; }

    void interpret(Part& part) const override { part.passage = _kind->currentIndex() == 2; }

    QString objection(FileKind kind) const override {
        return kind == FileKind::Mesh && _kind->currentIndex() != 1
                   ? tr("This file is a ready mesh, which is the volume that the gas fills.")
                   : QString();
    }

    bool partLoaded(const GeometryPreview& geometry) override {
        _openings = evidentOpenings(geometry);
        return false;
    }

    void facePicked(int face) override {
        if (inFlight() || !isOn(_layoutPage))
            return;
        _openings.toggle(face, _picking->currentIndex() == 0);
        redraft();
    }

    Draft draft(const Part& part, const GeometryPreview& geometry, Fineness fineness) override {
        const bool air = _gas->currentIndex() == 0, friction = _friction->currentIndex() == 1;
        for (QWidget* answer : QList<QWidget*>{_direction, _up, _mirror, _pressure, _temperature, _angle, _mach})
            offer(*answer, inFlight());
        for (QWidget* answer : QList<QWidget*>{_picking, _chamberPressure, _chamberTemperature, _outside})
            offer(*answer, !inFlight());
        offer(*_gasConstant, !air);
        offer(*_gamma, !air);
        offer(*_viscosity, !air && friction);
        GasAnswers gas{air,
                       typedIn(*_gasConstant),
                       typedIn(*_gamma),
                       typedIn(*_viscosity),
                       friction,
                       typedIn(inFlight() ? *_pressure : *_chamberPressure),
                       typedIn(inFlight() ? *_temperature : *_chamberTemperature)};
        // The conditions come later, and must not bar the way to them.
        const bool early = isOn(_layoutPage) || isOn(_gasPage);
        if (early)
            std::tie(gas.pressure, gas.temperature) = std::pair("2", "300");
        _last = inFlight() ? bodyInFlight(part, geometry, tunnel(), gas,
                                          early ? StreamAnswers{"1"} : StreamAnswers{typedIn(*_mach), typedIn(*_angle)},
                                          fineness)
                           : nozzleFlow(part, geometry, _openings, gas, early ? "1" : typedIn(*_outside), fineness);
        return static_cast<const Draft&>(_last);
    }

    TunnelAnswers tunnel() const {
        TunnelAnswers answers{.axis = _direction->currentIndex() % 3,
                              .backwards = _direction->currentIndex() >= 3,
                              .upAxis = _up->currentIndex()};
        if (answers.upAxis == answers.axis)
            throw Error(Failure::BadInput, {}, tr("Up must lie across the stream. Choose another way.").toStdString(),
                        "");
        if (_mirror->currentIndex() == 1)
            answers.mirrorAxis = 3 - answers.axis - answers.upAxis;
        return answers;
    }

    void comment(const Draft& draft, const GeometryPreview& geometry) override {
        if (isOn(_layoutPage))
            return commentOnLayout(draft, geometry);
        if (draft.fault)
            return bar(explain(*draft.fault));
        if (isOn(_gasPage))
            return note(
                Tone::Neutral,
                _friction->currentIndex() == 1
                    ? tr("This gives skin friction, heating and separation, and takes ten times as long or more.")
                    : tr("The gas then slips along the walls. That suits wave drag, lift and thrust."));
        if (!isOn(_statePage))
            return;
        if (inFlight())
            note(Tone::Neutral, tr("Speed: %1 m/s\nStagnation temperature: %2 K")
                                    .arg(draft.speed, 0, 'f', 0)
                                    .arg(_last.totalTemperature, 0, 'f', 0));
        else
            note(Tone::Neutral,
                 (_last.choked ? tr("The flow chokes. These pressures can give Mach %1 at the outlets.")
                               : tr("These pressures give Mach %1 at the outlets. A throat may be faster."))
                     .arg(_last.mach, 0, 'g', 3));
        if (draft.reynolds > 0)
            note(Tone::Neutral, (draft.turbulence.model == Turbulence::Laminar
                                     ? tr("Reynolds number: %1. The flow is taken as laminar.")
                                     : tr("Reynolds number: %1. Model: Spalart-Allmaras."))
                                    .arg(draft.reynolds, 0, 'g', 3));
        if (_last.mach < 0.3)
            note(Tone::Warning,
                 tr("Under Mach 0.3 the wizards for external and internal flow are quicker and more accurate."));
        if (_last.totalTemperature > 2000)
            note(Tone::Warning, tr("Above about 2000 K real gases dissociate, which an ideal gas leaves out."));
        if (_last.totalTemperature < 100)
            note(Tone::Warning,
                 tr("That is very cold. A bare number is in kelvin: for Celsius write it as in 20 degC."));
    }

    void commentOnLayout(const Draft& draft, const GeometryPreview& geometry) {
        if (inFlight()) {
            note(Tone::Neutral, tr("Frontal area: %1").arg(measure(draft.area, 2)) + '\n' +
                                    tr("The drag coefficient will be %1.").arg("drag.cd"));
            if (const std::optional<int> axis = tunnel().mirrorAxis; axis && isLopsided(geometry, *axis))
                note(Tone::Warning,
                     tr("The body is not symmetric about this plane, so half of it does not stand for the whole."));
            return;
        }
        note(
            Tone::Neutral,
            tr("Faces of inlets: %1\nFaces of outlets: %2").arg(_openings.inlets.size()).arg(_openings.outlets.size()));
        if (_openings.inlets.empty() || _openings.outlets.empty())
            bar(_openings.inlets.empty() ? tr("Pick at least one inlet.") : tr("Pick at least one outlet."));
    }

    QComboBox* _kind;
    QWidget* _layoutPage;
    QComboBox *_direction, *_up, *_mirror, *_picking;
    QWidget* _gasPage;
    QComboBox* _gas;
    QLineEdit *_gasConstant, *_gamma;
    QComboBox* _friction;
    QLineEdit* _viscosity;
    QWidget* _statePage;
    QLineEdit *_pressure, *_temperature, *_chamberPressure, *_chamberTemperature, *_outside, *_mach, *_angle;
    Openings _openings;
    GasDraft _last;
};

} // namespace

Wizard* createGasWizard(const QString& file, QWidget* parent) {
    return new GasWizard(file, parent);
}

} // namespace zonda::gui
