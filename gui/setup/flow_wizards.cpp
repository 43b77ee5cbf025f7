#include "gui/document/strings.h"
#include "gui/setup/flow_recipes.h"
#include "gui/setup/flow_wizard.h"
#include "gui/setup/unit_question.h"

#include <QComboBox>
#include <QLineEdit>

namespace zonda::gui {
namespace {

class ExternalWizard : public FlowWizard {
    Q_DECLARE_TR_FUNCTIONS(ExternalWizard)

public:
    ExternalWizard(const QString& file, QWidget* parent)
        : FlowWizard(tr("External Flow"),
                     tr("The solids in this file are the body. A tunnel will be built round them."), file, parent),
          _tunnelPage(
              addPage(tr("Tunnel"), tr("The tunnel leaves room for the wake, and the fluid slips along its sides."))),
          _direction(
              addChoice("direction", tr("Which way does the fluid move?"), {"+x", "+y", "+z", "−x", "−y", "−z"})),
          _ground(addChoice("ground", tr("Is there a ground?"),
                            {tr("No"), tr("Yes, the body stands on it"), tr("Yes, the body travels over it")})),
          _up(addChoice("up", tr("Which way is up?"), {"+x", "+y", "+z"})),
          _gap(addField("gap", tr("Gap under the body [m]"), tr("such as 0.01 or 10 mm"))),
          _mirror(addChoice("mirror", tr("Solve only half, with a symmetry plane?"),
                            {tr("No"), tr("Yes, across x"), tr("Yes, across y"), tr("Yes, across z")})) {
        _up->setCurrentIndex(1); // as the view shows it
        addFlowPage(tr("How fast? [m/s]"), tr("such as 0.1 or 5 km/h"));
    }

private:
    QString objection(FileKind kind) const override {
        return kind != FileKind::Mesh ? QString()
                                      : tr("This file is a ready mesh, which holds its own tunnel. Import it from the "
                                           "File menu, or use the wizard for internal flow.");
    }

    TunnelAnswers tunnelAnswers() const {
        TunnelAnswers tunnel{_direction->currentIndex() % 3, _direction->currentIndex() >= 3,
                             static_cast<TunnelAnswers::Ground>(_ground->currentIndex()), _up->currentIndex(),
                             typedIn(*_gap)};
        if (_mirror->currentIndex() > 0)
            tunnel.mirrorAxis = _mirror->currentIndex() - 1;
        return tunnel;
    }

    Draft draft(const Part& part, const GeometryPreview& body, Fineness fineness) override {
        const TunnelAnswers tunnel = tunnelAnswers();
        const bool grounded = tunnel.ground != TunnelAnswers::Ground::None;
        offer(*_gap, tunnel.ground == TunnelAnswers::Ground::Passing);
        const auto refuse = [](const QString& why) { throw Error(Failure::BadInput, {}, why.toStdString(), ""); };
        if (grounded && tunnel.upAxis == tunnel.axis)
            refuse(tr("The fluid must move along the ground. Choose another way up."));
        if (tunnel.mirrorAxis == tunnel.axis || (grounded && tunnel.mirrorAxis == tunnel.upAxis))
            refuse(tr("A symmetry plane must lie along the stream, and stand upright on the ground. Choose another."));
        if (tunnel.ground == TunnelAnswers::Ground::Passing && tunnel.gap.empty())
            refuse(tr("Give the gap under the body."));
        return externalFlow(part, body, tunnel, flowAnswers(), fineness);
    }

    void comment(const Draft& draft, const GeometryPreview& body) override {
        const TunnelAnswers tunnel = tunnelAnswers();
        if (!isOn(_tunnelPage)) {
            const bool slender = draft.area >= 4 * draft.length * draft.length; // sheds as a cylinder, not a sphere
            commentOnFlow(draft,
                          tr("It is based on the body's least width across the stream, %1.").arg(measure(draft.length)),
                          slender ? 47 : 270, 1e4);
            if (!draft.fault && draft.reynolds < 5)
                note(Tone::Warning,
                     tr("So slow a flow feels the tunnel's sides, which raise the drag. Widen the tunnel "
                        "afterwards to see by how much."));
            return;
        }
        note(Tone::Neutral, tr("Frontal area: %1").arg(measure(draft.area, 2)) + '\n' +
                                tr("The drag coefficient will be %1.").arg("drag.cd"));
        if (tunnel.mirrorAxis && isLopsided(body, *tunnel.mirrorAxis))
            note(Tone::Warning,
                 tr("The body is not symmetric about this plane, so half of it does not stand for the whole."));
        else if (tunnel.mirrorAxis)
            note(Tone::Neutral, tr("Forces will be those on the half; the drag coefficient holds for the whole."));
    }

