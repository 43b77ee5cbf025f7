#include "core/case/materials.h"
#include "gui/document/strings.h"
#include "gui/setup/flow_recipes.h"
#include "gui/setup/flow_wizard.h"
#include "gui/setup/fsi_recipes.h"

#include <QComboBox>
#include <QLineEdit>

namespace zonda::gui {
namespace {

class FsiWizard : public FlowWizard {
    Q_DECLARE_TR_FUNCTIONS(FsiWizard)

public:
    FsiWizard(const QString& file, QWidget* parent)
        : FlowWizard(tr("Fluid-Structure Interaction"),
                     tr("The solids in this file are the part that moves. A tunnel will be built round them."), file,
                     parent),
          _holdPage(addPage(tr("What holds it"),
                            tr("An elastic part is clamped at faces: click each, and again to drop it."))),
          _kind(addChoice("kind", tr("How does it move?"),
                          {tr("It is elastic, and bends"), tr("It is rigid, on a spring")})),
          _up(addChoice("up", tr("Which way is up?"), {"+x", "+y", "+z"})),
          _ground(addChoice("ground", tr("Does it stand on a wall?"), {tr("No"), tr("Yes")})),
          _partPage(addPage(tr("The part"), tr("A solid is taken never to yield. Its weight is left out."))),
          _material(addChoice("material", tr("Which material?"), materialLabels())),
          _solidDensity(addField("solidDensity", tr("Density [kg/m³]"), {})),
          _young(addField("young", tr("Young's modulus [Pa]"), tr("such as 2 MPa"))),
          _poisson(addField("poisson", tr("Poisson's ratio"), tr("such as 0.3"))),
          _axis(addChoice("axis", tr("Along which axis does it move?"), {"x", "y", "z"})),
          _mass(addField("mass", tr("Mass [kg]"), {})),
          _stiffness(addField("stiffness", tr("Stiffness of the spring [N/m]"), {})),
          _streamPage(addPage(tr("Stream"), tr("A steady run finds where the part comes to rest. Flutter and vibration "
                                               "show only in time, which takes far longer."))),
          _direction(
              addChoice("direction", tr("Which way does the fluid move?"), {"+x", "+y", "+z", "−x", "−y", "−z"})),
          _time(addChoice("time", tr("What is wanted?"), {tr("The steady deflection"), tr("The motion in time")})) {
        _up->setCurrentIndex(1);
        _axis->setCurrentIndex(1);
        addFlowPage(tr("How fast? [m/s]"), tr("such as 0.1 or 5 km/h"));
    }

private:
    static QStringList materialLabels() {
        QStringList labels;
        for (const SolidMaterial& material : solidMaterials())
            labels << qt(material.label);
        return labels << tr("Another material");
    }

    bool elastic() const { return _kind->currentIndex() == 0; }
    bool standing() const { return elastic() && _ground->currentIndex() == 1; }

    QString objection(FileKind kind) const override {
        return kind != FileKind::Mesh ? QString()
                                      : tr("This file is a ready mesh. Import it from the File menu, and name its "
                                           "solid regions under Structure.");
    }

    bool partLoaded(const GeometryPreview& /*geometry*/) override {
        _picked.clear();
        return false;
    }

    void facePicked(int face) override {
        if (!isOn(_holdPage) || !elastic())
            return;
        if (_picked.erase(face) == 0)
            _picked.insert(face);
        redraft();
    }

    FaceSet held(const GeometryPreview& body) const {
        FaceSet faces = standing() ? lowestFaces(body, _up->currentIndex()) : FaceSet();
        faces.insert(_picked.begin(), _picked.end());
        return elastic() ? faces : FaceSet();
    }

    SolidAnswers solidAnswers() const {
        const auto chosen = static_cast<std::size_t>(_material->currentIndex());
        const bool listed = chosen < solidMaterials().size();
        offer(*_material, elastic());
        offer(*_ground, elastic());
        for (QWidget* answer : {_solidDensity, _young, _poisson})
            offer(*answer, elastic() && !listed);
        for (QWidget* answer : QList<QWidget*>{_axis, _mass, _stiffness})
            offer(*answer, !elastic());
        return {listed ? solidMaterials()[chosen].name : "", typedIn(*_solidDensity), typedIn(*_young),
                typedIn(*_poisson)};
    }

    Draft draft(const Part& part, const GeometryPreview& body, Fineness fineness) override {
        const SolidAnswers solid = solidAnswers();
        const TunnelAnswers tunnel{_direction->currentIndex() % 3, _direction->currentIndex() >= 3,
                                   standing() ? TunnelAnswers::Ground::Standing : TunnelAnswers::Ground::None,
                                   _up->currentIndex()};
        const bool partAlone = isOn(_holdPage) || isOn(_partPage);
        if (!partAlone && standing() && tunnel.upAxis == tunnel.axis)
            throw Error(Failure::BadInput, {}, tr("The fluid must move along the wall.").toStdString(), "");
        Draft result = partAlone ? Draft{partCase(part)} : externalFlow(part, body, tunnel, flowAnswers(), fineness);
        holdFaces(result.source, body, held(body));
        if (isOn(_holdPage))
            return result;
        // On the part's own page the answers are only tried.
        Case tried = partAlone ? externalFlow(part, body, {}, {}, fineness).source : result.source;
        try {
            if (elastic())
                makeElastic(tried, solid);
            else
                _frequency = putOnSprings(tried, {_axis->currentIndex(), typedIn(*_mass), typedIn(*_stiffness)});
        } catch (const Error& error) {
            result.fault = error.problems().front();
        }
        if (!partAlone)
            result.source = tried;
        if (!partAlone && _time->currentIndex() == 1)
            followInTime(result);
        return result;
    }

    void comment(const Draft& draft, const GeometryPreview& body) override {
        if (isOn(_holdPage) && elastic()) {
            if (held(body).empty())
                bar(tr("Pick at least one face that is held."));
            else
                note(Tone::Neutral, tr("Faces held: %1").arg(held(body).size()));
        } else if (isOn(_partPage)) {
            if (draft.fault)
                bar(explain(*draft.fault));
            else if (!elastic())
                note(Tone::Neutral, tr("Natural frequency without the fluid: %1 Hz").arg(_frequency, 0, 'g', 3));
        } else if (!isOn(_holdPage) && !isOn(_streamPage)) {
            commentOnFlow(draft,
                          tr("It is based on the part's least width across the stream, %1.").arg(measure(draft.length)),
                          _time->currentIndex() == 1 ? HUGE_VAL : 270, 1e4);
            if (const Value* end = draft.source.get("time.end"))
                note(Tone::Warning,
                     tr("The run follows %1 s in some 600 steps, so it takes far longer than a steady one.")
                         .arg(qt(end->display())));
        }
    }

    QWidget* _holdPage;
    QComboBox *_kind, *_up, *_ground;
    QWidget* _partPage;
    QComboBox* _material;
    QLineEdit *_solidDensity, *_young, *_poisson;
    QComboBox* _axis;
    QLineEdit *_mass, *_stiffness;
    QWidget* _streamPage;
    QComboBox *_direction, *_time;
    FaceSet _picked;
    double _frequency = 0;
};

} // namespace

Wizard* createFsiWizard(const QString& file, QWidget* parent) {
    return new FsiWizard(file, parent);
}

} // namespace zonda::gui
