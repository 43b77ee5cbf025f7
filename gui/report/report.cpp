#include "gui/report/report.h"

#include "core/base/files.h"
#include "core/base/names.h"
#include "core/case/resolve_layer.h"
#include "core/case/resolve_structure.h"
#include "core/case/settings_table.h"
#include "gui/document/strings.h"
#include "gui/plots/histogram.h"
#include "gui/plots/study_views.h"
#include "gui/report/figures.h"
#include "gui/report/pages.h"
#include "gui/report/settings_list.h"
#include "gui/report/wording.h"

#include <QApplication>
#include <QDate>
#include <QFont>
#include <QPalette>

namespace zonda::gui {
namespace {

const char* styleOf(Verdict verdict) {
    constexpr std::array styles{"good", "caution", "bad"};
    return styles.at(static_cast<std::size_t>(verdict));
}

/// The report's sections, in their order.
class Report {
    Q_DECLARE_TR_FUNCTIONS(Report)

public:
    Report(const SavedRun& run, const QString& title)
        : _run(run), _case(run.source),
          _pages(title, (isStructureAlone(run.source) ? tr("Structural analysis report · %1 · Zonda %2")
                         : isAtRest(run.source)       ? tr("Heat and diffusion report · %1 · Zonda %2")
                                                      : tr("Flow simulation report · %1 · Zonda %2"))
                            .arg(QDate::currentDate().toString(Qt::ISODate), QCoreApplication::applicationVersion())),
          _figures(run, _pages), _settings(run, _pages) {
        _figures.addStudy();
        addOutcome();
        addValues();
        addChanges();
        addChecks();
        _figures.addPolar();
        _figures.addSpan();
        _figures.addSweeps();
        if (isAtRest(_case) && _case.has("species") && !isStructureAlone(_case)) {
            _pages.heading(tr("Species"));
            _figures.addSpecies();
        } else if (!isStructureAlone(_case) && !isAtRest(_case)) {
            _pages.heading(tr("The flow"));
            _figures.addFlow();
            _figures.addGas();
            _figures.addSpecies();
            _figures.addTurbulence();
            _figures.addBoundaryLayer();
        }
        _figures.addBubbles();
        _figures.addHeat();
        _figures.addSolids();
        _figures.addHistories();
        addGeometry();
        addConditions();
        if (solvedOnMesh())
            addMesh();
        addMethods();
    }

    const Pages& pages() const { return _pages; }

private:
    bool solvedOnMesh() const { return !isPanelFlow(_case) && !isLayerAlone(_case); }

    /// Null unless the run belongs to a study.
    const StudyRun* placeInStudy() const {
        if (!_run.study)
            return nullptr;
        const std::string folder = std::filesystem::weakly_canonical(_run.folder).filename();
        return &*std::ranges::find(_run.study->runs, folder, &StudyRun::folder);
    }

    bool hasErrorBars() const {
        return _run.study && _run.study->kind == StudySetup::Kind::Convergence &&
               placeInStudy() == &_run.study->runs.back();
    }

    void addOutcome() {
        if (_run.study)
            _pages.heading(qt(_run.study->describe(*placeInStudy())));
        if (!_run.summary)
            return _pages.notice("bad", tr("This run has not ended."),
                                 tr("It is still going, or was killed. Its values are not final, and are unchecked."));
        const Summary& summary = *_run.summary;
        if (summary.exitCode() != 0)
            _pages.notice("bad", qt(summary.describe()), tr("The values and pictures in this report are not final."));
        else
            _pages.notice(styleOf(summary.verdict()), qt(summary.describe()), qt(summary.describeTrust()));
    }

    /// Coefficients in the wind's axes take the place of those along x, y and z.
    bool leadsTheTable(const QString& name) const {
        const QString value = name.section('.', 1);
        if (QStringList{"cd", "cl", "coefficient", "power_coefficient", "thrust", "torque", "heat_rate", "nusselt",
                        "stanton", "level", "saturation"}
                .contains(value) ||
            (value == "mass_flow" && isGas(_case)))
            return true;
        return QStringList{"cx", "cy", "cz"}.contains(value) &&
               !_case.has("monitor." + name.section('.', 0, 0).toStdString() + ".wind");
    }

    /// The mean in time, and half of the range, over the last quarter of the run.
    std::pair<double, double> lateMeanAndSwing(std::size_t v) const {
        double sum = 0, span = 0, low = HUGE_VAL, high = -HUGE_VAL;
        for (std::size_t r = _run.rows.size() - 1; r > 0 && _run.rows[r].time > 0.75 * _run.rows.back().time; --r) {
            const Row &row = _run.rows[r], &before = _run.rows[r - 1];
            sum += (row.time - before.time) * (row.values[v] + before.values[v]) / 2;
            span += row.time - before.time;
            low = std::min({low, row.values[v], before.values[v]});
            high = std::max({high, row.values[v], before.values[v]});
        }
        return {sum / span, (high - low) / 2};
    }

