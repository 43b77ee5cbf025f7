#include "gui/document/strings.h"
#include "gui/setup/flow_recipes.h"
#include "gui/setup/flow_wizard.h"
#include "gui/setup/water_recipes.h"

#include <QComboBox>
#include <QLineEdit>

namespace zonda::gui {
namespace {

using Kind = WaterAnswers::Kind;

class WaterWizard : public FlowWizard {
    Q_DECLARE_TR_FUNCTIONS(WaterWizard)

public:
    WaterWizard(const QString& file, QWidget* parent)
        : FlowWizard(tr("Tank or Channel"), tr("The file holds the space that the water and the air above it fill."),
                     file, parent),
          _waterPage(addPage(tr("The water"), tr("Depths are measured from the lowest point."))),
          _kind(addChoice(
              "kind", tr("What happens?"),
              {tr("A tank is shaken"), tr("A column of water is let go"), tr("Water runs through a channel")})),
          _up(addChoice("up", tr("Which way is up?"), {"+x", "+y", "+z"})),
          _along(addChoice("along", tr("Along which axis does the water move?"), {"x", "y", "z"})),
          _depth(addField("depth", tr("Depth of the water [m]"), tr("such as 0.4 or 400 mm"))),
          _column(addField("column", tr("Length of the column, from the low end of that axis [m]"), {})),
          _stroke(addField("stroke", tr("Amplitude of the shaking [m]"), tr("such as 0.01 or 10 mm"))),
          _frequency(addField("frequency", tr("Its frequency [Hz]"), tr("the tank's own, unless given"))),
          _openingPage(addPage(tr("Openings"), tr("Click a face to open it, and again to make it a wall. Drag to turn "
                                                  "the model."))),
          _role(addChoice("role", tr("What does a click make?"),
                          {tr("A face open to the air"), tr("An inlet"), tr("An outlet")})) {
        _up->setCurrentIndex(1);
        addFlowPage(tr("Flow rate [m³/s]"), tr("such as 0.5 or 20 L/s"), tr("Liquid and time"));
        chooseFluid("water");
        _air = addChoice("air", tr("Does the water take in air?"), {tr("No"), tr("Yes: find the dissolved gas")});
        _duration = addField("duration", tr("Time to simulate [s]"), {});
    }

private:
    Kind kind() const { return static_cast<Kind>(_kind->currentIndex()); }

    bool partLoaded(const GeometryPreview& /*geometry*/) override {
        _guessedFor.reset();
        return false;
    }

    /// A shaken tank is closed. The others have an open top, and a channel runs from end to end.
    void guessOpenings(const GeometryPreview& volume) {
        const std::array answers{_kind->currentIndex(), _up->currentIndex(), _along->currentIndex()};
        if (std::exchange(_guessedFor, answers) == answers)
            return;
        _airFaces = kind() == Kind::Shaken ? FaceSet() : facesAtEnd(volume, answers[1], true);
        _openings = kind() == Kind::Channel ? evidentOpenings(volume) : Openings();
        if (kind() == Kind::Channel && _openings.inlets.empty() && _openings.outlets.empty())
            _openings = {facesAtEnd(volume, answers[2], false), facesAtEnd(volume, answers[2], true)};
        std::erase_if(_airFaces,
                      [&](int face) { return _openings.inlets.contains(face) || _openings.outlets.contains(face); });
    }

    void facePicked(int face) override {
        if (!isOn(_openingPage))
            return;
        const std::array roles{&_airFaces, &_openings.inlets, &_openings.outlets};
        FaceSet& chosen = *roles.at(kind() == Kind::Channel ? _role->currentIndex() : 0);
        const bool had = chosen.contains(face);
        for (FaceSet* faces : roles)
            faces->erase(face);
        if (!had)
            chosen.insert(face);
        redraft();
    }