    QWidget* _tunnelPage;
    QComboBox *_direction, *_ground, *_up;
    QLineEdit* _gap;
    QComboBox* _mirror;
};

class InternalWizard : public FlowWizard {
    Q_DECLARE_TR_FUNCTIONS(InternalWizard)

public:
    InternalWizard(const QString& file, QWidget* parent)
        : FlowWizard(tr("Internal Flow"),
                     tr("The file may hold the volume that the fluid fills, or the pipe, valve or manifold round it."),
                     file, parent),
          _solid(addChoice("solid", tr("What does it hold?"),
                           {tr("The fluid's volume"), tr("The part: find the passage inside")})),
          _inletPage(addPage(
              tr("Inlets"),
              tr("Click each face where the fluid enters; click it again to drop it. Drag to turn the model."))),
          _outletPage(
              addPage(tr("Outlets"), tr("Click each face where the fluid leaves. All other faces are walls."))) {
        offer(*_solid, probeGeometry(file).value_or(FileProbe()).kind != FileKind::Mesh);
        connect(_solid, &QComboBox::activated, this, [this] { _solidChosen = true; });
        addFlowPage(tr("Mean speed at the inlets [m/s], or total flow rate"), tr("such as 0.1 or 2 L/min"));
    }

private:
    void interpret(Part& part) const override { part.passage = _solid->currentIndex() == 1; }

    bool partLoaded(const GeometryPreview& geometry) override {
        _openings = evidentOpenings(geometry);
        if (_solidChosen || _solid->currentIndex() == 1 || geometry.openings < 2)
            return false;
        _solid->setCurrentIndex(1);
        return true;
    }

    void facePicked(int face) override {
        if (!isOn(_inletPage) && !isOn(_outletPage))
            return;
        _openings.toggle(face, isOn(_inletPage));
        redraft();
    }

    Draft draft(const Part& part, const GeometryPreview& volume, Fineness fineness) override {
        return internalFlow(part, volume, _openings, flowAnswers(), fineness);
    }

    void comment(const Draft& draft, const GeometryPreview& volume) override {
        if (_openings.inlets.empty())
            bar(isOn(_inletPage) ? tr("Pick at least one inlet.") : tr("No inlet is left. Go back and pick one."));
        else if (isOn(_inletPage))
            note(Tone::Neutral, (volume.dimension == 2 ? tr("Edges picked: %1\nTheir length: %2")
                                                       : tr("Faces picked: %1\nTheir area: %2"))
                                    .arg(_openings.inlets.size())
                                    .arg(measure(draft.area, volume.dimension - 1)));
        else if (_openings.outlets.empty())
            bar(tr("Pick at least one outlet."));
        else if (isOn(_outletPage))
            note(Tone::Neutral,
                 tr("Faces picked: %1\nAll outlets are at a pressure of 0.").arg(_openings.outlets.size()));
        else
            commentOnFlow(draft,
                          tr("It is based on the inlets' hydraulic diameter, %1, and mean speed, %2 m/s.")
                              .arg(measure(draft.length))
                              .arg(draft.speed, 0, 'g', 3),
                          800, 4000);
    }

    QComboBox* _solid;
    bool _solidChosen = false;
    QWidget *_inletPage, *_outletPage;
    Openings _openings;
};

template <class Kind>
Wizard* create(const QString& file, QWidget* parent) {
    return new Kind(file, parent);
}

} // namespace

std::vector<WizardKind> wizardKinds() {
    return {{"external", Wizard::tr("External Flow…"), Wizard::tr("Drag and wake of a body, from its CAD file"),
             create<ExternalWizard>},
            {"internal", Wizard::tr("Internal Flow…"), Wizard::tr("Pressure loss in a pipe, valve or manifold"),
             create<InternalWizard>},
            {"gas", Wizard::tr("High-Speed Flow…"), Wizard::tr("Shocks and nozzles: a gas above Mach 0.3"),
             createGasWizard},
            {"water", Wizard::tr("Tank or Channel…"),
             Wizard::tr("Sloshing, surges and spillways: where the water goes"), createWaterWizard},
            {"fsi", Wizard::tr("Fluid-Structure Interaction…"), Wizard::tr("A part that bends or swings in a stream"),
             createFsiWizard},
            {"heat", Wizard::tr("Heat Transfer…"), Wizard::tr("A hot part, cooled by a stream or by still air"),
             createHeatWizard},
            {"dispersion", Wizard::tr("Dispersion…"), Wizard::tr("Where the wind takes a pollutant"),
             createDispersionWizard}};
}

} // namespace zonda::gui