    double finalValue(std::size_t v) const {
        return _run.summary && v < _run.summary->values.size() ? _run.summary->values[v].second
                                                               : _run.rows.back().values[v];
    }

    void addValues() {
        _pages.heading(tr("Results"));
        if (_run.columns.values.empty() || _run.rows.empty())
            return _pages.paragraph(tr("No monitor has measured anything in this run."));
        const bool steady = _run.columns.steady;
        Pages::Rows coefficients, rows;
        for (std::size_t v = 0; v < _run.columns.values.size(); ++v) {
            const QString name = qt(_run.columns.values[v].name), value = name.section('.', 1);
            std::vector<Markup> row{name,
                                    Wording::meaningOf(name.startsWith("support.") || name.startsWith("balance.")
                                                           ? name.section('.', -1)
                                                           : value),
                                    numeral(finalValue(v), 5)};
            if (const ErrorBar error = hasErrorBars() ? _run.study->errorBar(name.toStdString()) : ErrorBar();
                error.kind == ErrorBar::Kind::Monotone)
                row.back() = withErrorBar(_run.rows.back().values[v], error.bar);
            if (!steady) {
                const auto [mean, swing] = lateMeanAndSwing(v);
                row.insert(row.end(), {numeral(mean, 5), numeral(swing, 3)});
            }
            row.emplace_back(typeset(_run.columns.values[v].unit));
            const bool leads = leadsTheTable(name) && _run.rows.back().values[v] != 0;
            for (Markup& cell : row)
                cell = leads ? Markup::styled("strong", cell) : cell;
            (leads ? coefficients : rows).push_back(row);
        }
        rows.insert(rows.begin(), coefficients.begin(), coefficients.end());
        const int wider =
            std::ranges::any_of(_run.columns.values, [](const ValueLabel& label) { return label.name.size() > 18; })
                ? 1
                : 0;
        const int bars = hasErrorBars() ? 8 : 0;
        if (steady)
            _pages.table({{tr("Monitor"), 28 + 6 * wider - bars / 2},
                          {tr("Quantity"), 40 - 4 * wider - bars / 2},
                          {tr("Value"), 19 - 2 * wider + bars, true},
                          {tr("Unit"), 13}},
                         rows);
        else
            _pages.table({{tr("Monitor"), 20 + 7 * wider},
                          {tr("Quantity"), 27 - 6 * wider},
                          {tr("Last"), 15, true},
                          {tr("Mean"), 15, true},
                          {tr("Swing"), 13 - wider, true},
                          {tr("Unit"), 10}},
                         rows);
        QStringList notes;
        if (!steady)
            notes << tr("The mean and the swing, which is half of the range, are over the last quarter of the run.");
        if (_run.mesh->dimension == 2)
            notes << (_run.mesh->axisymmetric ? tr("Forces and flows are for the whole ring about the x axis.")
                                              : tr("Forces and flows are per metre of depth."));
        if (!_run.mesh->axisymmetric && flowFacts(_case, *_run.last).symmetry)
            notes << tr("Where a slip face is a symmetry plane, forces and flows are for the modelled side alone. "
                        "In the whole, the force across that plane cancels.");
        if (!notes.isEmpty())
            _pages.paragraph(Markup::styled("quiet", notes.join(' ')));
    }

    void addChanges() {
        if (!_run.summary || _run.summary->changes.empty())
            return;
        Pages::Rows rows;
        for (const SettingChange& change : _run.summary->changes)
            rows.push_back({_run.columns.steady ? tr("iteration %1").arg(change.step)
                                                : tr("step %1, t = %2 s").arg(change.step).arg(change.time),
                            qt(change.key), change.from.empty() ? tr("not set") : qt(change.from),
                            change.to.empty() ? tr("not set") : qt(change.to)});
        _pages.subheading(tr("Changes during the run"));
        _pages.table({{tr("After"), 26}, {tr("Setting"), 32}, {tr("Old value"), 21}, {tr("New value"), 21}}, rows);
        _pages.paragraph(Markup::styled("quiet", tr("The conditions given below are those at the end of the run.")));
    }

    void addChecks() {
        if (!_run.summary || _run.summary->checks.empty())
            return;
        Pages::Rows rows;
        for (const TrustCheck& check : _run.summary->checks)
            rows.push_back({qt(check.title), Markup::styled(styleOf(check.verdict), qt(verdictLabel(check.verdict))),
                            qt(check.message())});
        _pages.heading(tr("How far to trust it"));
        _pages.table({{tr("Check"), 20}, {tr("Verdict"), 14}, {tr("Finding"), 66}}, rows);
    }