    Draft draft(const Part& part, const GeometryPreview& volume, Fineness fineness) override {
        const bool channel = kind() == Kind::Channel;
        offer(*_column, kind() == Kind::Released);
        offer(*_stroke, kind() == Kind::Shaken);
        offer(*_frequency, kind() == Kind::Shaken);
        offer(*_role, channel);
        offer(*_air, channel);
        offerSpeed(channel);
        guessOpenings(volume);
        _unanswered.reset();
        try {
            _water = tankOrChannel(part, volume,
                                   {kind(), _up->currentIndex(), _along->currentIndex(), typedIn(*_depth),
                                    typedIn(*_stroke), typedIn(*_frequency), typedIn(*_column),
                                    channel && _air->currentIndex() == 1, typedIn(*_duration), _openings, _airFaces},
                                   flowAnswers(), fineness);
        } catch (const Error& error) {
            _unanswered = error.problems().front();
            return {partCase(part)};
        }
        _duration->setPlaceholderText(_water.duration > 0 ? qt(numberText(_water.duration, 2)) : QString());
        return static_cast<const Draft&>(_water);
    }

    void commentOnWater() {
        if (kind() == Kind::Channel)
            note(Tone::Neutral, tr("The depth is that at the outlets, and the one from which the run starts."));
        else if (kind() == Kind::Shaken)
            note(Tone::Neutral,
                 tr("A box of this length and depth sloshes at %1 Hz.").arg(_water.naturalFrequency, 0, 'g', 3));
    }

    void commentOnOpenings() {
        if (kind() != Kind::Channel)
            note(Tone::Neutral,
                 _airFaces.empty() ? tr("The tank is closed.") : tr("Faces open to the air: %1").arg(_airFaces.size()));
        else if (_openings.inlets.empty())
            bar(tr("Pick at least one inlet."));
        else if (_openings.outlets.empty())
            bar(tr("Pick at least one outlet."));
        else
            note(Tone::Neutral, tr("Inlets: %1\nOutlets: %2\nFaces open to the air: %3")
                                    .arg(_openings.inlets.size())
                                    .arg(_openings.outlets.size())
                                    .arg(_airFaces.size()));
    }

    void comment(const Draft& draft, const GeometryPreview& volume) override {
        constexpr double fewestCells = 6;
        if (_unanswered)
            return bar(explain(*_unanswered));
        if (isOn(_waterPage))
            return commentOnWater();
        if (isOn(_openingPage))
            return commentOnOpenings();
        if (draft.fault)
            return bar(explain(*draft.fault));
        if (_water.froude > 0)
            note(_water.froude < 1 ? Tone::Neutral : Tone::Warning,
                 _water.froude < 1 ? tr("Froude number at the outlets: %1").arg(_water.froude, 0, 'g', 2)
                                   : tr("At that depth the outlets have a Froude number of %1, so the water will leave "
                                        "at a level of its own.")
                                         .arg(_water.froude, 0, 'g', 2));
        if (draft.turbulence.model != Turbulence::Laminar)
            note(Tone::Good, tr("The flow is turbulent. Model: k-ω SST, with a wall law."));
        if (const Value* walls = draft.source.get("boundary.walls.type"); walls && *walls == Value("slip"))
            note(Tone::Neutral, tr("The walls will slip, since their boundary layers are thinner than the cells."));
        note(Tone::Neutral, draft.source.has("bubbles")
                                ? tr("The dissolved gas downstream will be %1.").arg("outlet.saturation")
                                : tr("Wave gauges along the middle will give the water's level."));
        if (_water.depth < fewestCells * _water.cellSize && volume.readyCells == 0)
            note(Tone::Warning, tr("The water is only %1 cells deep, and its surface takes three. Choose a finer mesh.")
                                    .arg(_water.depth / _water.cellSize, 0, 'f', 0));
    }

    QWidget* _waterPage;
    QComboBox *_kind, *_up, *_along;
    QLineEdit *_depth, *_column, *_stroke, *_frequency;
    QWidget* _openingPage;
    QComboBox *_role, *_air = nullptr;
    QLineEdit* _duration = nullptr;
    Openings _openings;
    FaceSet _airFaces;
    std::optional<std::array<int, 3>> _guessedFor;
    WaterDraft _water;
    std::optional<Problem> _unanswered;
};

} // namespace

Wizard* createWaterWizard(const QString& file, QWidget* parent) {
    return new WaterWizard(file, parent);
}

} // namespace zonda::gui
