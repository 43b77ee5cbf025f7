#include "gui/plots/history_panel.h"

#include "gui/document/results.h"
#include "gui/document/strings.h"
#include "gui/plots/plot.h"

#include <QBoxLayout>

namespace zonda::gui {
namespace {

constexpr int redrawDelay = 400; // ms

QString residualLabel(const std::string& name) {
    if (name == "momentum")
        return HistoryPanel::tr("momentum");
    return name == "continuity" ? HistoryPanel::tr("continuity") : qt(name);
}

Curve curveOf(const Results& results, const QString& name, std::vector<double> Row::*numbers, std::size_t index) {
    Curve curve{name, {}};
    curve.points.reserve(std::ssize(results.rows()));
    for (const Row& row : results.rows())
        if (row.step > 0 || numbers == &Row::values) // the initial state has no residual
            curve.points.emplace_back(results.columns().steady ? row.step : row.time, (row.*numbers).at(index));
    return curve;
}

} // namespace

HistoryPanel::HistoryPanel(const Results& results)
    : _results(results), _residuals(new Plot(Plot::Scale::Logarithmic, tr("Residuals"))),
      _monitors(new Plot(Plot::Scale::Linear, tr("Monitors"))) {
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(_residuals, 1);
    layout->addWidget(_monitors, 1);

    _residuals->setObjectName("residuals");
    _monitors->setObjectName("monitors");
    for (Plot* plot : {_residuals, _monitors})
        connect(&results, &Results::restarted, plot, &Plot::showAll);
    _delay.setSingleShot(true);
    connect(&_delay, &QTimer::timeout, this, &HistoryPanel::redraw);
    connect(&results, &Results::restarted, this, [this] { _delay.start(redrawDelay); });
    connect(&results, &Results::rowsAdded, this, &HistoryPanel::redrawSoon);
    connect(&results, &Results::finished, this, &HistoryPanel::redraw);
    redraw();
}

void HistoryPanel::setPlotted(std::vector<int> values) {
    _plotted = std::move(values);
    redraw();
}

void HistoryPanel::redrawSoon() {
    if (_sinceRedraw.hasExpired(redrawDelay))
        redraw(); // in one painting with the rest of the news
    else if (!_delay.isActive())
        _delay.start(redrawDelay);
}

void HistoryPanel::redraw() {
    _delay.stop();
    _sinceRedraw.start();
    const Columns& columns = _results.columns();
    std::vector<Curve> residuals, monitors;
    for (std::size_t i = 0; i < columns.residuals.size(); ++i)
        residuals.push_back(curveOf(_results, residualLabel(columns.residuals[i]), &Row::residuals, i));
    for (const int index : _plotted) {
        const ValueLabel& value = columns.values.at(index);
        const std::string name = value.unit.empty() ? value.name : value.name + " [" + value.unit + ']';
        monitors.push_back(curveOf(_results, typeset(name), &Row::values, index));
    }
    const QString xTitle = columns.steady ? tr("Iteration") : tr("Time [s]");
    _residuals->setCurves(residuals, xTitle, columns.steady);
    _monitors->setCurves(monitors, xTitle, columns.steady);
}

} // namespace zonda::gui
