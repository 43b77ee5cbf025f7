#include "gui/plots/history_panel.h"

#include "gui/document/results.h"
#include "gui/document/strings.h"
#include "gui/plots/run_charts.h"

#include <QBoxLayout>

namespace zonda::gui {
namespace {

constexpr int redrawDelay = 400; // ms

Curve curveOf(const Results& results, const QString& name, std::size_t index) {
    Curve curve{name, {}};
    curve.points.reserve(std::ssize(results.rows()));
    for (const Row& row : results.rows())
        curve.points.emplace_back(results.columns().steady ? row.step : row.time, row.values.at(index));
    return curve;
}

} // namespace

HistoryPanel::HistoryPanel(const Results& results)
    : _results(results), _residuals(new Plot(Plot::Scale::Logarithmic, tr("Residuals"))),
      _monitors(new Plot(Plot::Scale::Linear, tr("Monitors"))),
      _coupling(new Plot(Plot::Scale::Profile, tr("Per step"))) {
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(_residuals, 3);
    layout->addWidget(_coupling, 2);
    layout->addWidget(_monitors, 3);

    _residuals->setObjectName("residuals");
    _monitors->setObjectName("monitors");
    _coupling->setObjectName("couplingIterations");
    for (Plot* plot : {_residuals, _coupling, _monitors})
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
    const RunCharts charts(columns, _results.rows());
    std::vector<Curve> monitors;
    for (const int index : _plotted) {
        const ValueLabel& value = columns.values.at(index);
        const std::string name = value.unit.empty() ? value.name : value.name + " [" + value.unit + ']';
        monitors.push_back(curveOf(_results, typeset(name), index));
    }
    const QString xTitle = columns.steady ? tr("Iteration") : tr("Time [s]");
    _residuals->setCurves(charts.residuals(), xTitle, columns.steady);
    _residuals->setVisible(columns.steady || !columns.residuals.empty());
    _coupling->setCurves(charts.couplingIterations(), xTitle, false);
    _coupling->setVisible(!_coupling->curves().empty());
    _monitors->setCurves(monitors, xTitle, columns.steady);
}

} // namespace zonda::gui
