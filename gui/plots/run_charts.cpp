#include "gui/plots/run_charts.h"

#include "core/run/spectrum.h"
#include "gui/document/strings.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace zonda::gui {
namespace {

QList<QPointF> binned(const QList<QPointF>& points) {
    constexpr int bins = 30;
    const auto [least, most] = std::ranges::minmax(points, {}, &QPointF::x);
    std::array<std::pair<QPointF, int>, bins> sums{};
    for (const QPointF& point : points) {
        const double place = most.x() > least.x() ? (point.x() - least.x()) / (most.x() - least.x()) : 0;
        auto& [sum, count] = sums.at(std::min(bins - 1, static_cast<int>(bins * place)));
        sum += point;
        ++count;
    }
    QList<QPointF> means;
    for (const auto& [sum, count] : sums)
        if (count > 0)
            means << sum / count;
    return means;
}

} // namespace

std::optional<std::size_t> RunCharts::find(const std::string& name) const {
    const auto found = std::ranges::find(_columns.values, name, &ValueLabel::name);
    return found == _columns.values.end() ? std::nullopt : std::optional<std::size_t>(found - _columns.values.begin());
}

QString RunCharts::titleOf(std::size_t value) const {
    const ValueLabel& label = _columns.values.at(value);
    return typeset(label.unit.empty() ? label.name : label.name + " [" + label.unit + ']');
}

std::vector<Curve> RunCharts::residuals() const {
    const std::map<std::string, QString> labels{{"momentum", tr("momentum")}, {"continuity", tr("continuity")},
                                                {"coupling", tr("coupling")}, {"energy", tr("energy")},
                                                {"heat", tr("heat")},         {"structure", tr("structure")}};
    std::vector<Curve> curves;
    for (const std::string& name : _columns.residuals) {
        Curve curve{labels.contains(name) ? labels.at(name) : qt(name), {}};
        for (const Row& row : _rows)
            if (row.step > 0) // the initial state has no residual
                curve.points.emplace_back(_columns.steady ? row.step : row.time, row.residuals.at(curves.size()));
        curves.push_back(std::move(curve));
    }
    return curves;
}

std::vector<Curve> RunCharts::couplingIterations() const {
    const std::optional<std::size_t> column = find("coupling.iterations");
    if (!column || _columns.steady)
        return {};
    Curve curve{tr("coupling iterations"), {}};
    for (const Row& row : _rows)
        if (row.step > 0)
            curve.points.emplace_back(row.time, row.values[*column]);
    return {curve};
}

Chart RunCharts::spectrum(std::size_t value, double share) const {
    std::vector<double> times, values;
    for (const Row& row : _rows) {
        if (row.step > 0 && row.time >= (1 - share) * _rows.back().time) {
            times.push_back(row.time);
            values.push_back(row.values.at(value));
        }
    }
    const Spectrum found = spectrumOf(times, values);
    Chart chart{tr("Amplitude"), tr("Frequency [Hz]"), {{titleOf(value), {}}}};
    double reach = found.peaks.empty() ? HUGE_VAL : 3 * found.peaks.front().frequency;
    for (const auto& [frequency, amplitude] : found.peaks) {
        chart.notes.emplace_back(QPointF(frequency, amplitude), QStringLiteral("%1 Hz").arg(frequency, 0, 'g', 4));
        reach = std::max(reach, 1.5 * frequency);
    }
    for (const auto& [frequency, amplitude] : found.lines)
        if (frequency <= reach)
            chart.curves.front().points.emplace_back(frequency, amplitude);
    return chart;
}

Chart RunCharts::sweep(std::size_t slope) const {
    // "wing.slope.fy_rz"
    const std::string& name = _columns.values.at(slope).name;
    const std::string body = name.substr(0, name.find('.') + 1), stem = name.substr(0, name.size() - 2);
    const auto angle = find(body + name.substr(stem.size())), load = find(body + name.substr(name.size() - 5, 2));
    if (!angle || !load || _rows.empty())
        return {};
    std::vector<std::pair<std::size_t, double>> others;
    for (const char* turn : {"rx", "ry", "rz"})
        if (const auto other = find(stem + turn), itsAngle = find(body + turn);
            other && itsAngle && other != slope && std::isfinite(_rows.back().values[*other]))
            others.emplace_back(*itsAngle, _rows.back().values[*other]);

    QList<QPointF> points;
    std::vector<double> speeds;
    for (std::size_t r = 1; r < _rows.size(); ++r) {
        const std::vector<double>& values = _rows[r].values;
        if (std::isnan(values[slope]) || values[*angle] == _rows[r - 1].values[*angle])
            continue;
        points.emplace_back(values[*angle], values[*load]);
        speeds.push_back((values[*angle] - _rows[r - 1].values[*angle]) / (_rows[r].time - _rows[r - 1].time));
        for (const auto& [other, itsSlope] : others)
            points.back().ry() -= itsSlope * values[other];
    }
    Chart chart{titleOf(*load), titleOf(*angle)};
    if (points.empty())
        return chart;
    const QPointF mean = std::accumulate(points.begin(), points.end(), QPointF()) / static_cast<double>(points.size());
    const double rate = _rows.back().values[slope];
    // The lag of the flow, which goes with the angle's speed, would part the way there from the way back.
    double lag = 0, squares = 0;
    for (qsizetype i = 0; i < points.size(); ++i) {
        lag += speeds[i] * (points[i].y() - mean.y() - rate * (points[i].x() - mean.x()));
        squares += speeds[i] * speeds[i];
    }
    for (qsizetype i = 0; i < points.size(); ++i)
        points[i].ry() -= lag / squares * speeds[i];
    chart.curves = {{tr("measured"), binned(points)},
                    {tr("slope: %1 %2").arg(rate, 0, 'g', 4).arg(typeset(_columns.values[slope].unit)), {}}};
    for (const QPointF& point : chart.curves[0].points)
        chart.curves[1].points.emplace_back(point.x(), mean.y() + rate * (point.x() - mean.x()));
    return chart;
}

} // namespace zonda::gui