    static bool isGeometry(const std::string& key) { return contains({"geometry", "shape", "station", "group"}, key); }
    static bool isMesh(const std::string& key) { return key.starts_with("mesh"); }

    void addGeometry() {
        const Mesh& mesh = *_run.mesh;
        QStringList sizes;
        for (int axis = 0; axis < mesh.dimension; ++axis) {
            const auto [low, high] = std::ranges::minmax(mesh.points, {}, [&](const Vec3& at) { return at[axis]; });
            sizes << numeral(high[axis] - low[axis], 4);
        }
        if (isLayerAlone(_case))
            return;
        _pages.heading(tr("Geometry"));
        _figures.addGeometry();
        if (solvedOnMesh())
            _pages.paragraph((mesh.axisymmetric ? tr("The model is axisymmetric about x, and its section spans %1 m.")
                              : mesh.dimension == 2 ? tr("The model is plane, and spans %1 m.")
                                                    : tr("The model is three-dimensional, and spans %1 m."))
                                 .arg(sizes.join(" × ")));
        _settings.add(isGeometry);
    }

    void addConditions() {
        _pages.heading(tr("Conditions"));
        _settings.add([](const std::string& key) {
            return !isGeometry(key) && !isMesh(key) && key != "output" && !key.starts_with("study");
        });
        _pages.paragraph(Markup::styled(
            "quiet", isStructureAlone(_case)
                         ? tr("Faces without a support or a load are free. Values without a unit are in SI.")
                     : _case.has("heat") || isGas(_case)
                         ? tr("Faces without a condition are insulated walls at rest. Values without a unit are in SI.")
                         : tr("Faces without a condition are walls at rest. Values without a unit are in SI.")));
    }

    void addMesh() {
        const std::array kinds{QString(),      tr("Triangles"), tr("Quadrilaterals"), tr("Tetrahedra"),
                               tr("Pyramids"), tr("Prisms"),    tr("Hexahedra")};
        Pages::Rows rows{{tr("Nodes"), QString::number(_run.mesh->pointCount())}};
        std::map<CellType, Index> counts;
        for (const CellBlock& block : _run.mesh->blocks)
            counts[block.type] += block.size();
        for (const auto& [type, count] : counts)
            rows.push_back({kinds.at(static_cast<std::size_t>(type)), QString::number(count)});
        _pages.heading(tr("Mesh"));
        _pages.table({{{}, 28}, {{}, 72}}, rows);
        _settings.add(isMesh);
        _figures.addMesh();
        addMeshQuality();
    }

    void addMeshQuality() {
        const Mesh& mesh = *_run.mesh;
        Pages::Rows walls;
        for (const WallCoverage& wall : coverageOfWalls(mesh))
            walls.push_back({qt(wall.name), percent(wall.covered), percent(wall.thinned)});
        if (!walls.empty()) {
            _pages.subheading(tr("Coverage by layers"));
            _pages.table({{tr("Wall"), 40}, {tr("With all layers"), 30, true}, {tr("Thinned to under half"), 30, true}},
                         walls);
        }
        _figures.addQuality();
    }

    void addMethods() {
        _pages.heading(tr("Methods"));
        for (const QString& paragraph : Wording::methodsOf(_case, _run.columns.steady))
            _pages.paragraph(paragraph);
        if (solvedOnMesh() && !hasErrorBars())
            _pages.paragraph(
                tr("The results are from one mesh, so the error that is due to the size of its cells has not "
                   "been measured."));
        if (_run.summary)
            _pages.paragraph(tr("Solving took %1 s.").arg(_run.summary->solveSeconds, 0, 'f', 1));
    }

    const SavedRun& _run;
    const Case& _case;
    Pages _pages;
    Figures _figures;
    SettingsList _settings;
};

/// Paper is white, whatever the theme.
void usePaperColours() {
    QPalette palette(QColor(0xf0f2f5));
    palette.setColor(QPalette::Base, Qt::white);
    palette.setColor(QPalette::Text, 0x1c242d);
    palette.setColor(QPalette::Dark, 0x4a5561);
    QApplication::setPalette(palette);
    QApplication::setFont(QFont("DejaVu Sans", 10));
}

} // namespace

void writeReport(const SavedRun& run, const std::filesystem::path& file, const std::string& untitled) {
    const std::string extension = lowerCase(file.extension().string());
    if (!contains({".pdf", ".html", ".htm"}, extension))
        throw Error(Failure::BadInput, {file.string()}, Text::tr("A report is written as PDF or as HTML."),
                    Text::tr("End the file's name in .pdf or .html."));
    usePaperColours();
    const Value* title = run.source.get("title");
    const Report report(run, qt(title && !title->display().empty() ? title->display() : untitled));
    replaceFile(file, (extension == ".pdf" ? report.pages().pdf() : report.pages().html()).toStdString());
}

} // namespace zonda::gui
